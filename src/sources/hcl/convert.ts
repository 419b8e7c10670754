// Type constraints: what a variable's `type` does to the value that it is given.
import { evaluate } from './evaluate.js';
import { spend } from './limits.js';
import type { Scope } from './scope.js';
import { constantText, type Expression } from './syntax/ast.js';
import { parseExpression } from './syntax/parse.js';
import { toSet } from './values/sets.js';
import { choiceOf, lift } from './values/choice.js';
import { negation } from './values/guards.js';
import { nameOf, shorten } from './values/names.js';
import { knownText } from './values/text.js';
import {
  ALWAYS,
  NULL,
  string,
  unknown,
  withSetting,
  type Entry,
  type Value,
} from './values/value.js';

export type Type =
  | { kind: 'any' | 'string' | 'number' | 'bool' }
  | { kind: 'list' | 'set' | 'map'; element: Type }
  | { kind: 'tuple'; elements: Type[] }
  | { kind: 'object'; attributes: Map<string, { type: Type; fallback?: Value }> };

const ANY: Type = { kind: 'any' };
const SCALARS = new Set(['string', 'number', 'bool']);

export function readType(expression: Expression | undefined, scope: Scope): Type {
  if (expression === undefined) return ANY;
  // JSON, and Terraform before 0.12, write a type in quotes.
  const quoted = constantText(expression);
  if (quoted) return readType(parseExpression(quoted, expression.origin), scope);
  const name = 'name' in expression ? expression.name : '';
  if (name === 'string' || name === 'number' || name === 'bool') return { kind: name };
  const [inner] = expression.kind === 'call' ? expression.args : [];
  if (name === 'list' || name === 'set' || name === 'map') {
    return { kind: name, element: readType(inner, scope) };
  }
  if (name === 'optional') return readType(inner, scope);
  if (inner?.kind === 'tuple') {
    return { kind: 'tuple', elements: inner.items.map((item) => readType(item, scope)) };
  }
  if (inner?.kind !== 'object') return ANY;
  const attributes = inner.members.map(({ key, value }) => {
    const given = value.kind === 'call' && value.name === 'optional' ? value.args[1] : undefined;
    const fallback = given && evaluate(given, scope);
    return [constantText(key) ?? '', { type: readType(value, scope), fallback }] as const;
  });
  return { kind: 'object', attributes: new Map(attributes) };
}

/** A value that does not fit its type is left as it is: Terraform will refuse it anyway. */
export function convert(value: Value, type: Type): Value {
  spend(1);
  if (type.kind === 'any') return value;
  switch (value.kind) {
    case 'choice':
      return choiceOf(value.arms.map((arm) => ({ ...arm, value: convert(arm.value, type) })));
    case 'unknown':
      if (SCALARS.has(type.kind)) return { ...value, isScalar: true };
      return value.member || !('element' in type || 'attributes' in type)
        ? value
        : { ...value, member: (key) => memberOf(value.name, type, key) };
    case 'list': {
      const typeAt = (index: number): Type =>
        'element' in type ? type.element : ('elements' in type && type.elements[index]) || ANY;
      const items = value.items.map((it, at) => ({ ...it, value: convert(it.value, typeAt(at)) }));
      return type.kind === 'set'
        ? { ...value, ...toSet(items) }
        : { ...value, items, isSet: false };
    }
    case 'map':
      return { ...value, entries: convertEntries(value.entries, type) };
    default:
      return convertScalar(value, type);
  }
}

function convertEntries(given: ReadonlyMap<string, Entry>, type: Type): ReadonlyMap<string, Entry> {
  if (type.kind === 'map') {
    return new Map(
      [...given].map(([key, it]) => [key, { ...it, value: convert(it.value, type.element) }]),
    );
  }
  if (type.kind !== 'object') return given;
  const open = [...given.values()].filter(({ many }) => many);
  const entries = [...type.attributes].map(([name, { type: inner, fallback = NULL }]) => {
    const entry = given.get(name);
    const absent =
      open.length > 0
        ? unknown(shorten(`${open.map((it) => nameOf(it.value))}.${name}`))
        : fallback;
    const found = entry?.when.length
      ? choiceOf([entry, { value: absent, when: [negation(entry.when)] }])
      : (entry?.value ?? absent);
    const filled = lift([found], ([it = NULL]) =>
      it.kind === 'null' && fallback.kind !== 'null' ? fallback : it,
    );
    return [name, { key: string(name), value: convert(filled, inner), when: ALWAYS }] as const;
  });
  return new Map(entries);
}

function convertScalar(value: Value, { kind }: Type): Value {
  const text = value.kind === kind ? undefined : knownText(value);
  if (text === undefined) return value;
  const { setting } = value;
  if (kind === 'string') return { ...string(text), setting };
  if (kind === 'bool' && /^(?:true|false)$/.test(text))
    return { kind, value: text === 'true', setting };
  return kind === 'number' && /^-?\d+(?:\.\d+)?$/.test(text)
    ? { kind, value: Number(text), setting }
    : value;
}

/** An unknown object still has the defaults of its optional attributes. */
function memberOf(name: string, type: Type, key: string): Value | undefined {
  if ('element' in type) {
    return key === '*' ? convert(unknown(shorten(`${name}[*]`)), type.element) : undefined;
  }
  const attribute = type.kind === 'object' ? type.attributes.get(key) : undefined;
  if (attribute === undefined) return undefined;
  const path = shorten(`${name}.${key}`);
  const value = convert(attribute.fallback ?? unknown(path), attribute.type);
  return withSetting(value, path);
}
