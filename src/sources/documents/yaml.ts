import { isAlias, isMap, isNode, isSeq, LineCounter, parseAllDocuments } from 'yaml';
import type * as Yaml from 'yaml';
import { InputError } from '../../core/problem.js';
import { describeSize, MAX_ALIASED_VALUES, MAX_NESTING, MAX_YAML_BYTES } from '../limits.js';
import { lineIn, nestedTooDeeply, type Place } from './place.js';
import type { DataPath, Document, DuplicateKey } from './types.js';

export interface YamlOptions {
  /** Keeps as text a number that would print differently, such as `1.10` or `007`. */
  exactNumbers?: boolean;
}

interface Built extends Place {
  value: unknown;
  parts?: Map<string | number, Built>;
  /** How many values it holds once its aliases are written out. */
  size: number;
}

interface Context extends YamlOptions {
  file: string;
  lineAt(offset: number): number;
  anchors: Map<string, { target: Built; path: DataPath }>;
  anchorKeys: Set<unknown>;
  duplicates: DuplicateKey[];
  budget: { aliasedValues: number };
}

/** The documents of a YAML text, without the empty ones. Throws an InputError if it is broken. */
export function parseYaml(text: string, file: string, options: YamlOptions = {}): Document[] {
  if (text.length > MAX_YAML_BYTES) {
    const message = `This YAML file is larger than ${describeSize(MAX_YAML_BYTES)}.`;
    throw new InputError({ message, hint: 'Split it, or write it as JSON.', file, line: 1 });
  }
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const budget = { aliasedValues: MAX_ALIASED_VALUES };
  const settings = { lineCounter, prettyErrors: false, uniqueKeys: false };

  return [...parseAllDocuments(text, settings)].flatMap(({ contents, errors: [error] }) => {
    if (error !== undefined) throw notYaml(error, file, lineAt(error.pos[0]));
    const duplicates: DuplicateKey[] = [];
    const [anchors, anchorKeys] = [new Map(), new Set()];
    const context = { ...options, file, lineAt, anchors, anchorKeys, duplicates, budget };
    const root = build(contents, [], context);
    if (root.value === null) return [];
    const lineOf = (path: DataPath): number => lineIn(root, path);
    return { value: root.value, lineOf, duplicateKeys: () => duplicates, anchorKeys };
  });
}

function notYaml(error: Yaml.YAMLError, file: string, line: number): InputError {
  if (error.code === 'RESOURCE_EXHAUSTION') return nestedTooDeeply(file, line);
  return new InputError({
    message: `This is not valid YAML: ${error.message.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase())}.`,
    hint: 'Check the indentation, and put quotes around text that holds `: ` or ` #`.',
    file,
    line,
  });
}

// The package's own `toJS` keeps no lines, and limits how often an alias is used, not what it costs.
function build(node: unknown, path: DataPath, context: Context): Built {
  if (!isNode(node)) return { value: null, line: 1, size: 1 };
  const line = context.lineAt(node.range?.[0] ?? 0);
  if (path.length > MAX_NESTING) throw nestedTooDeeply(context.file, line);
  if (isAlias(node)) return expand(node.source, line, context);

  let built: Built;
  if (isMap(node)) {
    const parts = buildEntries(node, path, context);
    const value = Object.fromEntries([...parts].map(([key, part]) => [key, part.value]));
    built = collection(value, line, parts);
  } else if (isSeq(node)) {
    const items = node.items.map((item, index) => build(item, [...path, index], context));
    const value = items.map((item) => item.value);
    built = collection(value, line, new Map(items.entries()));
  } else {
    built = { value: scalarValue(node, context), line, size: 1 };
  }
  if (node.anchor !== undefined) context.anchors.set(node.anchor, { target: built, path });
  return built;
}

function collection(value: unknown, line: number, parts: Map<string | number, Built>): Built {
  return { value, line, parts, size: [...parts.values()].reduce((sum, { size }) => sum + size, 1) };
}

function scalarValue({ value, source }: Yaml.Scalar, { exactNumbers }: Context): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && (!exactNumbers || String(value) === source)) return value;
  return source;
}

function buildEntries(map: Yaml.YAMLMap, path: DataPath, context: Context): Map<string, Built> {
  const entries = new Map<string, Built>();
  const merged: Built[] = [];
  for (const pair of map.items) {
    const { value: name, line } = build(pair.key, path, context);
    const key = typeof name === 'string' ? name : JSON.stringify(name);
    const part = build(pair.value, [...path, key], context);
    if (key === '<<' && part.parts !== undefined) {
      for (const source of Array.isArray(part.value) ? part.parts.values() : [part]) {
        merged.push(source);
      }
      continue;
    }
    const firstLine = entries.get(key)?.line;
    if (firstLine !== undefined) context.duplicates.push({ path: [...path, key], line, firstLine });
    entries.set(key, { ...part, line });
  }
  for (const [key, part] of merged.flatMap(({ parts }) => [...(parts ?? [])])) {
    if (!entries.has(String(key))) entries.set(String(key), part);
  }
  return entries;
}

function expand(anchor: string, line: number, context: Context): Built {
  const { anchors, anchorKeys, budget, file } = context;
  const { target, path } = anchors.get(anchor) ?? {};
  if (target === undefined) {
    const message = `The alias \`*${anchor}\` has no finished anchor before it.`;
    const hint = `Define \`&${anchor}\` first, or put quotes around text that starts with \`*\`.`;
    throw new InputError({ message, hint, file, line });
  }
  anchorKeys.add(path?.[0]);
  budget.aliasedValues -= target.size;
  if (budget.aliasedValues < 0) {
    const message = `The aliases stand for more than ${MAX_ALIASED_VALUES.toLocaleString('en')} values.`;
    throw new InputError({ message, hint: 'Use fewer aliases inside anchors.', file, line });
  }
  return target;
}
