import { access } from './access.js';
import { call } from './functions/call.js';
import { descend } from './limits.js';
import { evaluateFor } from './loops.js';
import { binary, unary } from './operators.js';
import type { Scope } from './scope.js';
import { constantText, type Expression, type Of, type Step } from './syntax/ast.js';
import { evaluateTemplate } from './template.js';
import { lift, viableArms } from './values/choice.js';
import { choose, testOf } from './values/conditions.js';
import { entriesOf, mapOf } from './values/items.js';
import { isUnset, list, NULL, string, type Value } from './values/value.js';

/** A mistake in the values is a value with a `failure`. Cycles and limits throw an InputError. */
export function evaluate(expression: Expression, scope: Scope): Value {
  return descend(expression.origin, () => {
    const value = compute(expression, scope);
    const needsPlace = value.kind === 'unknown' && value.origin === undefined;
    return needsPlace ? { ...value, origin: expression.origin } : value;
  });
}

function compute(expression: Expression, scope: Scope): Value {
  const inner = (part: Expression): Value => evaluate(part, scope);
  const { origin } = expression;
  switch (expression.kind) {
    case 'constant': {
      const { value } = expression;
      if (value === null) return NULL;
      return typeof value === 'number' ? { kind: 'number', value } : { kind: 'bool', value };
    }
    case 'template':
      return evaluateTemplate(expression.parts, scope, evaluate);
    case 'name':
      return scope.resolve(expression.name, []).value;
    case 'access':
      return evaluateAccess(expression, scope);
    case 'call':
      return call(expression, scope, evaluate);
    case 'unary':
      return unary(expression.operator, inner(expression.operand));
    case 'binary':
      return binary(expression.operator, inner(expression.left), () => inner(expression.right));
    case 'conditional': {
      const { condition, then, otherwise } = expression;
      const asked = inner(condition);
      const value = choose(
        testOf(asked),
        () => inner(then),
        () => inner(otherwise),
      );
      return asked.failure && value.kind === 'choice'
        ? { ...value, failure: asked.failure }
        : value;
    }
    case 'tuple':
      return { ...list(expression.items.map(inner)), origin };
    case 'object': {
      const entries = expression.members.flatMap((member) => {
        const value = inner(member.value);
        return viableArms(inner(member.key)).map(({ value: key, when }) => ({ key, value, when }));
      });
      return { ...mapOf(entries), origin };
    }
    case 'for':
      return evaluateFor(expression, scope, evaluate);
  }
}

function evaluateAccess({ target, steps }: Of<'access'>, scope: Scope): Value {
  if (target.kind !== 'name') return follow(evaluate(target, scope), steps, scope);
  const attributes: string[] = [];
  for (const step of steps) {
    const name =
      step.kind === 'index' ? constantText(step.key) : 'name' in step ? step.name : undefined;
    if (name === undefined) break;
    attributes.push(name);
  }
  const { value, taken } = scope.resolve(target.name, attributes);
  return follow(value, steps.slice(taken), scope);
}

function follow(start: Value, steps: readonly Step[], scope: Scope): Value {
  let value = start;
  for (const [index, step] of steps.entries()) {
    if (step.kind !== 'splat') {
      value = access(value, step.kind === 'index' ? evaluate(step.key, scope) : string(step.name));
      continue;
    }
    const rest = steps.slice(index + 1);
    const end = step.attributesOnly ? rest.findIndex(({ kind }) => kind !== 'attribute') : -1;
    const each = end < 0 ? rest : rest.slice(0, end);
    const elements = splat(value, (element) => follow(element, each, scope));
    return follow(elements, rest.slice(each.length), scope);
  }
  return value;
}

/** Anything but a list counts as a list of one, and null as a list of none. */
function splat(target: Value, change: (element: Value) => Value): Value {
  return lift([target], ([value = NULL]) => {
    const isResource = value.kind === 'unknown' && value.member && !value.member('*');
    const isList =
      value.kind === 'list' || (value.kind === 'unknown' && !isResource) || isUnset(value);
    if (!isList) return list(value.kind === 'null' ? [] : [change(value)]);
    const items = (entriesOf(value) ?? []).map((item) => ({ ...item, value: change(item.value) }));
    return { kind: 'list', items };
  });
}
