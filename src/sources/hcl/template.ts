import { passesOf } from './loops.js';
import type { Evaluate, Scope } from './scope.js';
import type { TemplatePart } from './syntax/ast.js';
import { apply, fail } from './values/apply.js';
import { choose, testOf } from './values/conditions.js';
import { negation } from './values/guards.js';
import { nameOf } from './values/names.js';
import { piecesOf, stringOf } from './values/text.js';
import { isEmpty, string, type Piece, type Value } from './values/value.js';

/** Marks where a choice put nothing, which may leave a statement that was never meant to exist. */
export const OMISSION: Piece = { text: '', symbol: '' };

export function evaluateTemplate(parts: TemplatePart[], scope: Scope, evaluate: Evaluate): Value {
  const nested = (inner: TemplatePart[], within = scope): Value =>
    evaluateTemplate(inner, within, evaluate);
  const values = parts.flatMap((part): Value | Value[] => {
    if (part.kind === 'text') return string(part.text, part.origin);
    if (part.kind === 'value') return evaluate(part.expression, scope);
    if (part.kind === 'if') {
      const test = testOf(evaluate(part.condition, scope));
      return choose(
        test,
        () => nested(part.then),
        () => nested(part.otherwise),
      );
    }
    return passesOf(part.loop, evaluate(part.loop.collection, scope), scope).map((pass) => {
      const ifFalse = pass.when.length > 0 ? [negation(pass.when)] : undefined;
      return choose(
        { ifTrue: pass.when, ifFalse },
        () => nested(part.body, pass.scope),
        () => string(''),
      );
    });
  });
  return parts.length === 1 && parts[0]?.kind === 'text'
    ? (values[0] as Value)
    : concatenate(values);
}

function concatenate(values: readonly Value[]): Value {
  return apply(
    (names) => `join(${names.join(', ')})`,
    values.map(withOmissions).map(asText),
    (plain) => stringOf(plain.flatMap((value) => piecesOf(value) ?? [])),
    true,
  );
}

export function withOmissions(value: Value): Value {
  if (value.kind !== 'choice') return value;
  const omitted: Value = { kind: 'string', pieces: [OMISSION] };
  const isOmitted = (it: Value): boolean =>
    it.kind === 'string' && isEmpty(it) && it.pieces.length === 0;
  return {
    ...value,
    arms: value.arms.map((arm) => (isOmitted(arm.value) ? { ...arm, value: omitted } : arm)),
  };
}

/** What cannot be text becomes a hole that carries the failure, so that the rest is still read. */
export function asText(value: Value): Value {
  if (value.kind === 'choice') {
    return { ...value, arms: value.arms.map((arm) => ({ ...arm, value: asText(arm.value) })) };
  }
  if (value.kind === 'null' && value.setting) {
    return { ...value, failure: { message: 'the value is null', certain: false } };
  }
  if (piecesOf(value)) return value;
  return apply(
    () => nameOf(value),
    [value],
    () => fail(`a ${value.kind} cannot be part of a string`),
  );
}
