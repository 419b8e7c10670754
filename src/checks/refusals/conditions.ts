import { remember, unique } from '../../core/collections.js';
import type { Condition, Operand } from '../../core/language/ast.js';

export type Test = Exclude<Condition, { conditions: Condition[] }>;

const tests = new WeakMap<Condition, Test[]>();

/** Every comparison in a condition, however deep. */
export function testsOf(condition: Condition | undefined): Test[] {
  if (!condition) return [];
  return remember(tests, condition, () =>
    'conditions' in condition ? condition.conditions.flatMap(testsOf) : [condition],
  );
}

/** The variables as their author wrote them, on either side of a comparison. */
export function variablesIn(condition: Condition | undefined): string[] {
  if (!condition) return [];
  const named = (operands: readonly Operand[]): string[] =>
    operands.flatMap((it) => (it.kind === 'variable' ? it.name : []));
  return unique(
    testsOf(condition).flatMap((test) => {
      if (test.kind === 'unknown') return [];
      if ('left' in test) return named([...test.left, ...test.right]);
      return [test.variable, ...(test.kind === 'compare' ? named(test.operands) : [])];
    }),
  );
}

/** The quoted values that a variable, given in lower case, is compared with. */
export function stringsFor(condition: Condition | undefined, variable: string): string[] {
  if (!condition) return [];
  return testsOf(condition)
    .flatMap((it) => (it.kind === 'compare' && it.variable.toLowerCase() === variable ? it : []))
    .flatMap(({ operands }) => operands.flatMap((it) => (it.kind === 'string' ? it.value : [])));
}
