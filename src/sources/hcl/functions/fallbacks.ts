import { access } from '../access.js';
import { spend } from '../limits.js';
import { fail, given } from '../values/apply.js';
import { armsOf, choiceOf, lift } from '../values/choice.js';
import { choose, not, testOf, testOfGuard, valueOfTest, type Test } from '../values/conditions.js';
import { testEqual } from '../values/equality.js';
import { nonEmpty, settle } from '../values/items.js';
import { nameOf, openNameOf, shorten } from '../values/names.js';
import { isEmpty, isUnset, NULL, string, unknown, type Value } from '../values/value.js';
import type { Functions } from './types.js';

/** A name that is only a variable, or a resource's attribute, cannot fail to evaluate. */
const CANNOT_FAIL =
  /^(?:module\.[\w-]+\.)*(?:var\.[\w-]+|(?!var\.|module\.)(?:data\.)?[\w-]+\.[\w-]+\.[\w-]+)(?:#\w+)?$/;

export const FALLBACKS: Functions = {
  lookup: ([collection, key, fallback]) => {
    if (collection?.kind === 'null' && !collection.setting) fail('the map is null');
    const found = access(given(collection), given(key));
    return fallback ? recover(found, () => fallback, false) : found;
  },
  coalesce: (args) =>
    firstOf(args, (it) => (it.kind === 'list' || it.kind === 'map' ? { ifTrue: [] } : isGiven(it))),
  coalescelist: (args) => lift(args.map(settle), (lists) => firstOf(lists, hasItems)),
};

/** `try` */
export function attempt([first, ...rest]: (() => Value)[]): Value {
  if (first === undefined)
    return { ...unknown('try()'), failure: { message: '`try` has no argument', certain: true } };
  return rest.length === 0 ? first() : recover(first(), () => attempt(rest), true);
}

/** `can` */
export function succeeds(value: Value): Value {
  return valueOfTest(testOf(perArm(value, (plain) => valueOfTest(testSuccess(plain, true)))));
}

function recover(value: Value, fallback: () => Value, deep: boolean): Value {
  let other: Value | undefined;
  const otherwise = (): Value => (other ??= fallback());
  return perArm(value, (plain) => {
    const test = testSuccess(plain, deep);
    // `try(data.x.y[0].name, "")` guards against a failure; it offers no second name.
    if (plain.kind === 'unknown' && !plain.failure && test.ifFalse && isEmpty(otherwise()))
      return plain;
    return choose(test, () => ({ ...plain, failure: undefined }), otherwise);
  });
}

/** A failure of a whole choice, which its condition brought, is one of each arm. */
function perArm(value: Value, change: (plain: Value) => Value): Value {
  if (value.kind !== 'choice' || value.failure) return change(value);
  return choiceOf(armsOf(value).map((arm) => ({ ...arm, value: change(arm.value) })));
}

function testSuccess(value: Value, deep: boolean): Test {
  const failed = deep ? failedPart(value) : value.failure && value;
  if (failed?.failure?.certain) return { ifFalse: [] };
  const guard = (name: string, usual?: boolean): Test =>
    testOfGuard({ name: shorten(`can(${name})`), holds: true, usual });
  if (failed) return guard(openNameOf(failed), false);
  if (value.kind === 'unknown' && !value.member && !CANNOT_FAIL.test(value.name))
    return guard(value.name);
  return value.setting?.name.includes('regex(') ? guard(value.setting.name, true) : { ifTrue: [] };
}

/** The value, or an item that is sure to be in it, if that has failed. */
function failedPart(value: Value): Value | undefined {
  if (value.failure) return value;
  const isEager = value.kind === 'map' && !value.lazy;
  const items = value.kind === 'list' ? value.items : isEager ? [...value.entries.values()] : [];
  spend(items.length / 8);
  return items.find((item) => item.when.length === 0 && item.value.failure)?.value;
}

function firstOf([first, ...rest]: Value[], test: (value: Value) => Test): Value {
  if (first === undefined) return fail('every argument is empty');
  if (rest.every((it) => isEmpty(it) && !it.setting) && (!isEmpty(first) || first.setting))
    return first;
  return choose(
    test(first),
    () => first,
    () => firstOf(rest, test),
  );
}

function isGiven(value: Value): Test {
  if (isEmpty(value)) return not(testEqual(value, value.kind === 'null' ? NULL : string('')));
  return value.kind === 'unknown' ? not(testEqual(value, string(''))) : { ifTrue: [] };
}

function hasItems(value: Value): Test {
  if (value.kind !== 'unknown' && !isUnset(value))
    return isEmpty(value) ? { ifFalse: [] } : { ifTrue: [] };
  return testOfGuard(
    nonEmpty(`length(${nameOf(value)})`, value.kind === 'unknown' ? undefined : false),
  );
}
