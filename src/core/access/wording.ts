import type { Catalog } from '../catalog/types.js';
import { groupBy, remember } from '../collections.js';
import { describeFormula } from '../logic/describe.js';
import { constant, FALSE, mapLeaves, mentions, type Formula } from '../logic/formula.js';
import { OPEN, reduce } from '../logic/reduce.js';
import { PERMISSION } from '../logic/variables.js';
import { withPermission } from '../simulation/facts.js';
import type { Gain } from './gains.js';

export interface Wording {
  /** Empty when there is none. */
  condition: string;
  /** Permissions that the condition rules out, so that the summary need not list them. */
  ruledOut: readonly string[];
}

/**
 * A test of `request.permission` is settled for listed permissions and stays open for stand-ins.
 * Where it stays, the listed ones take the same words, so that one statement makes one row.
 */
export function wordingOf(gains: readonly Gain[], catalog: Catalog): (gain: Gain) => Wording {
  const texts = new Map<string, string>();
  const open = groupBy(
    gains.filter(({ formula }) => mentions(formula, (variable) => variable === PERMISSION)),
    ({ probe }) => probe,
  );
  const boundTo = (formula: Formula, permission: string): Formula =>
    reduce(
      formula,
      withPermission(() => OPEN, permission, catalog),
    );
  return (gain) => {
    const { probe, permissions } = gain;
    const general = open
      .get(probe)
      ?.find(
        (it) =>
          it === gain ||
          permissions.every((name) => boundTo(it.formula, name).key === gain.formula.key),
      );
    const { formula } = general ?? gain;
    return {
      condition: remember(texts, formula.key, () => describeFormula(written(formula)) ?? ''),
      ruledOut:
        general === gain ? probe.permissions.filter((it) => boundTo(formula, it) === FALSE) : [],
    };
  };
}

/** The part of a formula that belongs in a `where` clause, with the other unknowns in its favour. */
function written(formula: Formula): Formula {
  return mapLeaves(formula, (leaf, positive) =>
    leaf.kind === 'unknown' && !leaf.written ? constant(positive) : leaf,
  );
}
