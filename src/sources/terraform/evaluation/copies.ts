import { ANY_INDEX } from '../../hcl/access.js';
import { evaluate } from '../../hcl/evaluate.js';
import { descend, spend } from '../../hcl/limits.js';
import { elementsOf } from '../../hcl/loops.js';
import { withNames, type Scope } from '../../hcl/scope.js';
import type { Block } from '../../hcl/syntax/ast.js';
import { lift } from '../../hcl/values/choice.js';
import { choose, testOf } from '../../hcl/values/conditions.js';
import { mapOf, nonEmpty } from '../../hcl/values/items.js';
import { nameOf, openNameOf } from '../../hcl/values/names.js';
import { knownText } from '../../hcl/values/text.js';
import { ALWAYS, list, map, NULL, number, type Entry, type Value } from '../../hcl/values/value.js';
import type { Copy } from './types.js';

/** A copy that may not exist is kept, under guards. */
export function expand(block: Block, address: string, scope: Scope): Copy[] {
  const given = (name: string): Value | undefined => argumentOf({ block, scope }, name);
  const count = given('count');
  if (count) {
    const indexes = descend(block.origin, () => lift([count], ([it = NULL]) => indexesOf(it)));
    return elementsOf(indexes).map(({ value: index, when, many }) => ({
      ...{ block, key: index, when, many },
      address: many
        ? `${address}[*]`
        : nameOf(index) === '0'
          ? address
          : `${address}[${nameOf(index)}]`,
      scope: withNames(scope, { count: map([['index', index]]) }),
    }));
  }
  const each = given('for_each');
  if (each) {
    return elementsOf(each).map(({ key: own, value, when, many }) => {
      const key = own.kind === 'number' ? value : own;
      const names = { each: map(Object.entries({ key, value })) };
      return {
        block,
        key,
        when,
        many,
        address: `${address}[${nameOf(key)}]`,
        scope: withNames(scope, names),
      };
    });
  }
  // OpenTofu's switch.
  const lifecycle = block.blocks.find(({ type }) => type === 'lifecycle');
  const enabled = lifecycle && argumentOf({ block: lifecycle, scope }, 'enabled');
  const when = enabled ? testOf(enabled).ifTrue : ALWAYS;
  return when ? [{ block, address, key: NULL, when, scope }] : [];
}

/** What a reference to a block gives: one object, a list of them or a map of them. */
export function gather(
  block: Block,
  copies: readonly Copy[],
  objectOf: (copy: Copy) => Value,
): Value {
  const entries = copies.map((copy): Entry => ({
    key: copy.key,
    value: objectOf(copy),
    when: copy.when,
    many: copy.many,
  }));
  if (block.attributes.has('count')) return { kind: 'list', items: entries };
  if (block.attributes.has('for_each')) return mapOf(entries);
  return entries[0]?.value ?? NULL;
}

export function argumentOf(
  { block, scope }: Pick<Copy, 'block' | 'scope'>,
  name: string,
): Value | undefined {
  const attribute = block.attributes.get(name);
  return attribute && evaluate(attribute.expression(), scope);
}

function indexesOf(count: Value): Value {
  // Terraform before 0.12 took a bool for a number.
  if (count.kind === 'bool')
    return choose(
      testOf(count),
      () => list([number(0)]),
      () => list([]),
    );
  const length = Number(knownText(count));
  if (length > 0 || (length === 0 && !count.setting)) {
    spend(length * 8);
    return list(Array.from({ length }, (_, index) => number(index)));
  }
  const guard = nonEmpty(openNameOf(count), length === 0 ? false : undefined);
  return { kind: 'list', items: [{ value: ANY_INDEX, when: [guard], many: true }] };
}
