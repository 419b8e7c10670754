import { nearest } from '../../core/nearest.js';

/** The key or value that a word most likely misspells, shortens or lengthens. */
export function nearestSpelling(word: string, choices: readonly string[]): string | undefined {
  const plain = word.toLowerCase();
  return (
    nearest(word, choices) ??
    choices.find((choice) => choice.split('_').includes(plain) || plain.includes(choice))
  );
}
