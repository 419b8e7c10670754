import { groupBy } from '../../core/collections.js';
import { withNames, type Evaluate, type Scope } from './scope.js';
import type { Loop, Of } from './syntax/ast.js';
import { under, viableArms } from './values/choice.js';
import { testOf } from './values/conditions.js';
import { both, either } from './values/guards.js';
import { entriesOf, keyText, mapOf } from './values/items.js';
import { nameOf } from './values/names.js';
import { isEmpty, unknown, type Entry, type Item, type Value } from './values/value.js';

/** One pass through a loop. */
export interface Pass extends Omit<Item, 'value'> {
  scope: Scope;
}

/** What a loop meets. What is no collection is taken as an unknown one, so that nothing is lost. */
export function elementsOf(collection: Value): readonly Entry[] {
  const failure = { message: 'a collection is expected', certain: true };
  const entries = entriesOf(collection) ?? entriesOf({ ...unknown(nameOf(collection)), failure });
  // The records of a default are data: `each.value.admin` is not a switch to be flipped.
  return (entries ?? []).map((entry) => {
    const { value } = entry;
    const isRecord = value.setting && value.kind === 'map' && !isEmpty(value);
    return isRecord ? { ...entry, value: { ...value, setting: undefined } } : entry;
  });
}

export function passesOf(loop: Loop, collection: Value, scope: Scope): Pass[] {
  const { keyName, valueName } = loop;
  return elementsOf(collection).map(({ key, value, when, many }) => ({
    scope: withNames(scope, { ...(keyName && { [keyName]: key }), [valueName]: value }),
    when,
    many,
  }));
}

export function evaluateFor(expression: Of<'for'>, outer: Scope, evaluate: Evaluate): Value {
  const { loop, key, value, filter, origin } = expression;
  const collection = evaluate(loop.collection, outer);
  let failure =
    collection.kind === 'null'
      ? { message: 'the collection is null', certain: !collection.setting }
      : collection.failure;
  const passes = passesOf(loop, collection, outer).flatMap((pass) => {
    const condition = filter && evaluate(filter, pass.scope);
    if (pass.when.length === 0) failure ??= condition?.failure;
    const kept = condition ? testOf(condition).ifTrue : [];
    const when = kept && both(pass.when, kept);
    return when ? [{ scope: pass.scope, when, many: pass.many }] : [];
  });
  const marks = { origin, failure };
  const item = ({ scope, when, many }: Pass): Item => ({
    value: evaluate(value, scope),
    when,
    many,
  });
  if (!key) return { kind: 'list', items: passes.map(item), ...marks };
  const entries = passes.flatMap((pass) => {
    const made = item(pass);
    const keys = under(pass.when, viableArms(evaluate(key, pass.scope)));
    return keys.map((arm) => ({ ...made, key: arm.value, when: arm.when }));
  });
  return { ...mapOf(expression.grouped ? group(entries) : entries), ...marks };
}

/** One entry for each key, whose value lists those given for it. */
export function group(entries: readonly Entry[]): Entry[] {
  return [...groupBy(entries, ({ key }) => keyText(key)).values()].map((same) => ({
    ...(same[0] as Entry),
    value: { kind: 'list', items: same },
    when: either(same.map(({ when }) => when)),
  }));
}
