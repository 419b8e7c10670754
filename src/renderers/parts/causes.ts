import type { Cause } from '../../core/access/types.js';
import { groupBy, unique, uniqueBy } from '../../core/collections.js';
import { BREAK, join, place, prose, some, type Inline } from '../document.js';
import { source } from './names.js';

const MOST_CAUSES = 3;

const KINDS: Record<Cause['kind'], string> = {
  allow: '',
  deny: 'deny',
  define: 'define',
  compartment: 'compartment',
  membership: 'membership',
  'matching-rule': 'matching rule',
};

/** What changed, a line each. If nothing did, the statements that give the access. */
export function describeCauses(causes: readonly Cause[]): Inline {
  const changed = causes.filter((cause) => cause.change !== 'unchanged');
  const alike = groupBy(changed.length > 0 ? changed : causes, (cause) =>
    cause.file && cause.line && !inWords(cause)
      ? JSON.stringify([cause.file, cause.kind, cause.change])
      : cause,
  );
  const lines = [...alike.values()].flatMap(describeAlike);
  return some(
    uniqueBy(lines, (line) => JSON.stringify(line)),
    MOST_CAUSES,
    BREAK,
  );
}

function inWords({ kind, text }: Cause): string | undefined {
  return kind === 'compartment' || kind === 'membership' ? text : undefined;
}

/** Causes that differ only in their line. Neighbouring lines are one range. */
function describeAlike(causes: Cause[]): Inline[] {
  const [cause] = causes;
  if (!cause) return [];
  const { kind, change, file } = cause;
  const commit = change === 'removed' ? 'base' : 'head';
  const words = inWords(cause);
  if (words) return [join([source(cause, commit), prose(words)], ' ')];
  const ranges = rangesOf(causes.flatMap(({ line }) => line ?? [])).flatMap(([line, lastLine]) => {
    const start = place({ file, line }, commit);
    return start ? { ...start, ...(lastLine > line && { lastLine }) } : [];
  });
  return (ranges.length > 0 ? ranges : [source(cause, commit)]).map((at) =>
    join([at, KINDS[kind], change !== 'unchanged' && change], ' '),
  );
}

function rangesOf(lines: number[]): [number, number][] {
  const ranges: [number, number][] = [];
  for (const line of unique(lines).sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
