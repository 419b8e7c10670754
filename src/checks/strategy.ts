import type { Origin } from '../core/problem.js';
import type { Grant, Statement, Tenancy } from '../core/tenancy/types.js';
import type { Fix, Limits, Overlay, Severity } from './types.js';

export interface CheckContext {
  tenancy: Tenancy;
  /**
   * The statements to judge, the snapshot's first, without the built-in policy. A review may leave
   * out those that the change cannot bear on.
   */
  statements: readonly Statement[];
  /** In a review, the grants that only one of the two sides has. */
  changed?: readonly Grant[];
  /**
   * In a review, the grants of either side whose findings are wanted, if that is not all. A check
   * that looks beyond `statements` uses this to look at the same things on both sides.
   */
  inQuestion?: readonly Grant[];
  /** Filled in by the strategies, in their order. */
  overlay: Overlay;
  limits: Limits;
  now: Date;
}

/** What a strategy says of one thing. Names and statement text stand between backticks. */
export interface Report {
  /** The strategy's id unless given. */
  rule?: string;
  severity: Severity;
  message: string;
  hint?: string;
  statement?: Statement;
  /** Further statements behind it. A review shows it at whichever of them changed. */
  related?: readonly Statement[];
  /** Its place, when that is not the statement's. */
  origin?: Origin;
  /**
   * What it is about, in words that do not change when lines move or text is reformatted. A report
   * is new when its rule and identity are. The default is the meaning of the statement.
   */
  identity?: string;
  /** How far past a limit it is. A report that was there before is new again when this grows. */
  magnitude?: number;
  fix?: Pick<Fix, 'description' | 'replacement'>;
}

/** One check. A review runs it on both sides of a change and shows the difference. */
export interface Strategy {
  id: string;
  /** It is skipped, and says so, unless the snapshot holds all of these. */
  needs?: readonly (keyof Tenancy['captured'])[];
  run(context: CheckContext): Report[];
}
