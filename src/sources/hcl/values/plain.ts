import type { DataPath } from '../../document.js';
import { spend } from '../limits.js';
import { exactEntriesIn, notKnown, textIn, valuesIn } from './apply.js';
import { bool, list, map, NULL, number, string, type Value } from './value.js';

/** The value of JSON-like data. */
export function fromPlain(
  data: unknown,
  readText: (text: string, path: DataPath) => Value = (text) => string(text),
  path: DataPath = [],
): Value {
  spend(1 + path.length / 8);
  if (typeof data === 'string') return readText(data, path);
  if (typeof data === 'number') return number(data);
  if (typeof data === 'boolean') return bool(data);
  if (typeof data !== 'object' || data === null) return NULL;
  const inner = (value: unknown, key: string | number): Value =>
    fromPlain(value, readText, [...path, key]);
  if (Array.isArray(data)) return list(data.map(inner));
  return map(Object.entries(data).map(([key, value]) => [key, inner(value, key)]));
}

/** JSON text, for a value that is wholly known. To be called within `apply`. */
export function toJson(value: Value): string {
  spend(1);
  switch (value.kind) {
    case 'string':
      return JSON.stringify(textIn(value));
    case 'list':
      return `[${valuesIn(value).map(toJson).join(',')}]`;
    case 'map': {
      const members = exactEntriesIn(value).map((it) => `${toJson(it.key)}:${toJson(it.value)}`);
      return `{${members.join(',')}}`;
    }
    case 'unknown':
    case 'choice':
      return notKnown();
    default:
      return value.kind === 'null' ? 'null' : String(value.value);
  }
}
