// A collection is inexact when some of its items are guarded or stand for many.
import { compareText, groupBy, remember, uniqueBy } from '../../../core/collections.js';
import { spend } from '../limits.js';
import { choiceOf, under, viableArms } from './choice.js';
import { both, either, includes, isUsual, negation } from './guards.js';
import { describeWhen, grouped, nameOf, shorten, spellPieces } from './names.js';
import { piecesOf } from './text.js';
import { ALWAYS, isUnset, number, string, unknown } from './value.js';
import type { Entry, Guard, Item, Kind, Value, When } from './value.js';

/** Up to this many facts, every combination of them is tried. */
const MAX_FACTS = 4;

const settled = new WeakMap<Value, Value>();

/**
 * What a loop over a value meets, each with its key or index. An unknown collection gives one
 * element that stands for all. Undefined if the value is no collection.
 */
export function entriesOf(value: Value): readonly Entry[] | undefined {
  if (value.kind === 'choice') return entriesOfChoice(value);
  if (value.kind === 'unknown' || isUnset(value)) return [anyElement(value)];
  if (value.kind === 'map') {
    spend(value.entries.size);
    return [...value.entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
  }
  if (value.kind !== 'list') return undefined;
  spend(value.items.length);
  // An index counts the items that are there by default.
  let index = 0;
  return value.items.map(({ value: element, when, many }) => {
    if (value.isSet) return { key: element, value: element, when, many };
    const key = many ? unknown(shorten(`index(${nameOf(element)})`)) : number(index);
    if (!many && isUsual(when) !== false) index++;
    return { key, value: element, when, many };
  });
}

/** How a key is filed in a map. */
export function keyText(key: Value): string {
  return spellPieces(piecesOf(key) ?? [{ text: nameOf(key) }]);
}

/** A later entry replaces an earlier one of the same key, as far as its guards hold. */
export function mapOf(given: readonly Entry[]): Kind<'map'> {
  spend(given.length);
  const entries = new Map<string, Entry>();
  for (const item of given) {
    const key = keyText(item.key);
    const entry = 'value' in item.key ? { ...item, key: string(key) } : item;
    const earlier = entries.get(key);
    entries.set(key, earlier && entry.when.length > 0 ? overlay(earlier, entry) : entry);
  }
  return { kind: 'map', entries };
}

export function nonEmpty(name: string, usual?: boolean): Guard {
  return { name: `${grouped(name)} > 0`, holds: true, usual };
}

/** An inexact collection as a choice of collections without guards. */
export function settle(value: Value): Value {
  const isCompound = value.kind === 'list' || value.kind === 'map' || value.kind === 'choice';
  return isCompound ? remember(settled, value, () => withoutGuards(value)) : value;
}

function withoutGuards(value: Kind<'list' | 'map' | 'choice'>): Value {
  if (value.kind === 'choice') {
    return choiceOf(value.arms.map((arm) => ({ ...arm, value: settle(arm.value) })));
  }
  const items: readonly Item[] = value.kind === 'list' ? value.items : [...value.entries.values()];
  const guards = items.flatMap(({ when }) => when);
  spend(items.length / 8);
  if (guards.length === 0) return value;
  const keeping = (kept: (when: When) => boolean): Value => {
    spend(items.length);
    const left = items.filter(({ when }) => kept(when)).map((item) => ({ ...item, when: ALWAYS }));
    return value.kind === 'list' ? { ...value, items: left } : mapOf(left as Entry[]);
  };
  const facts = uniqueBy(guards, ({ name }) => name);
  if (facts.length <= MAX_FACTS) {
    const present = (world: When): Value =>
      keeping((when) => when.every((it) => includes(world, it)));
    return choiceOf(worldsOf(facts).map((when) => ({ when, value: present(when) })));
  }
  // Too many to try: the items that are there by default, or all of them.
  const rare = facts.filter(({ usual }) => !usual);
  const usual = rare.every((guard) => guard.usual === false) ? false : undefined;
  const all: Guard = { name: `any of ${grouped(describeWhen(rare))}`, holds: true, usual };
  return choiceOf([
    { when: [negation([all])], value: keeping((when) => isUsual(when) === true) },
    { when: [all], value: keeping(() => true) },
  ]);
}

function worldsOf(facts: When): When[] {
  return facts.reduce<When[]>(
    (worlds, fact) =>
      worlds.flatMap((world) =>
        [fact, negation([fact])]
          .map((guard) => both(world, [guard]))
          .filter((it) => it !== undefined),
      ),
    [ALWAYS],
  );
}

function anyElement(value: Value): Entry {
  const name = nameOf(value);
  const element =
    (value.kind === 'unknown' && value.member?.('*')) || unknown(shorten(`${grouped(name)}[*]`));
  const unset = value.kind !== 'unknown' || value.failure?.certain === false;
  return {
    key: unknown(shorten(`keys(${name})[*]`)),
    value: {
      origin: value.origin,
      ...element,
      ...(value.failure?.certain && { failure: value.failure }),
    },
    when: [nonEmpty(`length(${name})`, unset ? false : undefined)],
    many: true,
  };
}

/** What several arms share is listed once. */
function entriesOfChoice(choice: Value): readonly Entry[] {
  const arms = viableArms(choice);
  const filled = arms.map(({ value, when }) => ({ value, when, entries: entriesOf(value) ?? [] }));
  const all = filled.flatMap(({ when, entries }) => under(when, entries));
  if (filled.filter(({ entries }) => entries.length > 0).length < 2) return all;
  const seen = new Map<string, number>();
  const tagged = filled.flatMap(({ value, when, entries }) => {
    seen.clear();
    return entries.map((entry) => {
      const key = value.kind === 'map' ? keyText(entry.key) : '';
      const content = `${key} ${nameOf(entry.value)} ${describeWhen(entry.when)}`;
      seen.set(content, (seen.get(content) ?? 0) + 1);
      return { entry, when, identity: `${content} ${seen.get(content)}` };
    });
  });
  return [...groupBy(tagged, ({ identity }) => identity).values()].flatMap((same) => {
    const when = same.length === arms.length ? ALWAYS : either(same.map((it) => it.when));
    return under(
      when,
      same.slice(0, 1).map(({ entry }) => entry),
    );
  });
}

function overlay(earlier: Entry, later: Entry): Entry {
  const exclusive = both(earlier.when, later.when) === undefined;
  const kept = exclusive ? earlier.when : [negation(later.when)];
  const value = choiceOf([later, { value: earlier.value, when: kept }]);
  return { ...later, value, when: either([earlier.when, later.when]) };
}
