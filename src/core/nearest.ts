import { distance } from 'fastest-levenshtein';

/** The choice that a word most likely misspells, if any is near enough. Case does not count. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const plain = word.toLowerCase();
  let best: { choice: string; slips: number } | undefined;
  for (const choice of choices) {
    const allowed = Math.min(Math.max(2, choice.length / 3), (best?.slips ?? Infinity) - 1);
    if (Math.abs(choice.length - plain.length) > allowed) continue;
    const slips = distance(plain, choice.toLowerCase());
    if (slips <= allowed && slips < choice.length) best = { choice, slips };
  }
  return best?.choice;
}
