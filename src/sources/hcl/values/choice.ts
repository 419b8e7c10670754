import { groupBy } from '../../../core/collections.js';
import { MAX_ARMS, spend } from '../limits.js';
import { both, either, isUsual } from './guards.js';
import { nameOf, spellPieces } from './names.js';
import { ALWAYS, isEmpty, unknown, type Arm, type Value, type When } from './value.js';

export function armsOf(value: Value): readonly Arm[] {
  return value.kind === 'choice' ? value.arms : [{ value, when: ALWAYS }];
}

/** Those that can hold along with some guards, and now carry them. */
export function under<T extends Arm>(guards: When, arms: readonly T[]): readonly T[] {
  if (guards.length === 0) return arms;
  spend(arms.length);
  const possible: T[] = [];
  for (const arm of arms) {
    const when = both(guards, arm.when);
    if (when) possible.push({ ...arm, when });
  }
  return possible;
}

/** One value for several alternatives. Equal scalars are joined. */
export function choiceOf(given: readonly Arm[]): Value {
  const flat = given.flatMap(({ value, when }) => under(when, armsOf(value)));
  const alike = [...groupBy(flat, ({ value }) => identityOf(value)).values()];
  const arms = alike.map((same) => {
    const { value } = usualArm(same) ?? (same[0] as Arm);
    return { value, when: either(same.map(({ when }) => when)) };
  });
  const [only] = arms;
  if (only === undefined) return { ...unknown('nothing'), failure: IMPOSSIBLE };
  if (arms.length === 1) return only.value;
  const choice: Value = { kind: 'choice', arms };
  return arms.length > MAX_ARMS ? unknown(nameOf(choice)) : choice;
}

const IMPOSSIBLE = { message: 'its conditions contradict each other', certain: true };

interface Row {
  plain: Value[];
  when: When;
}

/**
 * Computes for every combination of alternatives that can occur. With `sparing`, of those that
 * need a default overridden only enough are taken to show each alternative once.
 */
export function lift(
  values: readonly Value[],
  compute: (plain: Value[]) => Value,
  sparing = false,
): Value {
  if (values.every(({ kind }) => kind !== 'choice')) return compute([...values]);
  let rows: Row[] = [{ plain: [], when: ALWAYS }];
  for (const value of values) {
    const all = rows.flatMap(({ plain, when }) =>
      under(when, armsOf(value)).map((arm) => ({ plain: [...plain, arm.value], when: arm.when })),
    );
    spend((all.length * (rows[0]?.plain.length ?? 0)) / 8);
    const expanded = sparing && value.kind === 'choice' ? covering(all) : all;
    rows =
      expanded.length <= MAX_ARMS
        ? expanded
        : rows.map(({ plain, when }) => ({ plain: [...plain, unknown(nameOf(value))], when }));
  }
  return choiceOf(rows.map(({ plain, when }) => ({ value: compute(plain), when })));
}

function covering(rows: Row[]): Row[] {
  const overrides = ({ plain, when }: Row): number =>
    plain.some(({ failure }) => failure?.certain)
      ? Infinity
      : when.filter(({ usual }) => usual === false).length;
  const shown = new Set<Value>();
  return rows
    .sort((a, b) => overrides(a) - overrides(b) || 0)
    .filter((row) => {
      const before = shown.size;
      for (const value of row.plain) shown.add(value);
      return shown.size > before || isUsual(row.when) !== false;
    });
}

/** The alternatives, less those in which Terraform is sure to stop while another gives something. */
export function viableArms(value: Value): readonly Arm[] {
  const arms = armsOf(value);
  const viable = arms.filter((arm) => !arm.value.failure?.certain);
  return viable.some((arm) => !isEmpty(arm.value)) ? viable : arms;
}

/** The alternative that the defaults choose. */
export function usualArm(arms: readonly Arm[]): Arm | undefined {
  return arms.find(({ when }) => isUsual(when));
}

/** Collections are not compared, which would read all of a lazy one. */
function identityOf(value: Value): unknown {
  if (value.kind === 'list' || value.kind === 'map')
    return isEmpty(value) && !value.setting ? value.kind : value;
  const content =
    value.kind === 'string' && !value.setting ? spellPieces(value.pieces) : nameOf(value);
  return `${value.kind} ${value.failure?.certain} ${content}`;
}
