import { compileCondition } from '../../core/logic/compile.js';
import { constant, leavesOf, mapLeaves, type Formula } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { ruleOf } from '../../core/tenancy/statement.js';
import type { Grant } from '../../core/tenancy/types.js';
import type { CheckContext } from '../strategy.js';
import { bind, type Binding } from './binding.js';
import { takesEffect } from './effect.js';

export function allowsIn({ statements }: CheckContext, wanted: (it: Grant) => boolean): Grant[] {
  return statements.flatMap(({ grants }) =>
    grants.filter((grant) => grant.effect === 'allow' && wanted(grant)),
  );
}

/** Whether a grant gives anything to the principal that a binding describes. */
export function admits(grant: Grant, binding: Binding, context: CheckContext): boolean {
  return isPossible(bind(grant.condition, binding)) && takesEffect(grant, context, { binding });
}

/** It keeps that principal out if the parts that the repository cannot supply are strict enough. */
export function mayKeepOut(grant: Grant, binding: Binding): boolean {
  const written = writtenCondition(grant);
  if (!leavesOf(written).some(({ kind }) => kind === 'unknown')) return false;
  const strict = mapLeaves(bind(written, binding), (leaf, positive) =>
    leaf.kind === 'unknown' ? constant(!positive) : leaf,
  );
  return !isPossible(strict);
}

/** The `where` clause, without what decides whether the statement exists. */
export function writtenCondition({ statement, effect }: Grant): Formula {
  return compileCondition(ruleOf(statement)?.condition, effect);
}
