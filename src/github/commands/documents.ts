import { InputError } from '../../core/problem.js';
import { code, join, styled, type Document, type Inline } from '../../renderers/document.js';
import { accessTable } from '../../renderers/parts/access.js';
import { namesTenancy } from '../../renderers/parts/context.js';
import { findingNote } from '../../renderers/parts/findings.js';
import { OUTCOMES, trace } from '../../renderers/parts/scenarios.js';
import { answerDocument } from '../../renderers/queries/answer.js';
import { testedFields } from '../../renderers/queries/simulation.js';
import { count } from '../../renderers/words.js';
import type { Basis } from '../../review/queries/basis.js';
import type { Review, ReviewFinding, ScenarioRow } from '../../review/types.js';

const SHORTEST_ID = 4;
const MOST_CHOICES = 10;

/** One request, with a row for each tenancy. */
export function beforeAndAfterDocument({
  rows,
  ...basis
}: Basis & { rows: ScenarioRow[] }): Document {
  const outcome = ({ before, after }: ScenarioRow): string =>
    before === after
      ? `${OUTCOMES[after]} before and after`
      : `${OUTCOMES[before]} before, ${OUTCOMES[after]} after`;
  const side = (row: ScenarioRow, when: 'before' | 'after'): Inline[] => {
    const simulation = row.simulation[when];
    const trace_statements = simulation.trace_statements.filter((it) => it.permissions.length > 0);
    return [
      styled('strong', when === 'before' ? 'Before: ' : 'After: ', OUTCOMES[row[when]]),
      trace({ ...simulation, trace_statements }, when === 'before' ? 'base' : 'head'),
      simulation.result !== 'YES' && testedFields(simulation.required_where_fields),
    ];
  };
  return answerDocument(basis, {
    title: `The request is ${rows.map(outcome).join('; ')}`,
    sections: rows.map((row) => ({
      title: row.name,
      noun: 'trace',
      items: [side(row, 'before'), side(row, 'after')],
    })),
  });
}

/** The findings that `name` picks by rule or by id, and the access that their lines change. */
export function explanationDocument(review: Review, name: string): Document {
  const wanted = name.toLowerCase();
  const found = review.findings.filter(
    ({ id, rule }) => rule === wanted || (wanted.length >= SHORTEST_ID && id.startsWith(wanted)),
  );
  if (found.length === 0) throw noSuchFinding(review, name);
  const access = review.access.filter(({ causes }) =>
    causes.some(
      ({ file, line }) => file && found.some((it) => it.file === file && it.line === line),
    ),
  );
  const named = namesTenancy(review);
  return {
    title: count(found.length, 'finding'),
    lead: [],
    sections: [
      {
        title: 'Findings',
        display: 'bare',
        noun: 'finding',
        items: found.map((finding) => [...findingNote(finding, named), standing(finding)]),
      },
      accessTable(access, named),
    ],
    footer: [],
  };
}

function standing({ status, blocking, rule }: ReviewFinding): Inline {
  if (status === 'resolved') return 'This pull request resolves it.';
  if (!blocking) return 'It does not block the merge.';
  if (rule === 'syntax-error') return 'It blocks the merge until it is fixed.';
  return join(['It blocks the merge unless it is approved:', code('/policy approve REASON')], ' ');
}

function noSuchFinding({ findings }: Review, name: string): InputError {
  const choices = findings.slice(0, MOST_CHOICES).map(({ id, rule }) => `\`${id}\` (${rule})`);
  return new InputError({
    message: `The review has no finding \`${name}\`.`,
    hint: choices.length > 0 ? `It has ${choices.join(', ')}.` : 'It has none at all.',
  });
}
