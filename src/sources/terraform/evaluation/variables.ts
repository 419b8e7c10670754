import { convert, readType } from '../../hcl/convert.js';
import { evaluate } from '../../hcl/evaluate.js';
import { conceal } from '../../hcl/functions/conversions.js';
import type { Files, Scope } from '../../hcl/scope.js';
import type { Block } from '../../hcl/syntax/ast.js';
import { lift } from '../../hcl/values/choice.js';
import { testOf } from '../../hcl/values/conditions.js';
import { fromPlain } from '../../hcl/values/plain.js';
import { knownText, stringOf } from '../../hcl/values/text.js';
import { HOLE, NULL, unknown, withSetting, type Item, type Value } from '../../hcl/values/value.js';
import { PLACEHOLDER } from '../../landing-zone/part.js';
import { argumentOf } from './copies.js';
import type { Copy, Instance } from './types.js';

const NO_FILES: Files = { read: () => undefined, list: () => undefined };

export function variableValue(block: Block, address: string, instance: Instance): Value {
  const scope = constantScope(instance.run.files);
  const setting = (name: string): Value | undefined => argumentOf({ block, scope }, name);
  const isOn = (name: string, fallback: boolean): boolean => {
    const value = setting(name);
    return value ? testOf(value).ifTrue !== undefined : fallback;
  };
  const type = readType(block.attributes.get('type')?.expression(), scope);
  const fallback = (): Value => {
    const written = setting('default');
    if (written === undefined) return convert(unknown(address), type);
    const value = convert(withPlaceholders(written), type);
    if (instance.caller === undefined) return overridable(value, address);
    return value.kind === 'bool' ? withSetting(value, address, true) : blank(value, address);
  };

  const [name = ''] = block.labels;
  const given = instance.caller
    ? inputValue(name, address, instance.caller.call)
    : rootValue(name, address, instance, scope);
  const filled = (it: Value = NULL): Value => (it.kind === 'null' ? fallback() : convert(it, type));
  const value = !given
    ? fallback()
    : isOn('nullable', true)
      ? convert(given, type)
      : lift([given], ([it]) => filled(it));
  return isOn('sensitive', false) || isOn('ephemeral', false) ? conceal(value, address) : value;
}

/** A root's variable whose block is missing, or is in a broken file, can still be given a value. */
export function undeclaredValue(address: string, instance: Instance): Value | undefined {
  if (instance.caller || !address.startsWith('var.')) return undefined;
  return rootValue(
    address.slice('var.'.length),
    address,
    instance,
    constantScope(instance.run.files),
  );
}

/** Where nothing can be referred to, as in a default or a variable file. */
export function constantScope(files: Files = NO_FILES): Scope {
  return {
    files,
    resolve: (name, attributes) => ({
      value: unknown([name, ...attributes].join('.')),
      taken: attributes.length,
    }),
  };
}

/** An example leaves an OCID empty for its reader to fill in. Any other empty input is meant. */
function inputValue(name: string, address: string, call: Copy): Value | undefined {
  const value = argumentOf(call, name);
  return value && /_(?:oc)?id$/.test(name) ? blank(value, address) : value;
}

function rootValue(
  name: string,
  address: string,
  { run }: Instance,
  scope: Scope,
): Value | undefined {
  const { variables, varFiles } = run.deployment;
  if (Object.hasOwn(variables, name)) return fromPlain(variables[name]);
  const written = varFiles.map(({ body }) => body.attributes.get(name)).findLast(Boolean);
  return written && blank(withPlaceholders(evaluate(written.expression(), scope)), address);
}

/** The attributes are marked too, so that they stay settings when the object is merged. */
function overridable(value: Value, name: string): Value {
  if (value.kind !== 'map') return withSetting(value, name);
  const entries = [...value.entries].map(
    ([key, entry]) =>
      [key, { ...entry, value: withSetting(entry.value, `${name}.${key}`) }] as const,
  );
  return withSetting({ ...value, entries: new Map(entries) }, name);
}

/** `compartment_ocid = ""` is waiting to be filled in. */
function blank(value: Value, name: string): Value {
  return value.kind === 'string' && value.pieces.length === 0
    ? stringOf([{ text: '', symbol: name }])
    : value;
}

/** Samples mark what is to be filled in as `<group-name>`, or as `## GROUP NAME ##`. */
export function withPlaceholders(value: Value): Value {
  const inner = <T extends Item>(item: T): T => ({ ...item, value: withPlaceholders(item.value) });
  if (value.kind === 'list') return { ...value, items: value.items.map(inner) };
  if (value.kind === 'map') {
    return { ...value, entries: new Map([...value.entries].map(([key, it]) => [key, inner(it)])) };
  }
  const written = (value.kind === 'string' && knownText(value)) || '';
  const parts = written.replace(/^##+ ?([\w .:/-]{1,200}?) ?#*$/, '<$1>').split(PLACEHOLDER);
  if (parts.length < 2) return value;
  const origin = value.origin && { file: value.origin.file, line: value.origin.line };
  const pieces = parts.map((text, at) =>
    at % 2 ? { text: HOLE, symbol: text, origin } : { text, origin },
  );
  return stringOf(pieces.filter(({ text }) => text !== ''));
}
