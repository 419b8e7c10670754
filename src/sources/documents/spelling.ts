import { closest, distance } from 'fastest-levenshtein';

/** The choice that a word most likely misspells, if any is near enough. */
export function nearestSpelling(word: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0) return undefined;
  const plain = word.toLowerCase();
  const nearest = closest(plain, choices);
  if (distance(plain, nearest) <= Math.max(2, nearest.length / 3)) return nearest;
  return choices.find((choice) => choice.split('_').includes(plain) || plain.includes(choice));
}
