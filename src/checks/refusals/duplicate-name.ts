import { groupBy } from '../../core/collections.js';
import type { Origin } from '../../core/problem.js';
import { hasSymbol } from '../../core/symbol.js';
import type { Assumption } from '../../core/tenancy/declarations.js';
import { domainName } from '../../core/tenancy/principal-key.js';
import type { Policy, Tenancy } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { cite } from '../wording.js';
import { mayCoexist, mustCoexist } from './coexist.js';

interface Named {
  noun: string;
  name: string;
  /** Where the name must be unique. */
  within: string;
  origin?: Origin;
  /** Undefined when the source does not say whether it exists. */
  when?: readonly Assumption[];
}

/** Flags what OCI refuses to create twice. */
export const duplicateName: Strategy = {
  id: 'duplicate-name',
  run: ({ tenancy }) =>
    [...groupBy(namesOf(tenancy), ({ noun, name }) => `${noun} ${name.toLowerCase()}`)].flatMap(
      ([key, all]) => {
        const places = [...groupBy(all, ({ within }) => within)];
        const together = places.flatMap(([within, it]) => clash(it, `${key} ${within}`) ?? []);
        return together.length > 0 ? together : (apart(all, key) ?? []);
      },
    ),
};

/** A name with `[*]` in it stands for each of many. */
function namesOf({ policies, declared, tree }: Tenancy): Named[] {
  return [
    ...policies
      .filter(hasOwnName)
      .map((it) => ({ ...it, noun: 'policy', within: it.compartment.id })),
    ...declared.compartments.map(({ when = [], ...it }) => {
      return { ...it, when, noun: 'compartment', within: tree.find(it.parent).id };
    }),
    ...declared.groups.map((it) => {
      const within = domainName(it.domain).toLowerCase();
      return { ...it, noun: it.kind.replace('-', ' '), within };
    }),
  ].filter(({ name }) => !name.includes('[*]'));
}

/** A file that does not name its policy lends it the file's name, which OCI never sees. */
function hasOwnName({ name, origin }: Policy): boolean {
  return origin?.file.replace(/^.*\//, '').replace(/\.(policy|json|ya?ml)$/, '') !== name;
}

/** The first pair, of which the second is in the repository. */
function pairOf(all: readonly Named[], fits: (a: Named, b: Named) => boolean): Named[] | undefined {
  for (const [index, later] of all.entries()) {
    const earlier = later.origin && all.slice(0, index).find((it) => fits(it, later));
    if (earlier) return [earlier, later];
  }
  return undefined;
}

function clash(all: readonly Named[], identity: string): Report | undefined {
  const sure = pairOf(all, (a, b) => !!a.when && !!b.when && mustCoexist(a.when, b.when));
  const [first, second] =
    sure ??
    pairOf(all, (a, b) => !isSamePlace(a, b) && mayCoexist(a.when ?? [], b.when ?? [])) ??
    [];
  if (!first || !second) return undefined;
  const certain = sure && !hasSymbol(second.name);
  return {
    severity: certain ? 'high' : 'medium',
    message: `The ${second.noun} ${cite(second.name)} is declared twice${whereIs(first)}. OCI refuses the second${certain ? '' : ', if both are created'}.`,
    hint: 'Rename one, or merge them.',
    ...{ origin: second.origin, identity, magnitude: all.length },
  };
}

/** Oracle's pages differ on whether a policy's name must be unique in the whole tenancy. */
function apart(all: readonly Named[], identity: string): Report | undefined {
  if (all[0]?.noun !== 'policy') return undefined;
  const [first, second] =
    pairOf(all, (a, b) => a.within !== b.within && mayCoexist(a.when ?? [], b.when ?? [])) ?? [];
  if (!first || !second || hasSymbol(second.name)) return undefined;
  return {
    severity: 'low',
    message: `A policy in another compartment is also named ${cite(second.name)}${whereIs(first)}. OCI may refuse that.`,
    hint: 'Give each policy a name that is unique in the tenancy.',
    ...{ origin: second.origin, identity },
  };
}

function isSamePlace({ origin: a }: Named, { origin: b }: Named): boolean {
  return a?.file === b?.file && a?.line === b?.line;
}

function whereIs({ origin }: Named): string {
  return origin ? ` (see ${cite(`${origin.file}:${origin.line}`)})` : '';
}
