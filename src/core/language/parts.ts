// A tenancy's statements combine a few hundred subjects, actions, locations and conditions. Each
// such part is parsed once, in a statement that is otherwise fixed, and its tree is shared.
import { memoize } from '../memoize.js';
import type { Rule, Syntax } from './ast.js';

/** Plain text only: with a symbol or a comment, what a part means can depend on the others. */
const PARTS =
  /^((?:allow|deny) [^$]{1,2000}) to ((?:inspect|read|use|manage) [\w-]+) in (tenancy|compartment (?:id )?[\w.:-]+)$/i;

/** In characters: about 50,000 parts of each kind. */
const CACHE_SIZE = 4_000_000;

/** Gives what `parse` would give, or nothing when the text has to go through `parse` itself. */
export function byParts(
  parse: (text: string) => Syntax | undefined,
): (text: string) => Rule | undefined {
  const reader = (frame: (part: string) => string): ((part: string) => Rule | null) =>
    memoize(CACHE_SIZE, (part) => {
      const rule = part.includes('//') ? undefined : parse(frame(part));
      return rule?.kind === 'local' && !rule.condition ? rule : null;
    });
  const opening = reader((part) => `${part} to read x in tenancy`);
  const action = reader((part) => `allow any-user to ${part} in tenancy`);
  const location = reader((part) => `allow any-user to read x in ${part}`);
  return (text) => {
    const parts = PARTS.exec(text);
    if (!parts) return undefined;
    const who = opening(parts[1] ?? '');
    const what = action(parts[2] ?? '');
    const where = location(parts[3] ?? '');
    if (!who || !what || !where) return undefined;
    const { kind, effect, subject } = who;
    return { kind, effect, subject, action: what.action, location: where.location };
  };
}
