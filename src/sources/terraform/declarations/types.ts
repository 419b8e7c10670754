import type { Origin } from '../../../core/problem.js';
import type { Value, When } from '../../hcl/values/value.js';

/** One instance of a resource, from source or from a plan. */
export interface Resource {
  address: string;
  origin: Origin;
  when: When;
  /** An argument, or undefined if it is not set. `id` and `ocid` are always there. */
  get(name: string): Value | undefined;
}
