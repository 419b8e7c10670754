// RE2 is what Terraform uses, and its time is linear in the text, whatever the pattern.
import { LRUCache } from 'lru-cache';
import type * as Re2 from 're2js';
import { remember } from '../../../core/collections.js';
import { lazyPackage } from '../../documents/lazy-package.js';
import { spend, spendOnText } from '../limits.js';
import { fail, given, notKnown, piecesIn, textIn } from '../values/apply.js';
import { nameOf } from '../values/names.js';
import { cut, flatText, knownText, mapPieces, stringOf } from '../values/text.js';
import { HOLE, isHole, list, map, NULL, type Piece, type Value } from '../values/value.js';
import { rewritten } from './strings.js';
import type { Functions } from './types.js';

const re2 = lazyPackage<typeof Re2>('re2js');
const compiled = new LRUCache<string, Re2.RE2JS>({ max: 200 });

/** A longer pattern is not compiled, and its result is unknown. */
const LONGEST_PATTERN = 2000;

interface Match {
  from: number;
  to: number;
  /** The whole match, then each group. */
  groups: (string | null)[];
  names: Record<string, number>;
}

export const PATTERNS: Functions = {
  regex: ([pattern, value]) => {
    const [first] = matchesOf(textIn(pattern), textIn(value), 1);
    return first ? resultOf(first, value) : fail('the pattern does not match');
  },
  regexall: ([pattern, value]) =>
    list(matchesOf(textIn(pattern), textIn(value)).map((match) => resultOf(match, value))),
  replace: (args) => {
    const [value, search, replacement] = args;
    const [pieces, wanted] = [piecesIn(value), textIn(search)];
    const isPattern = /^\/[^]*\/$/.test(wanted);
    if (value?.kind === 'unknown') notKnown();
    const text = flatText(pieces);
    const matches = isPattern ? matchesOf(wanted.slice(1, -1), text) : occurrences(wanted, text);
    if (pieces.some(isHole) && matches.some(({ groups }) => groups[0]?.includes(HOLE))) notKnown();
    const inserted = (match: Match): readonly Piece[] => {
      const template = isPattern ? knownText(given(replacement)) : undefined;
      return template?.includes('$') ? [{ text: expand(template, match) }] : piecesIn(replacement);
    };
    const spell = (name: string): string =>
      `replace(${name}, ${nameOf(given(search))}, ${nameOf(given(replacement))})`;
    const between = [...matches, { from: text.length }].map(({ from }, at): [number, number] => [
      matches[at - 1]?.to ?? 0,
      from,
    ]);
    spend(matches.length * piecesIn(replacement).length);
    const kept = cut(
      mapPieces(pieces, (it) => it, spell),
      between,
    );
    return stringOf(
      kept.flatMap((part, at) => (matches[at] ? [...part, ...inserted(matches[at])] : part)),
    );
  },
};

export function matchesPattern(pattern: string, text: string): boolean {
  return matchesOf(pattern, text, 1).length > 0;
}

function matchesOf(pattern: string, text: string, limit = Infinity): Match[] {
  const expression = compile(pattern);
  const matcher = expression.matcher(text);
  const names = expression.namedGroups() as Record<string, number>;
  const matches: Match[] = [];
  while (matches.length < limit) {
    // Each search may run to the end of the text.
    spend(((text.length - (matches.at(-1)?.to ?? 0) + 1) * expression.programSize()) / 16);
    if (!matcher.find()) break;
    const [from, to] = [matcher.start(), matcher.end()];
    if (from === to && from === matches.at(-1)?.to) continue;
    const groups = Array.from({ length: expression.groupCount() + 1 }, (_, at) =>
      matcher.group(at),
    );
    matches.push({ from, to, groups, names });
  }
  return matches;
}

function compile(pattern: string): Re2.RE2JS {
  if (pattern.length > LONGEST_PATTERN) notKnown();
  // A repetition may multiply the pattern by up to 1,000.
  spend(pattern.length * (/\{[\d,]*\d{3}/.test(pattern) ? 1000 : 1));
  try {
    return remember<string, Re2.RE2JS>(compiled, pattern, () => re2().RE2JS.compile(pattern));
  } catch (error) {
    if (error instanceof re2().RE2JSException) fail('the pattern is not valid');
    throw error;
  }
}

function occurrences(wanted: string, text: string): Match[] {
  const matches: Match[] = [];
  for (let from = text.indexOf(wanted); from >= 0;) {
    spend(1);
    const to = from + wanted.length;
    matches.push({ from, to, groups: [], names: {} });
    const next = Math.max(to, from + 1);
    from = next > text.length ? -1 : text.indexOf(wanted, next);
  }
  return matches;
}

function resultOf({ groups, names }: Match, source: Value | undefined): Value {
  const values = groups.map((text) => (text === null ? NULL : rewritten(source, text)));
  const named = Object.entries(names).map(([name, at]) => [name, given(values[at])] as const);
  if (named.length > 0) return map(named);
  return values.length > 1 ? list(values.slice(1)) : given(values[0]);
}

function expand(template: string, { groups, names }: Match): string {
  spendOnText(template.length);
  return template.replaceAll(/\$(?:\$|\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    if (name === undefined) return '$';
    const text = groups[/^\d+$/.test(name) ? Number(name) : Number(names[name])] ?? '';
    spendOnText(text.length);
    return text;
  });
}
