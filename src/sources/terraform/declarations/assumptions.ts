// What the defaults give is taken to be deployed. The rest is possible, under assumptions.
import { groupBy, uniqueBy } from '../../../core/collections.js';
import { VERBS } from '../../../core/language/ast.js';
import {
  OVERRIDDEN,
  type Assumption,
  type DeclaredPolicy,
  type DeclaredStatement,
} from '../../../core/tenancy/declarations.js';
import { both, includes, isUsual } from '../../hcl/values/guards.js';
import type { Guard, When } from '../../hcl/values/value.js';

type Guarded<T> = Omit<T, 'when'> & { guards: When };
export type GuardedStatement = Guarded<DeclaredStatement>;
export type GuardedPolicy = Guarded<Omit<DeclaredPolicy, 'statements'>> & {
  statements: GuardedStatement[];
};

interface Rival {
  guard: Guard;
  rank: number;
}

export function assumptionsOf(guards: When): { when?: Assumption[] } {
  const open = guards.filter(({ usual }) => !usual);
  const when = open.filter((guard) => !isImplied(guard, open)).map(assume);
  if (isUsual(guards) === false) when.push({ name: OVERRIDDEN, holds: true });
  return when.length > 0 ? { when } : {};
}

export function settlePolicies(policies: readonly GuardedPolicy[]): DeclaredPolicy[] {
  const all = policies.flatMap(({ statements }) => statements);
  const usualTexts = new Set(
    all.filter(({ guards }) => isUsual(guards) !== false).map(({ text }) => text),
  );
  const unusual = all.filter(({ text }) => !usualTexts.has(text));
  const bySubject = [...groupBy(unusual, ({ text }) => subjectOf(text))];
  const rivals = new Map(bySubject.map(([subject, same]) => [subject, rivalsAmong(same)]));
  return policies.map(({ guards: shared, statements, ...policy }) => {
    const given = assumptionsOf(shared);
    const isNew = ({ name }: Assumption): boolean => !given.when?.some((it) => it.name === name);
    const settled = statements.flatMap((statement) => {
      const { text, origin, guards } = statement;
      if (guards.length === 0) return { text, origin };
      const own = assumptionsOf(guards).when?.filter(isNew) ?? [];
      const contested = contestedGuards(statement, rivals.get(subjectOf(text)) ?? []);
      const cases =
        contested.length === 0
          ? [own]
          : [
              [...own, { name: OVERRIDDEN, holds: false }],
              [...own, { name: OVERRIDDEN, holds: true }, ...contested.map(assume)],
            ];
      return cases.map((when) => ({ text, origin, ...(when.length > 0 && { when }) }));
    });
    return { ...policy, ...given, statements: settled };
  });
}

/**
 * A statement that is taken as certain would hide every change to a narrower one that replaces it
 * when a default is overridden. These are the guards on which such a rival differs.
 */
function contestedGuards({ text, guards }: GuardedStatement, rivals: readonly Rival[]): Guard[] {
  if (isUsual(guards) === false) return [];
  const rank = /^deny/i.test(text) ? NaN : verbRank(text);
  return guards.filter(
    (guard) => guard.usual && rivals.some((it) => !(it.rank > rank) && opposes(guard, it.guard)),
  );
}

/** The guards that need a default overridden, once for each verb that stands under them. */
function rivalsAmong(statements: readonly GuardedStatement[]): Rival[] {
  const all = statements.flatMap(({ text, guards }) =>
    guards.filter(({ usual }) => usual === false).map((guard) => ({ guard, rank: verbRank(text) })),
  );
  return uniqueBy(all, ({ guard, rank }) => `${rank} ${guard.name}`);
}

function opposes(guard: Guard, rival: Guard): boolean {
  const isDenied = !rival.holds && includes(rival.denies ?? [], guard);
  return isDenied || both([guard], [rival]) === undefined;
}

/** That `var.a` is not null goes without saying beside a fact about `var.a.b`. */
function isImplied({ name, holds }: Guard, others: When): boolean {
  const subject = !holds && /^(var\.[\w.-]+) == null$/.exec(name)?.[1];
  return Boolean(subject) && others.some((other) => other.name.includes(`${subject}.`));
}

function assume({ name, holds }: Guard): Assumption {
  return { name, holds };
}

function subjectOf(text: string): string {
  return text
    .toLowerCase()
    .split(/\sto\s/, 1)
    .join()
    .replaceAll(/\s+/g, ' ');
}

/** NaN for a list of permissions or an unknown verb. */
function verbRank(text: string): number {
  const verb = /\sto\s+(\w+)/i.exec(text)?.[1]?.toLowerCase();
  return VERBS.findIndex((it) => it === verb) + 1 || NaN;
}
