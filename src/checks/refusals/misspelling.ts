import { distance } from 'fastest-levenshtein';
import { parseStatement } from '../../core/language/parse.js';
import { nearest } from '../../core/nearest.js';
import type { Statement } from '../../core/tenancy/types.js';
import type { Report } from '../strategy.js';
import { cite } from '../wording.js';

/** OCI has many real names that are a letter or two apart, such as `osms-…` and `osmh-…`. */
export function likelyMeant(word: string, choices: Iterable<string>): string | undefined {
  const meant = nearest(word, choices);
  if (!meant) return undefined;
  const [a, b] = [word.toLowerCase(), meant.toLowerCase()];
  if (distance(a, b) > 2 || Math.abs(a.length - b.length) > 1) return undefined;
  const [ours, theirs] = [a.split(/[-_.]/), b.split(/[-_.]/)];
  const letters = (text: string): string => [...text].sort().join('');
  const otherAcronym = ours.some((part, at) => {
    const other = theirs[at] ?? '';
    return part.length <= 4 && part.length === other.length && letters(part) !== letters(other);
  });
  return otherAcronym && ours.length === theirs.length ? undefined : meant;
}

/**
 * The statement with one word replaced, unless that word also stands where it may mean something else.
 *
 * @param before what must precede the word, as a regular expression
 */
export function respell(
  { text }: Statement,
  wrong: string,
  right: string,
  before = '',
): Report['fix'] {
  const escaped = wrong.replaceAll(/[^\w-]/g, (it) => (it < '\x80' ? `\\${it}` : it));
  const word = new RegExp(`(?<=${before})(?<![\\w.-])${escaped}(?![\\w.-])`, 'gi');
  const edited = text.replace(word, () => right);
  if (text.match(word)?.length !== 1 || !parseStatement(edited).ok) return undefined;
  return { description: `Write ${cite(right)}.`, replacement: [edited] };
}
