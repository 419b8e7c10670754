import { isMapping, valueAt } from '../../documents/values.js';
import { conceal } from '../../hcl/functions/conversions.js';
import { fromPlain } from '../../hcl/values/plain.js';
import { list, map, string, unknown, type Value } from '../../hcl/values/value.js';

/** A planned value, with the two structures that mirror it. */
export interface Planned {
  data: unknown;
  unknown: unknown;
  sensitive: unknown;
}

export type ReadText = (text: string) => Value;

export function partOf(planned: Planned, key: string | number): Planned {
  const marks = (all: unknown): unknown => all === true || valueAt(all, [key]);
  return {
    data: valueAt(planned.data, [key]),
    unknown: marks(planned.unknown),
    sensitive: marks(planned.sensitive),
  };
}

/** Whether anything is `true` in a structure that mirrors a value. */
export function hasMark(marks: unknown): boolean {
  return typeof marks === 'object' && marks !== null
    ? Object.values(marks).some(hasMark)
    : marks === true;
}

/** The attributes that are unknown, or have an unknown statement or member. */
export function openKeys({ unknown: marks }: Planned): string[] {
  const isOpen = (mark: unknown): boolean =>
    Array.isArray(mark) ? mark.some(isOpen) : mark === true || valueAt(mark, ['value']) === true;
  return isMapping(marks) ? Object.keys(marks).filter((key) => isOpen(marks[key])) : [];
}

/** `name` is its address, which names whatever in it is unknown. */
export function plannedValue(
  planned: Planned,
  name: string,
  readText: ReadText = (text) => string(text),
): Value {
  const { data } = planned;
  if (planned.unknown === true) return unknown(name);
  // It keeps its name when its resource moves, or it does in a list.
  if (planned.sensitive === true) return conceal(fromPlain(data), 'sensitive');
  const inner = (key: string | number): Value =>
    plannedValue(
      partOf(planned, key),
      typeof key === 'number' ? `${name}[${key}]` : `${name}.${key}`,
      readText,
    );
  if (Array.isArray(data)) return list(data.map((_, index) => inner(index)));
  if (!isMapping(data)) return fromPlain(data, readText);
  // An attribute that is unknown is absent from the value.
  const keys = Object.keys({ ...data, ...(isMapping(planned.unknown) && planned.unknown) });
  return map(keys.map((key) => [key, inner(key)]));
}
