import { remember } from '../../../core/collections.js';
import type { Evaluate, Scope } from '../scope.js';
import type { Of } from '../syntax/ast.js';
import { apply, applyToPlain, given, notKnown, valuesIn } from '../values/apply.js';
import { choiceOf } from '../values/choice.js';
import { negation } from '../values/guards.js';
import { entriesOf, settle } from '../values/items.js';
import { nameOf } from '../values/names.js';
import { list, type Item, type Value } from '../values/value.js';
import { CONVERSIONS } from './conversions.js';
import { ENCODINGS } from './encodings.js';
import { attempt, FALLBACKS, succeeds } from './fallbacks.js';
import { fileFunctions } from './files.js';
import { FORMATS } from './format.js';
import { ITEMWISE } from './itemwise.js';
import { NUMBERS } from './numbers.js';
import { PATTERNS } from './patterns.js';
import { POSITIONAL } from './positional.js';
import { STRINGS } from './strings.js';
import type { Functions } from './types.js';

/** These are given each alternative in turn, and collections without guards. */
const EXACT: Functions = { ...STRINGS, ...PATTERNS, ...NUMBERS, ...ENCODINGS, ...POSITIONAL };

/** These are given each alternative in turn, and keep the guards of items. */
const GUARDED: Functions = { ...CONVERSIONS, ...FALLBACKS };

/** Hundreds of statements may each join the same choice of group names. */
const joined = new WeakMap<Value, Map<string, Value>>();

/** A function that is not built in gives an unknown, named by its arguments. */
export function call(expression: Of<'call'>, scope: Scope, evaluate: Evaluate): Value {
  const name = expression.name.replace(/^core::/, '');
  const thunks = expression.args.map((argument) => () => evaluate(argument, scope));
  if (name === 'try') return attempt(thunks);
  if (name === 'can' && thunks[0]) return succeeds(thunks[0]());
  const args = thunks.map((thunk) => thunk());
  const run = (all: Value[]): Value => callWith(name, all, scope, evaluate);
  const last = expression.spread ? args.pop() : undefined;
  if (last === undefined) return run(args);
  const entries = name === 'merge' || name === 'concat' ? entriesOf(last) : undefined;
  if (entries) return run([...args, ...entries.map(asOptional)]);
  const spell = (names: string[]): string => `${name}(${names.join(', ')}...)`;
  return apply(spell, [...args, settle(last)], (plain) =>
    run([...plain.slice(0, -1), ...valuesIn(plain.at(-1))]),
  );
}

export function callWith(name: string, args: Value[], scope: Scope, evaluate: Evaluate): Value {
  const spell = (names: string[]): string => `${name}(${names.join(', ')})`;
  const find = (functions: Functions): Functions[string] | undefined =>
    Object.hasOwn(functions, name) ? functions[name] : undefined;
  const itemwise = find(ITEMWISE) ?? find(FORMATS);
  if (itemwise) {
    const failure = args.find((arg) => arg.failure)?.failure;
    const result = applyToPlain(spell, args, itemwise);
    return failure ? { ...result, failure } : result;
  }
  const exact = find(EXACT);
  if (exact) {
    const compute = (): Value => apply(spell, args.map(settle), exact);
    const [separator, names] = args;
    if (name !== 'join' || args.length !== 2 || names?.kind !== 'choice') return compute();
    return remember(
      remember(joined, names, () => new Map()),
      nameOf(given(separator)),
      compute,
    );
  }
  const guarded = find(GUARDED) ?? find(fileFunctions(scope, evaluate));
  return guarded ? apply(spell, args, guarded) : applyToPlain(spell, args, notKnown);
}

/** A guarded argument of `merge` or `concat` is a collection whose items are guarded. */
function asOptional({ value, when }: Item): Value {
  return when.length === 0
    ? value
    : choiceOf([
        { value, when },
        { value: list([]), when: [negation(when)] },
      ]);
}
