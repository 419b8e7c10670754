import { MAX_ARMS } from './limits.js';
import { applyToPlain, entriesIn, fail, notKnown, numberIn } from './values/apply.js';
import { choiceOf, lift } from './values/choice.js';
import { choose } from './values/conditions.js';
import { areEqual, testEqual } from './values/equality.js';
import { both, negation } from './values/guards.js';
import { keyText, settle } from './values/items.js';
import { grouped, nameOf } from './values/names.js';
import { knownText } from './values/text.js';
import {
  isUnset,
  unknown,
  withSetting,
  type Entry,
  type Kind,
  type Value,
} from './values/value.js';

/** The index of an instance that stands for any number of them. */
export const ANY_INDEX = unknown('count.index');

const PLAIN_VARIABLE = /^(?:\w+\()?var\.[\w.-]+\)?$/;

/** `target[key]`, and so also `target.key`. */
export function access(target: Value, key: Value): Value {
  return lift([target, key], ([plain, at]) => {
    const settled = plain?.kind === 'list' && !standsForAll(plain) ? settle(plain) : plain;
    return lift([settled as Value], ([one]) => accessPlain(one as Value, at as Value));
  });
}

function accessPlain(target: Value, key: Value): Value {
  const spell = ([base = '', step = '']: string[]): string => {
    const word = /^"([A-Za-z_][\w-]*)"$/.exec(step)?.[1];
    return grouped(base) + (word ? `.${word}` : `[${step === ANY_INDEX.name ? '*' : step}]`);
  };
  const found = applyToPlain(spell, [target, key], () => {
    if (target.kind === 'map') return inMap(target, key);
    if (target.kind === 'list') return inList(target, key);
    if (target.kind === 'unknown') return target.member?.(keyText(key)) ?? notKnown();
    return fail(target.kind === 'null' ? 'the value is null' : `a ${target.kind} has no elements`);
  });
  if (found.kind === 'unknown' && !found.origin) return { ...found, origin: target.origin };
  const inheritsSetting = target.setting && !found.setting && !isUnset(target);
  return inheritsSetting
    ? withSetting(found, spell([target.setting?.name ?? '', nameOf(key)]))
    : found;
}

function inMap(target: Kind<'map'>, key: Value): Value {
  const entry = target.entries.get(keyText(key));
  const isSelector = key.setting !== undefined && PLAIN_VARIABLE.test(key.setting.name);
  if (entry && !(isSelector && target.entries.size < MAX_ARMS)) return present(entry);
  const entries = entriesIn(target).filter(() => !isUnset(target));
  const isOpen = isSelector || knownText(key) === undefined;
  const fitting = entries.filter((it) => isSelector || areEqual(it.key, key) !== false);
  if (fitting.length === 0) return missing();
  if (fitting.length >= MAX_ARMS) return notKnown();
  if (isOpen) return oneOf(fitting, key);
  return fitting.reduceRight<Value>(
    (rest, it) =>
      choose(
        testEqual(it.key, key),
        () => present(it),
        () => rest,
      ),
    ABSENT,
  );
}

function inList(target: Kind<'list'>, key: Value): Value {
  const [first] = target.items;
  if (first && standsForAll(target) && (key === ANY_INDEX || nameOf(key) === '0'))
    return first.value;
  if (knownText(key) === undefined) {
    return first && target.items.length < MAX_ARMS ? oneOf(entriesIn(target), key) : notKnown();
  }
  const index = numberIn(key);
  if (target.items.some(({ many }, at) => many && at <= index)) notKnown();
  return target.items[index]?.value ?? missing();
}

/** The instances of a block whose `count` is unknown, or the result of a loop over an unknown. */
function standsForAll({ items }: Kind<'list'>): boolean {
  const [only] = items;
  return (
    items.length === 1 &&
    only?.many === true &&
    (only.value.kind === 'map' ||
      (only.value.kind === 'unknown' && only.value.member !== undefined))
  );
}

/** With a key that is open, any entry may be meant. */
function oneOf(entries: readonly Entry[], key: Value): Value {
  const arms = entries.flatMap((entry) => {
    const guards = testEqual(key, entry.key).ifTrue;
    const when = guards && both(guards, entry.when);
    return when ? [{ value: entry.value, when }] : [];
  });
  const none = arms.flatMap(({ when }) => (when.length > 0 ? negation(when) : []));
  return choiceOf(none.length === arms.length ? [...arms, { value: ABSENT, when: none }] : arms);
}

function present({ value, when, many }: Entry): Value {
  if (when.length === 0 || many) return value;
  return choiceOf([
    { value, when },
    { value: ABSENT, when: [negation(when)] },
  ]);
}

const NO_ELEMENT = 'there is no such element';
const ABSENT: Value = { ...unknown('nothing'), failure: { message: NO_ELEMENT, certain: true } };

function missing(): never {
  return fail(NO_ELEMENT);
}
