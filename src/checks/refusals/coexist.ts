import type { Assumption } from '../../core/tenancy/declarations.js';

type When = readonly Assumption[];

/** They are not two arms of one condition. */
export function mayCoexist(a: When, b: When): boolean {
  return !a.some(({ name, holds }) => b.some((it) => it.name === name && it.holds !== holds));
}

/** They depend on the very same things. */
export function mustCoexist(a: When, b: When): boolean {
  const within = (inner: When, outer: When): boolean =>
    inner.every(({ name, holds }) => outer.some((it) => it.name === name && it.holds === holds));
  return within(a, b) && within(b, a);
}
