// Turns gains into rows for people.
import { compareText, concat, groupBy, unique, uniqueBy } from '../collections.js';
import { actorKeys } from '../simulation/actor.js';
import { hasSymbol } from '../symbol.js';
import { causesOf } from './causes.js';
import { sidesOf, type Comparison } from './comparison.js';
import { countUsers } from './count-users.js';
import { dangerOf, mostDangerous } from './danger.js';
import { distinctGains, isProved, shownActor } from './distinct.js';
import { doubtsOf, listDoubts, type Doubts } from './doubts.js';
import { exampleOf, replays } from './example.js';
import type { Gain } from './gains.js';
import type { Focus } from './probe.js';
import { summarise } from './summary.js';
import type { Access } from './types.js';
import { wordingOf, type Wording } from './wording.js';

type Described = Gain & Doubts & Wording;

/** Most dangerous first. */
export function rowsOf(
  gains: readonly Gain[],
  comparison: Comparison,
  focus: Focus = {},
): Access[] {
  const { to } = comparison;
  const distinct = distinctGains(gains, to);
  const word = wordingOf(distinct, to.catalog);
  const described = distinct.map((gain) => ({
    ...gain,
    ...doubtsOf(gain, comparison),
    ...word(gain),
  }));
  const alike = groupBy(described, (gain) => {
    const { top, except, condition, needs } = gain;
    const places = [top, ...except].map(({ id }) => id).sort();
    return JSON.stringify([
      actorKeys(shownActor(gain, to)),
      places,
      condition,
      needs,
      isProved(gain),
    ]);
  });
  return [...alike.values()].map((it) => rowOf(it, comparison, focus)).sort(byDanger);
}

export function byDanger(a: Access, b: Access): number {
  return (
    b.danger - a.danger ||
    compareText(a.principal_key, b.principal_key) ||
    compareText(a.compartment_path, b.compartment_path)
  );
}

function rowOf(gains: readonly Described[], comparison: Comparison, focus: Focus): Access {
  const { to } = comparison;
  const permissions = unique(concat(gains.map((gain) => gain.permissions))).sort();
  const worst = mostDangerous(permissions, to.catalog);
  const shown = gains.reduce((found, gain) => (found.permissions.includes(worst) ? found : gain));
  const { top, except, condition } = shown;
  const example = exampleOf(shown, worst, comparison, focus);
  const doubts = listDoubts(gains);
  const proved = isProved(shown) && doubts.length === 0;
  if (proved && !replays(example, shown, comparison, focus)) {
    doubts.push('its example could not be confirmed');
  }
  const symbolic = [JSON.stringify(example), condition, ...permissions].some(hasSymbol);
  const actor = shownActor(shown, to);
  const types = gains
    .flatMap(({ probe }) => [probe.allow?.action.type, probe.deny?.action.type])
    .concat(focus.type)
    .filter((type) => type !== undefined);
  const users = countUsers(gains, comparison, focus);
  const row = {
    certain: proved && doubts.length === 0 && !symbolic,
    doubts,
    ...actorKeys(actor),
    compartment_path: top.path,
    except_paths: except
      .filter((place) =>
        sidesOf(comparison).some(({ tree }) => !tree.missing(tree.counterpart(place))),
      )
      .map(({ path }) => path)
      .sort(compareText),
    permissions,
    summary: summarise(permissions.concat(...gains.map((it) => it.ruledOut)), types, to.catalog),
    ...(condition && { condition }),
    ...(users !== undefined && { users }),
  };
  const causes = uniqueBy(
    uniqueBy(gains, ({ probe }) => probe).flatMap((gain) => causesOf(gain, comparison)),
    (it) => JSON.stringify(it),
  );
  return { ...row, danger: dangerOf(row, actor, top, to.catalog), causes, example };
}
