import { compareText } from '../../core/collections.js';
import { passesOf } from './loops.js';
import type { Evaluate, Scope } from './scope.js';
import type { TemplatePart } from './syntax/ast.js';
import { apply, fail } from './values/apply.js';
import { viableArms } from './values/choice.js';
import { choose, testOf } from './values/conditions.js';
import { negation } from './values/guards.js';
import { nameOf, shortDigest, shorten } from './values/names.js';
import { piecesOf, stringOf } from './values/text.js';
import { isEmpty, string, unknown, type Arm, type Piece, type Value } from './values/value.js';

/** Marks where a choice put nothing, which may leave a statement that was never meant to exist. */
export const OMISSION: Piece = { text: '', symbol: '' };

const MAX_BLIND_ARMS = 3;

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
    values.map(asOneUnknown).map(withOmissions).map(asText),
    (plain) => stringOf(plain.flatMap((value) => piecesOf(value) ?? [])),
    true,
  );
}

/**
 * A library picks an OCID from among many attributes of an unknown element. Each would give a
 * variant of the text, times those of every other such choice, and none would say more.
 */
function asOneUnknown(value: Value): Value {
  const arms = viableArms(value);
  const isBlind = ({ value: arm, when }: Arm): boolean =>
    arm.kind === 'unknown' && when.some(({ name }) => name.includes('[*]'));
  if (arms.length <= MAX_BLIND_ARMS || !arms.every(isBlind)) return value;
  const [plainest] = arms
    .map((arm) => nameOf(arm.value))
    .sort((a, b) => a.length - b.length || compareText(a, b));
  return {
    ...unknown(shorten(`${plainest}#${shortDigest(nameOf(value))}`)),
    failure: value.failure,
  };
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
