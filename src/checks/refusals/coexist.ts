import type { Assumption } from '../../core/tenancy/declarations.js';

type When = readonly Assumption[];

/** They are not two arms of one condition. */
export function mayCoexist(a: When, b: When): boolean {
  return !a.some(({ name, holds }) => b.some((it) => it.name === name && it.holds !== holds));
}

/** Whenever the one that depends on more exists, so does the other. */
export function mustCoexist(a: When, b: When): boolean {
  const [fewer, more] = a.length < b.length ? [a, b] : [b, a];
  return fewer.every(({ name, holds }) =>
    more.some((it) => it.name === name && it.holds === holds),
  );
}
