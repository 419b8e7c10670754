import type { Origin } from '../../../core/problem.js';
import { parseJson, refuseDuplicateKeys, type DataPath } from '../../document.js';
import { isMapping } from '../../documents/values.js';
import { textExpression, type Block, type Body, type Expression } from './ast.js';
import { lazyAttribute } from './outline.js';
import { parseTemplate } from './parse.js';
import { notHcl } from './tokens.js';

/** JSON does not show which objects are blocks. These are, with so many labels. */
const TOP_BLOCKS = new Map(
  Object.entries({
    resource: 2,
    data: 2,
    module: 1,
    variable: 1,
    output: 1,
    provider: 1,
    locals: 0,
  }),
);
const NO_BLOCKS = new Map<string, number>();
const INNER_BLOCKS = new Map(Object.entries({ dynamic: 1, content: 0 }));
const COMMENT = '//';

/** A `.tf.json` file, or with `form: 'values'` a `.tfvars.json` file. Throws an InputError. */
export function outlineJson(text: string, file: string, form: 'module' | 'values'): Body {
  const document = parseJson(text, file);
  // In a module, a repeated key is one more block, which `JSON.parse` would drop.
  const duplicates = document.duplicateKeys().filter(({ path }) => path.at(-1) !== COMMENT);
  if (form === 'module') refuseDuplicateKeys(duplicates, file);
  const at = (path: DataPath): Origin => ({ file, line: document.lineOf(path) });

  const entriesAt = (value: unknown, path: DataPath): [string, unknown][] => {
    if (!isMapping(value)) throw notHcl('an object is expected', at(path));
    return Object.entries(value).filter(([key]) => key !== COMMENT);
  };

  function readBody(
    value: unknown,
    path: DataPath,
    types: Map<string, number>,
    raw: boolean,
  ): Body {
    const body: Body = { attributes: new Map(), blocks: [] };
    for (const [name, inner] of entriesAt(value, path)) {
      const here = [...path, name];
      const labels = types.get(name);
      const parse = (): Expression => readValue(inner, here, raw);
      if (labels === undefined) body.attributes.set(name, lazyAttribute(at(here), parse));
      else body.blocks = body.blocks.concat(readBlocks(name, inner, here, [], labels));
    }
    return body;
  }

  function readBlocks(
    type: string,
    value: unknown,
    path: DataPath,
    labels: string[],
    wanted: number,
  ): Block[] {
    if (Array.isArray(value)) {
      return value.flatMap((one, index) => readBlocks(type, one, [...path, index], labels, wanted));
    }
    if (labels.length < wanted) {
      return entriesAt(value, path).flatMap(([label, inner]) =>
        readBlocks(type, inner, [...path, label], [...labels, label], wanted),
      );
    }
    const nests = type === 'resource' || type === 'dynamic';
    const body = readBody(value, path, nests ? INNER_BLOCKS : NO_BLOCKS, type === 'variable');
    return [{ type, labels, origin: at(path), ...body }];
  }

  /** Strings are templates, unless `raw`. */
  function readValue(value: unknown, path: DataPath, raw: boolean): Expression {
    const origin = at(path);
    if (typeof value === 'string') {
      if (!raw && /[$%]\{/.test(value)) return onOneLine(parseTemplate(value, origin), origin);
      return textExpression(value, /["\\\n\t]/.test(value) ? origin : { ...origin, literal: true });
    }
    if (Array.isArray(value)) {
      const items = value.map((item, index) => readValue(item, [...path, index], raw));
      return { kind: 'tuple', items, origin };
    }
    if (!isMapping(value))
      return { kind: 'constant', value: value as null | boolean | number, origin };
    const members = Object.entries(value).map(([key, inner]) => ({
      key: readValue(key, [...path, key], raw),
      value: readValue(inner, [...path, key], raw),
    }));
    return { kind: 'object', members, origin };
  }

  return readBody(
    document.value,
    [],
    form === 'module' ? TOP_BLOCKS : NO_BLOCKS,
    form === 'values',
  );
}

/** A JSON string stands on one line, however many `\n` it holds. */
function onOneLine(expression: Expression, origin: Origin): Expression {
  const replace = (key: string, value: unknown): unknown => (key === 'origin' ? origin : value);
  return JSON.parse(JSON.stringify(expression, replace)) as Expression;
}
