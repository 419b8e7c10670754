import { remember } from '../collections.js';
import { knownParts } from '../symbol.js';

/** The literal text around a pattern's stars. One part is a plain string. */
export type Glob = readonly string[];

/** A question about one value. Matching ignores case; time bounds are canonical text. */
export type ValueTest =
  | { kind: 'any' }
  | { kind: 'matches' | 'outside'; globs: readonly Glob[] }
  | { kind: 'before' | 'after'; bound: string }
  | { kind: 'between'; from: string; to: string };

export function passes(test: ValueTest, value: string): boolean {
  switch (test.kind) {
    case 'any':
      return true;
    case 'matches':
    case 'outside':
      return matchesSome(test.globs, value) === (test.kind === 'matches');
    case 'before':
      return value < test.bound;
    case 'after':
      return value > test.bound;
    case 'between':
      return test.from <= test.to
        ? value >= test.from && value <= test.to
        : value >= test.from || value <= test.to;
  }
}

const indexes = new WeakMap<readonly Glob[], { literals: Set<string>; patterns: Glob[] }>();

function matchesSome(globs: readonly Glob[], value: string): boolean {
  const { literals, patterns } = remember(indexes, globs, () => {
    const lowered = globs.map(lower);
    return {
      literals: new Set(lowered.flatMap((glob) => (glob.length === 1 ? glob : []))),
      patterns: lowered.filter((glob) => glob.length > 1),
    };
  });
  const text = value.toLowerCase();
  return literals.has(text) || patterns.some((glob) => fits(glob, text));
}

export function globMatches(glob: Glob, value: string): boolean {
  return fits(lower(glob), value.toLowerCase());
}

function lower(glob: Glob): Glob {
  return glob.map((part) => part.toLowerCase());
}

function fits(parts: Glob, text: string): boolean {
  const [first = ''] = parts;
  if (parts.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts.slice(1, -1)) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  const last = parts.at(-1) ?? '';
  return text.length - last.length >= position && text.endsWith(last);
}

/** Whether some values of their symbols could make two texts the same. It errs toward yes. */
export function mayEqual(a: string, b: string): boolean {
  const [left, right] = [knownParts(a.toLowerCase()), knownParts(b.toLowerCase())];
  if (right.length === 1) return globMatches(left, b);
  if (left.length === 1) return globMatches(right, a);
  const [leftStart = '', rightStart = ''] = [left[0], right[0]];
  const [leftEnd = '', rightEnd = ''] = [left.at(-1), right.at(-1)];
  return (
    (leftStart.startsWith(rightStart) || rightStart.startsWith(leftStart)) &&
    (leftEnd.endsWith(rightEnd) || rightEnd.endsWith(leftEnd))
  );
}

export function testKey(test: ValueTest): string {
  if (!('globs' in test)) return Object.values(test).join(' ');
  const globs = test.globs.map((glob) => JSON.stringify(glob).toLowerCase());
  return test.kind + [...new Set(globs)].sort().join('');
}
