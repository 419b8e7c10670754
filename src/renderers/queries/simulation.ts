import type { Preparation } from '../../review/queries/prepare.js';
import type { SimulationAnswer, SimulationRow } from '../../review/queries/simulate.js';
import { shortPrincipal } from '../../core/tenancy/principal-key.js';
import { BREAK, code, join, place, styled, type Document, type Inline } from '../document.js';
import { inBrackets, source } from '../parts/names.js';
import { missesExpectation, trace } from '../parts/scenarios.js';
import { count, tally } from '../words.js';
import { answerDocument } from './answer.js';
import { renderCsv } from './csv.js';

const RESULTS = { YES: 'Allowed', NO: 'Denied', UNKNOWN: 'Unknown' } as const;

/** @param whole also shows the statements that cover none of the needed permissions */
export function simulationDocument(answer: SimulationAnswer, whole = false): Document {
  const { simulations, conclusion } = answer;
  const failed = simulations.filter(missesExpectation).length;
  const expects = simulations.some(({ expect }) => expect);
  const doubtful = simulations.some(({ result }) => result === 'UNKNOWN');
  const outcomes = tally(
    Object.entries(RESULTS).map(([key, word]) => [
      simulations.filter(({ result }) => result === key).length,
      word.toLowerCase(),
    ]),
  );
  const failures = failed > 0 ? `; ${failed} not as expected` : '';
  const items = simulations.map((row) =>
    note(row, whole, whole || !row.expect || missesExpectation(row) || simulations.length === 1),
  );
  return answerDocument(answer, {
    tone: conclusion === 'failure' ? 'bad' : doubtful ? 'warn' : expects ? 'good' : undefined,
    title: `${count(simulations.length, 'scenario')}: ${outcomes}${failures}`,
    sections: [{ title: '', display: 'bare', noun: 'scenario', items }],
  });
}

export function simulationCsv({ simulations }: SimulationAnswer): string {
  return renderCsv(simulations, [
    'tenancy',
    'name',
    'result',
    'expect',
    'missing_permissions',
    'failure_reason',
    'required_where_fields',
  ]);
}

export function preparationDocument(preparation: Preparation): Document {
  const { principal_key, compartment_path, required_where_fields, statements } = preparation;
  const items = statements.map((row) => [
    code(row.internal_id),
    code(row.statement_text),
    source(row),
  ]);
  const found = count(statements.length, 'statement');
  return answerDocument(preparation, {
    title: `${found} for ${shortPrincipal(principal_key)} in ${compartment_path}`,
    lead: [testedFields(required_where_fields)],
    sections: [
      {
        title: '',
        display: 'bare',
        noun: 'statement',
        columns: ['Id', 'Statement', 'Where'],
        items,
      },
    ],
  });
}

function note(row: SimulationRow, whole: boolean, explained: boolean): Inline[] {
  const { name, result, expect, proposed_grant = [] } = row;
  const expected = missesExpectation(row)
    ? styled(
        'bad',
        `${RESULTS[result]}, but should be ${expect === 'allow' ? 'allowed' : 'denied'}`,
      )
    : styled('good', `${RESULTS[result]}, as expected`);
  const head = [
    styled('strong', expect ? expected : RESULTS[result]),
    ': ',
    name,
    inBrackets(place(row)),
  ];
  if (!explained) return [head];
  const trace_statements = row.trace_statements.filter((it) => whole || it.permissions.length > 0);
  return [
    head,
    trace({ ...row, trace_statements }, 'head'),
    result !== 'YES' && testedFields(row.required_where_fields),
    proposed_grant.length > 0 && [
      'The least that would grant it:',
      BREAK,
      join(proposed_grant.map(code), BREAK),
    ],
  ];
}

export function testedFields(fields: readonly string[]): Inline {
  return fields.length > 0 && ['Conditions test ', join(fields.map(code), ', '), '.'];
}
