import { groupBy } from '../../core/collections.js';
import type { Gap } from '../../review/types.js';
import { BREAK, code, join, place, prose, some, styled } from '../document.js';
import type { Inline, Notes } from '../document.js';
import { count } from '../words.js';
import { commitOf, findingNote, firstSentence, severity, type ShownFinding } from './findings.js';
import { inBrackets, source } from './names.js';

/** One statement can open a route for dozens of groups. Past these, each gets a line at most. */
const IN_FULL = 2;
const IN_A_LINE = 3;

/** Gaps and blocking findings, which come first and are never folded away. */
export function urgentSections(
  { gaps, findings }: { gaps: readonly Gap[]; findings: readonly ShownFinding[] },
  nameTenancy: boolean,
): Notes[] {
  const blocking = findings.filter(({ blocking, status }) => blocking && status !== 'resolved');
  const alike = groupBy(blocking, (it) =>
    it.statement_text === undefined
      ? it
      : [it.rule, it.severity, it.file ?? it.policy_name, it.line, it.statement_text].join('\n'),
  );
  const items = [...alike.values()].flatMap((all) => {
    const full = all.length > IN_FULL + 1 ? all.slice(0, IN_FULL) : all;
    return [...full.map((it) => findingNote(it, nameTenancy)), ...moreNote(all.slice(full.length))];
  });
  return [
    { title: 'Could not be read', noun: 'gap', display: 'bare', items: gaps.map(gapNote) },
    { title: 'Blocking findings', noun: 'blocking finding', display: 'bare', items },
  ];
}

function moreNote(findings: readonly ShownFinding[]): Inline[][] {
  const [first] = findings;
  if (!first) return [];
  const what = `${count(findings.length, 'more finding')} of this kind from the same statement`;
  const lines = findings.map(({ message, id }) => [prose(message), ' ', styled('small', code(id))]);
  return [
    [
      [
        styled('strong', severity(first.severity), ': ', what),
        inBrackets(source(first, commitOf(first))),
      ],
      some(lines, IN_A_LINE, BREAK),
    ],
  ];
}

function gapNote(gap: Gap): Inline[] {
  const [first, rest] = firstSentence(gap.message);
  return [
    [
      styled('strong', styled('bad', 'Not reviewed'), ': ', prose(first)),
      inBrackets(place(gap, commitOf(gap))),
    ],
    join([rest && prose(rest), prose(gap.hint)], ' '),
  ];
}
