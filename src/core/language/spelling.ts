import { distance } from 'fastest-levenshtein';
import type { Token } from 'antlr4ng';
import { cite, refuse, spanOf, textOf } from './refusal.js';

const HYPHENATED = /^(dynamic group|any (user|group|tenancy)|all resources|\S+ family)$/i;

/** Refuses two words that should be one. */
export function checkHyphen(first: Token, second: Token): void {
  const words = `${textOf(first)} ${textOf(second)}`;
  if (!HYPHENATED.test(words)) return;
  refuse(
    spanOf(first, second),
    `${cite(words)} lacks its hyphen.`,
    `Write ${cite(words.replace(' ', '-'))}.`,
  );
}

/** Refuses a word that is one of the keywords misspelt, or run together with the next word. */
export function checkSpelling(found: Token, keywords: readonly string[]): void {
  const word = textOf(found);
  const lower = word.toLowerCase();
  if (keywords.includes(lower)) return;
  const slips = (keyword: string): number => distance(lower, keyword) / keyword.length;
  const [nearest = ''] = keywords.toSorted((a, b) => slips(a) - slips(b));
  const joined = keywords.find((keyword) => lower.startsWith(keyword));
  const rest = word.slice(joined?.length);
  if (joined && /^\p{L}./u.test(rest)) {
    refuse(
      found,
      `${cite(found)} runs \`${joined}\` and ${cite(rest)} together.`,
      `Add a space: ${cite(`${joined} ${rest}`)}.`,
    );
  }
  if (slips(nearest) <= 0.4) {
    refuse(found, `${cite(found)} is not a keyword.`, `Did you mean \`${nearest}\`?`);
  }
}
