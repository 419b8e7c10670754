// A tenancy's thousands of statements come in few shapes: with the names taken out, most read
// `allow group _ to read _ in compartment _`. So the parser runs once a shape, on stand-in names,
// and each text gets that tree with its own names put back. Nothing here knows the grammar's rules.
import { memoize } from '../memoize.js';
import type { Parsed } from './ast.js';
import { KEYWORDS } from './words.js';

/**
 * A run of characters that the lexer and the tree builders treat like any other such run. What
 * they do tell apart stays in the shape: keywords, an OCID's prefix, a word's first dot, and
 * digits beside that dot.
 */
const NAME = new RegExp(
  [
    String.raw`(?<=\.)[a-z][\w.-]*`,
    String.raw`(?<![\w-])(?!(?:${KEYWORDS.join('|')}|ocidv?1)(?![\w-]))[a-z][\w-]*`,
    String.raw`(?<![\w.-])\d[\w-]*(?![\w.$-])`,
  ].join('|'),
  'gi',
);

/** Beyond ASCII, changing a word's case is not the same as changing that of its parts. */
const PLAIN = /^[\t\n\r -~]{1,4000}$/;
const GAP = '\0';

/** In mixed case, so that the tree shows whether the builders changed the name's case. */
const STAND_IN = 'Slot';
const STAND_INS = /(slot\d+)_/i;

/** In characters: about 5,000 shapes. */
const CACHE_SIZE = 500_000;

type Fill<T> = (names: readonly string[]) => T;

/** Gives what `parse` would give, or nothing when the text has to go through `parse` itself. */
export function byShape<T>(parse: (text: string) => Parsed<T>): (text: string) => T | undefined {
  const templateOf = memoize(CACHE_SIZE, (shape): Fill<T | undefined> => {
    let count = 0;
    const parsed = parse(shape.replaceAll(GAP, () => `${STAND_IN}${count++}_`));
    const usable = parsed.ok && !STAND_INS.test(shape);
    return usable ? (template(parsed.value) as Fill<T>) : () => undefined;
  });
  return (text) =>
    PLAIN.test(text) ? templateOf(text.replace(NAME, GAP))(text.match(NAME) ?? []) : undefined;
}

function template(node: unknown): Fill<unknown> {
  if (typeof node === 'string') return textTemplate(node);
  if (Array.isArray(node)) {
    const items = node.map(template);
    return (names) => items.map((item) => item(names));
  }
  const fields = Object.entries(node as object)
    .filter(([, value]) => STAND_INS.test(JSON.stringify(value)))
    .map(([key, value]) => ({ key, fill: template(value) }));
  return (names) => {
    const copy: Record<string, unknown> = { ...(node as object) };
    for (const { key, fill } of fields) copy[key] = fill(names);
    return copy;
  };
}

function textTemplate(text: string): Fill<string> {
  const parts = text.split(STAND_INS).flatMap((part, at): Fill<string>[] => {
    if (at % 2 === 1) return [nameTemplate(part)];
    return part === '' ? [] : [() => part];
  });
  const [only] = parts;
  return only && parts.length === 1 ? only : (names) => parts.map((part) => part(names)).join('');
}

function nameTemplate(standIn: string): Fill<string> {
  const index = Number(standIn.slice(STAND_IN.length));
  const name: Fill<string> = (names) => names[index] ?? '';
  if (standIn.startsWith(STAND_IN)) return name;
  const lower = standIn === standIn.toLowerCase();
  return lower ? (names) => name(names).toLowerCase() : (names) => name(names).toUpperCase();
}
