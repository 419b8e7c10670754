import { finite } from './functions/numbers.js';
import { apply, notKnown, numberIn } from './values/apply.js';
import { lift } from './values/choice.js';
import { and, not, or, testOf, valueOfTest, type Test } from './values/conditions.js';
import { testEqual } from './values/equality.js';
import { grouped } from './values/names.js';
import { bool, number, type Value } from './values/value.js';

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

export function unary(operator: string, operand: Value): Value {
  if (operator === '-') return binary('-', number(0), () => operand);
  return failingWith([operand], valueOfTest(not(testOf(operand))));
}

/** The right side is not evaluated when the left decides. */
export function binary(operator: string, left: Value, right: () => Value): Value {
  if (operator === '&&' || operator === '||') {
    const first = testOf(left);
    const decided = operator === '&&' ? !first.ifTrue : !first.ifFalse;
    if (decided) return valueOfTest(first);
    const other = right();
    const result = valueOfTest((operator === '&&' ? and : or)(first, testOf(other)));
    return result.kind === 'choice' ? failingWith([left, other], result) : result;
  }
  const compute = ARITHMETIC[operator];
  if (compute === undefined) {
    return lift([left, right()], (sides) =>
      failingWith(sides, valueOfTest(compare(operator, sides[0] as Value, sides[1] as Value))),
    );
  }
  return apply(spelling(operator), [left, right()], ([a, b]) =>
    finite(compute(numberIn(a), numberIn(b))),
  );
}

function spelling(operator: string): (names: string[]) => string {
  return (names) => names.map(grouped).join(` ${operator} `);
}

/** Every comparison is put as `==` or `>`, so that a fact has one name however it is written. */
function compare(operator: string, a: Value, b: Value): Test {
  if (operator === '==') return testEqual(a, b);
  if (operator === '!=') return not(testEqual(a, b));
  if (operator === '>') return testGreater(a, b);
  if (operator === '<=') return not(testGreater(a, b));
  return operator === '<' ? testGreater(b, a) : not(testGreater(b, a));
}

function testGreater(a: Value, b: Value): Test {
  if (a.kind === 'number' && a.value === 1 && !a.setting && b.kind === 'unknown') {
    if (b.atLeast !== undefined) return not(testGreater(b, number(0)));
  }
  return testOf(
    apply(spelling('>'), [a, b], () => {
      if (a.kind === 'unknown')
        return (a.atLeast ?? -Infinity) > numberIn(b) ? bool(true) : notKnown();
      if (b.kind === 'unknown')
        return (b.atLeast ?? -Infinity) >= numberIn(a) ? bool(false) : notKnown();
      return bool(numberIn(a) > numberIn(b));
    }),
  );
}

/** `try` must see that an operand failed, and a condition must still see its guard. */
function failingWith(operands: Value[], result: Value): Value {
  const failure = operands.find((operand) => operand.failure)?.failure;
  return failure ? { ...result, failure } : result;
}
