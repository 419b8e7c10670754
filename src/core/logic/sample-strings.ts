import { unique, uniqueBy } from '../collections.js';
import type { Budget } from './budget.js';
import type { Glob, ValueTest } from './value-test.js';

/** For each glob that can still match, its index and how far into it the text may have come. */
type State = readonly (readonly [glob: number, positions: readonly number[]])[];

/** A glob as characters, with null for a star. */
type Tokens = readonly (string | null)[];

/**
 * At least one string for every way in which a string can pass and fail the tests.
 *
 * @param thorough without it, only the obvious strings for patterns, which costs next to nothing
 */
export function sampleStrings(
  tests: readonly ValueTest[],
  budget: Budget,
  thorough: boolean,
): string[] {
  const globs = uniqueBy(
    tests.flatMap((test) => ('globs' in test ? test.globs : [])),
    (glob) => JSON.stringify(glob).toLowerCase(),
  );
  const literals = globs.flatMap((glob) => (glob.length === 1 ? glob : []));
  const taken = new Set(literals.map((literal) => literal.toLowerCase()));
  let other = 'other';
  while (taken.has(other)) other += '-2';
  if (literals.length === globs.length) return [...literals, other];
  const natural = globs.map((glob) => glob.join('example'));
  return [...natural, other, ...(thorough ? walkPatterns(globs, budget) : [])];
}

/** Runs all globs side by side over ever longer texts, keeping a text for each new outcome. */
function walkPatterns(globs: readonly Glob[], budget: Budget): string[] {
  const patterns = globs.map((glob): Tokens =>
    glob.flatMap((part, index) => [...(index > 0 ? [null] : []), ...part.toLowerCase()]),
  );
  const used = new Set(patterns.flat());
  let filler = 'x'.charCodeAt(0);
  while (used.has(String.fromCharCode(filler))) filler = Math.max(filler + 1, 0x4e00);

  const start: State = patterns.map((tokens, index) => [index, skipStars(tokens, 0)]);
  const queue: [string, State][] = [['', start]];
  const seen = new Set<string>();
  const byOutcome = new Map<string, string>();
  for (const [text, state] of queue) {
    const expected = state.flatMap(([glob, at]) => at.flatMap((i) => patterns[glob]?.[i] ?? []));
    for (const char of unique([String.fromCharCode(filler), ...expected])) {
      budget.spend(state.length + 1);
      const next = advance(patterns, state, char);
      const key = JSON.stringify(next);
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push([text + char, next]);
      const matched = next.filter(([glob, at]) => at.includes(patterns[glob]?.length ?? -1));
      const outcome = matched.map(([glob]) => glob).join();
      if (!byOutcome.has(outcome)) byOutcome.set(outcome, text + char);
    }
  }
  return [...byOutcome.values()];
}

function advance(patterns: readonly Tokens[], state: State, char: string): State {
  return state.flatMap(([glob, positions]) => {
    const tokens = patterns[glob] ?? [];
    const reached = positions.flatMap((position) => {
      if (tokens[position] === null) return skipStars(tokens, position);
      return tokens[position] === char ? skipStars(tokens, position + 1) : [];
    });
    // Once past a star, nothing before that star can lead to a match that it cannot.
    const lastStar = Math.max(0, ...reached.filter((position) => tokens[position] === null));
    const next = unique(reached.filter((position) => position >= lastStar)).sort((a, b) => a - b);
    return next.length > 0 ? [[glob, next] as const] : [];
  });
}

function skipStars(tokens: Tokens, position: number): number[] {
  const positions = [position];
  for (let at = position; tokens[at] === null; at++) positions.push(at + 1);
  return positions;
}
