import type { Value } from '../values/value.js';

/** Functions by name. Each is called within `apply`, so it may use the accessors. */
export type Functions = Record<string, (args: Value[]) => Value>;
