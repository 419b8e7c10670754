import type { Formula } from '../../../core/logic/formula.js';
import type { Actor } from '../../../core/simulation/actor.js';
import type { Compartment, Grant, Grantee, Statement } from '../../../core/tenancy/types.js';
import type { CheckContext } from '../../strategy.js';
import type { Severity } from '../../types.js';

/** Someone who holds a permission that a route needs. */
export interface Holder extends Actor {
  id: string;
  /** Its own allows, by the permission that they give. */
  holds: ReadonlyMap<string, readonly Grant[]>;
  /** For `any-user` and `any-group`, which of them it is: each distinct condition is one holder. */
  pin: Formula;
  /** It takes only this step, and is taken to hold all of it but the first permission. */
  lent?: Step;
}

/** It stands for all that a holder's first steps depend on, beside the holder's own grants. */
export interface Setting {
  /** The principals of this tenancy that are granted anything, but for the Administrators. */
  granted: readonly Grantee[];
  /** Some grant depends on a network source. */
  fenced: boolean;
}

export interface World extends Pick<CheckContext, 'tenancy' | 'now'> {
  setting: Setting;
  /** By grantee id. */
  holders: ReadonlyMap<string, readonly Holder[]>;
  /** The holders that are `any-user` or `any-group`. */
  shared: readonly Holder[];
}

/** One request on a route. */
export interface Step {
  /** Any one of these. */
  operations: readonly string[];
  /** All of these, in the step's compartment. The first is the one that marks the route. */
  permissions: readonly [string, ...string[]];
  /** And these, in any compartment. */
  anywhere?: readonly string[];
  /** The `target` variables that the request has. Others are absent. */
  carries?: RegExp;
  /** Those whose value is up to whoever asks. */
  chooses?: RegExp;
}

export interface Site {
  place: Compartment;
  /** Some compartments below the place, picked by a condition. */
  partial?: boolean;
  /** It serves only if the place turns out to be the root. */
  maybeRoot?: boolean;
}

/** The known values of `target` variables. */
export type Target = Readonly<Record<string, readonly string[]>>;

export interface Proof {
  statements: Statement[];
  condition: Formula;
  /** What it rests on that the repository cannot supply. A doubted route never blocks. */
  doubt?: string;
  /** What was asked, so that it can be asked again of someone in more groups. */
  request?: { step: Step; site: Site; target: Target };
}

/** A way to more access than was granted outright. */
export interface Way extends Proof, Pick<Site, 'partial'> {
  route: string;
  /** What it reaches. Of a holder's ways to one outcome, only the worst is shown. */
  outcome: string;
  severity: Severity;
  /** Follows "can". */
  chain: string;
  hint: string;
  /** Where the access at its end applies. */
  scope: Compartment;
  /** The grant at its end, if it ends in one. */
  grant?: Grant;
  /** The principal that it first becomes, unless it gets there by itself. */
  through?: Grantee;
  /** The route that the last of those principals takes. */
  end?: string;
}

/** A way to become another principal, which is worth whatever that one can do. */
export interface Hop extends Proof, Pick<Way, 'route' | 'hint'> {
  /** Follows "can", and ends in the target's name. */
  text: string;
}

/** A principal that the holder may be able to become. Only those worth it are looked into. */
export interface Lead {
  target: Grantee;
  hop(): Hop | undefined;
}

/** The outcome of being able to do anything, anywhere. */
export const ADMINISTRATOR = 'administrator';
/** The outcome of taking on the access of other groups or dynamic groups. */
export const OTHERS = 'others';
