// Turns gains into rows for people.
import { compareText, groupBy, remember, unique, uniqueBy } from '../collections.js';
import { describeFormula, describeLeaf } from '../logic/describe.js';
import { constant, mapLeaves, type Formula } from '../logic/formula.js';
import { actorId, actorKeys } from '../simulation/actor.js';
import { hasSymbol } from '../symbol.js';
import { causesOf } from './causes.js';
import type { Comparison } from './comparison.js';
import { dangerOf, mostDangerous } from './danger.js';
import { distinctGains, isProved, shownActor } from './distinct.js';
import { exampleOf, replays } from './example.js';
import type { Gain } from './gains.js';
import type { Focus } from './probe.js';
import { summarise } from './summary.js';
import type { Access } from './types.js';
import { countUsers } from './users.js';

/** Most dangerous first. */
export function rowsOf(
  gains: readonly Gain[],
  comparison: Comparison,
  focus: Focus = {},
): Access[] {
  const conditions = new Map<string, string>();
  const described = distinctGains(gains, comparison.to).map((gain) => ({
    gain,
    condition: remember(
      conditions,
      gain.formula.key,
      () => describeFormula(written(gain.formula)) ?? '',
    ),
    doubts: doubtsOf(gain, comparison),
  }));
  const alike = groupBy(described, ({ gain, condition, doubts }) => {
    const places = [gain.top, ...gain.except].map(({ id }) => id).sort();
    return JSON.stringify([
      actorId(shownActor(gain, comparison.to)),
      places,
      condition,
      doubts,
      isProved(gain),
    ]);
  });
  return [...alike.values()]
    .flatMap(([first, ...rest]) =>
      first
        ? rowOf(
            first,
            rest.map((it) => it.gain),
            comparison,
            focus,
          )
        : [],
    )
    .sort(byDanger);
}

export function byDanger(a: Access, b: Access): number {
  return (
    b.danger - a.danger ||
    compareText(a.principal_key, b.principal_key) ||
    compareText(a.compartment_path, b.compartment_path)
  );
}

function rowOf(
  first: { gain: Gain; condition: string; doubts: string[] },
  rest: readonly Gain[],
  comparison: Comparison,
  focus: Focus,
): Access {
  const { to } = comparison;
  const gains = [first.gain, ...rest];
  const permissions = unique(gains.flatMap((gain) => gain.permissions)).sort(compareText);
  const worst = mostDangerous(permissions, to.catalog);
  const shown = gains.find((gain) => gain.permissions.includes(worst)) ?? first.gain;
  const example = exampleOf(shown, worst, comparison, focus);
  const proved = isProved(shown) && first.doubts.length === 0;
  const failed = proved && !replays(example, shown, comparison, focus);
  const doubts = failed ? ['its example could not be confirmed'] : first.doubts;
  const actor = shownActor(shown, to);
  const types = gains.flatMap(({ probe }) =>
    [probe.allow, probe.deny].flatMap((it) => it?.action.type ?? []),
  );
  const users = countUsers(gains, comparison, focus);
  const row = {
    certain: proved && !failed && !hasSymbol(JSON.stringify(example)),
    doubts,
    ...actorKeys(actor),
    compartment_path: shown.top.path,
    except_paths: shown.except.map(({ path }) => path).sort(compareText),
    permissions,
    summary: summarise(permissions, types, to.catalog),
    ...(first.condition && { condition: first.condition }),
    ...(users !== undefined && { users }),
  };
  const causes = uniqueBy(
    gains.flatMap((gain) => causesOf(gain, comparison)),
    (it) => JSON.stringify(it),
  );
  return { ...row, danger: dangerOf(row, actor, shown.top, to.catalog), causes, example };
}

/** The part of a formula that belongs in a `where` clause, with the other unknowns in its favour. */
function written(formula: Formula): Formula {
  return mapLeaves(formula, (leaf, positive) =>
    leaf.kind === 'unknown' && !leaf.written ? constant(positive) : leaf,
  );
}

function doubtsOf({ witness, probe, latent, top }: Gain, { to }: Comparison): string[] {
  const assumed = witness.assumed.flatMap(({ leaf, holds }) => {
    if (leaf.kind === 'related') return 'it compares one variable with another';
    if (leaf.written && hasSymbol(leaf.name)) return [];
    return `${holds ? 'only' : 'not'} if \`${describeLeaf(leaf, true)}\``;
  });
  const elsewhere = to.captured.policies
    ? 'only through a further group, of which there are too many to list'
    : 'only if a policy that was not seen grants it';
  return unique([
    ...(probe.deny && !probe.allow ? [elsewhere] : []),
    ...(witness.exhausted ? ['the conditions are too intricate to decide'] : []),
    ...(latent && to.captured.compartments ? ['no compartment meets the condition yet'] : []),
    ...(to.tree.missing(top) ? ['the compartment does not exist'] : []),
    ...assumed,
  ]);
}
