import { armsOf, choiceOf, usualArm, viableArms } from './choice.js';
import { both, either, isUsual, negation } from './guards.js';
import { mentions, nameOf, shorten } from './names.js';
import { knownText } from './text.js';
import {
  bool,
  isEmpty,
  withSetting,
  type Arm,
  type Guard,
  type Value,
  type When,
} from './value.js';

/** When a condition is true and when false. A side that cannot occur is absent. */
export interface Test {
  ifTrue?: When;
  ifFalse?: When;
}

const SETTING = /\bvar\.[\w-]+/g;

export function testOf(value: Value): Test {
  if (value.kind === 'choice') return testOfChoice(value);
  const truth = truthOf(value);
  if (truth === undefined) return testOfGuard({ name: nameOf(value), holds: true });
  if (value.setting) {
    const { name, inherited } = value.setting;
    return testOfGuard({ name, inherited, holds: true, usual: truth });
  }
  return truth ? { ifTrue: [] } : { ifFalse: [] };
}

export function testOfGuard(guard: Guard): Test {
  return { ifTrue: [guard], ifFalse: [negation([guard])] };
}

export function not({ ifTrue, ifFalse }: Test): Test {
  return { ifTrue: ifFalse, ifFalse: ifTrue };
}

export function and(a: Test, b: Test): Test {
  if (!a.ifFalse || !b.ifFalse) return a.ifFalse ? a : b;
  const ifTrue = a.ifTrue && b.ifTrue && both(a.ifTrue, b.ifTrue);
  return ifTrue?.length ? { ifTrue, ifFalse: [negation(ifTrue)] } : { ifFalse: [] };
}

export function or(a: Test, b: Test): Test {
  return not(and(not(a), not(b)));
}

export function valueOfTest({ ifTrue, ifFalse }: Test): Value {
  if (!ifTrue || !ifFalse) return bool(ifTrue !== undefined);
  const arms = [
    { value: bool(true), when: ifTrue },
    { value: bool(false), when: ifFalse },
  ];
  return { kind: 'choice', arms };
}

/** `test ? then : otherwise`, with both arms if the repository leaves it open. */
export function choose(
  { ifTrue, ifFalse }: Test,
  then: () => Value,
  otherwise: () => Value,
): Value {
  if (!ifTrue || !ifFalse) return ifTrue ? then() : otherwise();
  const arms = [
    { value: then(), when: ifTrue },
    { value: otherwise(), when: ifFalse },
  ];
  const usual = usualArm(arms);
  const other = arms.find((arm) => arm !== usual);
  if (!usual || !other || isNothing(usual.value)) return choiceOf(arms);
  if (other.when.every(({ inherited }) => inherited)) return usual.value;
  if (!onlyEchoes(other)) return choiceOf(arms);
  const name = shorten(other.when.map((guard) => guard.name).join(' && '));
  return usual.value.kind === 'string'
    ? withSetting(usual.value, `${nameOf(usual.value)} unless ${name}`)
    : usual.value;
}

function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'bool') return value.value;
  const text = value.kind === 'string' ? knownText(value) : undefined;
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

function testOfChoice(value: Value): Test {
  const tests = viableArms(value).map(({ value: arm, when }) => ({ test: testOf(arm), when }));
  const side = (key: keyof Test): When[] =>
    tests.flatMap(({ test, when }) => {
      const guards = test[key] && both(when, test[key]);
      return guards ? [guards] : [];
    });
  const [trues, falses] = [side('ifTrue'), side('ifFalse')];
  if (trues.length === 0 || falses.length === 0)
    return trues.length > 0 ? { ifTrue: [] } : { ifFalse: [] };
  const [ifTrue, ifFalse] = [either(trues), either(falses)];
  if (trues.length === 1)
    return { ifTrue, ifFalse: falses.length === 1 ? ifFalse : [negation(ifTrue)] };
  return falses.length === 1 ? { ifTrue: [negation(ifFalse)], ifFalse } : { ifTrue, ifFalse };
}

/** Whether, by default, it may be what switches something off. */
function isNothing(value: Value): boolean {
  const isOff = (it: Value): boolean => isEmpty(it) || ('value' in it && !it.value);
  return armsOf(value).some((arm) => isUsual(arm.when) !== false && isOff(arm.value));
}

/**
 * In `var.name != "" ? var.name : "admins"`, the first arm holds nothing that the repository
 * wrote. Keeping it would only double every statement.
 */
function onlyEchoes({ value, when }: Arm): boolean {
  const settings = when.flatMap(({ name }) => name.match(SETTING) ?? []);
  const isAsked = (name: string): boolean => settings.some((setting) => mentions(name, setting));
  const echoes = (inner: Value): boolean => {
    if (inner.setting && isEmpty(inner)) return true;
    if (inner.kind === 'unknown') return isAsked(inner.name);
    if (inner.kind === 'choice') return viableArms(inner).every((arm) => echoes(arm.value));
    if (inner.kind === 'list')
      return !isEmpty(inner) && inner.items.every((it) => echoes(it.value));
    if (inner.kind !== 'string' || !inner.pieces.some(({ symbol }) => symbol)) return false;
    return inner.pieces.every(({ text, symbol }) =>
      symbol === undefined ? !/[\p{L}\d]/u.test(text) : text === '' || isAsked(symbol),
    );
  };
  return echoes(value);
}
