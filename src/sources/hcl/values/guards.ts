import { compareText } from '../../../core/collections.js';
import { spend } from '../limits.js';
import { describeWhen, shorten } from './names.js';
import type { Guard, When } from './value.js';

/** The guards of both; undefined if they contradict each other. */
export function both(a: When, b: When): When | undefined {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  spend((a.length * b.length) / 8);
  const added = b.filter((guard) => !includes(a, guard));
  if (added.length === 0) return a;
  if (added.some((guard) => a.some((other) => excludes(guard, other)))) return undefined;
  const all = a.concat(added);
  const isRefuted = ({ holds, denies }: Guard): boolean =>
    !holds && denies !== undefined && denies.every((denied) => includes(all, denied));
  return all.some(isRefuted) ? undefined : all;
}

export function includes(when: When, { name, holds }: Guard): boolean {
  return when.some((guard) => guard.name === name && guard.holds === holds);
}

/** One guard that holds exactly when not all of these do. */
export function negation(when: When): Guard {
  const usual = isUsual(when);
  const opposite = usual === undefined ? undefined : !usual;
  const [only] = when;
  if (only && when.length === 1) return { ...only, holds: !only.holds, usual: opposite };
  const inherited = when.every((guard) => guard.inherited);
  return { name: describeWhen(when), holds: false, usual: opposite, inherited, denies: when };
}

/** Guards that hold when any one of these sets does. */
export function either(whens: readonly When[]): When {
  const [first = []] = whens;
  if (whens.length === 1) return first;
  const shared = first.filter((guard) => whens.every((when) => includes(when, guard)));
  const rests = whens.map((when) => when.filter((guard) => !includes(shared, guard)));
  if (rests.some((rest) => rest.length === 0) || isExhaustive(rests)) return shared;
  const usuals = rests.map(isUsual);
  const usual = usuals.includes(true) || (usuals.includes(undefined) ? undefined : false);
  const name = shorten(rests.map(describeWhen).sort(compareText).join(' || '));
  const inherited = rests.flat().every((guard) => guard.inherited);
  return [...shared, { name, holds: true, usual, inherited }];
}

/** Whether the defaults satisfy these guards; undefined if they do not say. */
export function isUsual(when: When): boolean | undefined {
  if (when.some(({ usual }) => usual === false)) return false;
  return when.every(({ usual }) => usual) ? true : undefined;
}

function excludes(a: Guard, b: Guard): boolean {
  if (a.name === b.name) return a.holds !== b.holds;
  return a.holds && b.holds && a.compares !== undefined && a.compares === b.compares;
}

function isExhaustive(whens: readonly When[]): boolean {
  const names = new Set(whens.map(describeWhen));
  return whens.some((when) => names.has(describeWhen([negation(when)])));
}
