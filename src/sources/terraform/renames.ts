// A symbol is named after an address, so a rename alone would look like another value. The base
// commit is therefore evaluated under the head's names.
import { groupBy } from '../../core/collections.js';
import type { Outline } from '../types.js';
import { isTenancyName } from './declarations/tenancy.js';

type Pair = [from: string, to: string];

const VARIABLE = /\bvar\.[\w-]+/g;

/** Any two of a type may be paired, since their symbols also hold a digest of their arguments. */
const DATA_SOURCES = [/(?:^|\.)data\.([\w-]+\.[\w-]+)$/, /(?:^|\.)data\.([\w-]+)\.[\w-]+$/];
/** A called module's variable is a symbol only while nothing sets it, so no value is at stake. */
const INPUTS = [/\.var\.([\w-]+)$/, /^(.+)\.var\.[\w-]+$/];

/** The new address of each variable, data source, resource and module call that has one. */
export function findRenames(before: Outline, after: Outline): Map<string, string> {
  const onlyIn = (own: Outline, other: Outline): string[] =>
    [...own.addresses].filter((address) => !other.addresses.has(address));
  const [gone, added] = [onlyIn(before, after), onlyIn(after, before)];
  return new Map([
    ...renamedVariables(before, after, gone, added),
    ...pairBy(DATA_SOURCES, gone, added),
    ...pairBy(INPUTS, gone, added),
    ...after.moves.filter(([from, to]) => gone.includes(from) && isVacant(to, before)),
  ]);
}

/** One that is gone and one that is new, if the lines that use them are otherwise the same. */
function renamedVariables(
  before: Outline,
  after: Outline,
  gone: string[],
  added: string[],
): Pair[] {
  // With no default, nothing shows that the new variable is given the value of the old one.
  const variables = (all: string[], outline: Outline): string[] =>
    all.filter((it) => it.startsWith('var.') && outline.hasDefault(it) && !isTenancyName(it));
  const [old, now] = [variables(gone, before), variables(added, after)];
  if (old.length === 0 || now.length === 0) return [];
  const byUses = ({ texts }: Outline, names: string[]): Map<string, string[]> => {
    const lines = texts.flatMap((text) => text.split('\n')).filter((it) => it.includes('var.'));
    const masked = (line: string, name: string): string =>
      line
        .replace(VARIABLE, (it) => (it === name ? '\0' : names.includes(it) ? '\x01' : it))
        .replaceAll(/\s/g, '');
    return groupBy(names, (name) =>
      lines
        .filter((line) => line.match(VARIABLE)?.includes(name))
        .map((line) => masked(line, name))
        .sort()
        .join('\n'),
    );
  };
  const candidates = byUses(after, now);
  return [...byUses(before, old)].flatMap(([uses, [from, ...rivals]]): Pair[] => {
    const [to, ...others] = candidates.get(uses) ?? [];
    return from && to && rivals.length + others.length === 0 ? [[from, to]] : [];
  });
}

/** Pairs those of which a pattern takes the same part, trying the patterns in turn. */
function pairBy(patterns: readonly RegExp[], gone: string[], added: string[]): Pair[] {
  const pairs = new Map<string, string>();
  const free = new Set(added);
  for (const pattern of patterns) {
    const keyOf = (address: string): string | undefined => pattern.exec(address)?.[1];
    const waiting = groupBy(free, keyOf);
    for (const from of gone.filter((it) => keyOf(it) && !pairs.has(it))) {
      const to = waiting.get(keyOf(from))?.shift();
      if (to && free.delete(to)) pairs.set(from, to);
    }
  }
  return [...pairs];
}

/** Terraform moves nothing onto what exists, and a module that was not read may hold anything. */
function isVacant(address: string, { addresses }: Outline): boolean {
  const all = [...addresses];
  const isUnread = (call: string): boolean => !all.some((it) => it.startsWith(`${call}.`));
  const mayHold = (it: string): boolean =>
    address.startsWith(`${it}[`) || (address.startsWith(`${it}.`) && isUnread(it));
  return !addresses.has(address) && !all.some(mayHold);
}
