import type { Basis } from '../../review/queries/basis.js';
import { prose, styled, type Document, type Inline, type Section, type Tone } from '../document.js';
import { contextTables, snapshotNote, staleWarning } from '../parts/context.js';
import { urgentSections } from '../parts/urgent.js';
import { count } from '../words.js';

export interface Outline {
  tone?: Tone;
  title: string;
  lead?: Inline[];
  sections: Section[];
}

/** An answer, after whatever could not be read and before what it rests on. */
export function answerDocument(
  basis: Basis,
  { tone, title, lead = [], sections }: Outline,
): Document {
  const { gaps, not_analysed, caveats } = basis;
  const context = { ...basis, ignored: [], skipped: [], drift: [] };
  const unread = gaps.length + not_analysed.length;
  return {
    tone: unread + caveats.length > 0 && tone !== 'bad' ? 'warn' : tone,
    title,
    lead: [
      ...lead,
      unread > 0 && [
        styled('strong', styled('warn', 'Incomplete:')),
        ` ${count(unread, 'source')} could not be read, and may change this answer.`,
      ],
      ...caveats.map((caveat) => styled('warn', prose(caveat))),
      staleWarning(context),
    ],
    sections: [
      ...urgentSections({ gaps, findings: [] }, false),
      ...sections,
      ...contextTables(context, false),
    ],
    footer: [
      snapshotNote(context),
      basis.snapshots.length === 0 && 'only what the files declare is known',
    ],
  };
}
