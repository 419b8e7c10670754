import { isMapping, valueAt } from '../../documents/values.js';
import { conceal } from '../../hcl/functions/conversions.js';
import { fromPlain } from '../../hcl/values/plain.js';
import { list, map, unknown, type Value } from '../../hcl/values/value.js';

/** A planned value, with the two structures that mirror it. */
export interface Planned {
  data: unknown;
  unknown: unknown;
  sensitive: unknown;
}

export function partOf(planned: Planned, key: string | number): Planned {
  const marks = (all: unknown): unknown => all === true || valueAt(all, [key]);
  return {
    data: valueAt(planned.data, [key]),
    unknown: marks(planned.unknown),
    sensitive: marks(planned.sensitive),
  };
}

/** `name` is its address, which names whatever in it is unknown or sensitive. */
export function plannedValue(
  planned: Planned,
  name: string,
  readText: (text: string) => Value,
): Value {
  const { data } = planned;
  if (planned.unknown === true) return unknown(name);
  if (planned.sensitive === true) return conceal(fromPlain(data), name);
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
