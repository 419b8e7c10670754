import type { Simulation, TraceStatement } from '../../core/simulation/types.js';
import type { Outcome, ScenarioRow } from '../../review/types.js';
import {
  BREAK,
  code,
  detail,
  join,
  place,
  prose,
  some,
  styled,
  verbatim,
  type Inline,
  type Place,
  type Table,
} from '../document.js';
import { tally } from '../words.js';
import { inBrackets, source } from './names.js';

export const OUTCOMES: Record<Outcome, string> = {
  allow: 'allowed',
  deny: 'denied',
  unknown: 'unknown',
};
/** Scenarios that pass as they did before are shown in a terminal only up to this many. */
const FEW = 5;
const RESULTS: Record<Simulation['result'], Outcome> = {
  YES: 'allow',
  NO: 'deny',
  UNKNOWN: 'unknown',
};

const STATUSES: Record<ScenarioRow['status'], Inline> = {
  failed: styled('bad', 'Fails'),
  'already-failing': styled('warn', 'Already failing'),
  passed: styled('good', 'Passes'),
  'no-expectation': styled('muted', 'No expectation'),
};

export function failedScenarioNote(row: ScenarioRow): Inline[] {
  const title = styled('strong', styled('bad', 'Scenario fails'), ': ', row.name);
  return [[title, inBrackets(place(row))], ...scenarioFailure(row)];
}

/** What happened instead, why, and what would repair it. */
export function scenarioFailure(row: ScenarioRow): Inline[] {
  const { before, after, expect, simulation, proposed_grant = [] } = row;
  const now = before === after ? `is ${OUTCOMES[after]}` : `is now ${OUTCOMES[after]}`;
  const granted = simulation.after.trace_statements
    .filter((statement) => statement.passed && statement.action === 'allow')
    .map((statement) => source(statement));
  const reason =
    after === 'allow'
      ? granted.length > 0 && ['Granted by ', some(granted, 3), '.']
      : prose(simulation.after.failure_reason);
  return [
    join([expect && `It should be ${OUTCOMES[expect]}, but ${now}.`, reason], ' '),
    proposed_grant.length > 0 && [
      'The least that would grant it:',
      BREAK,
      some(proposed_grant.map(verbatim), 4, BREAK),
    ],
  ];
}

export function scenarioTable(rows: readonly ScenarioRow[]): Table {
  const having = (status: ScenarioRow['status']): number =>
    rows.filter((row) => row.status === status).length;
  const rank = (row: ScenarioRow): number =>
    row.status === 'failed' ? 0 : row.before !== row.after ? 1 : row.status === 'passed' ? 3 : 2;
  return {
    title: 'Scenarios',
    note: tally([
      [having('failed'), having('failed') === 1 ? 'fails' : 'fail'],
      [having('passed'), having('passed') === 1 ? 'passes' : 'pass'],
      [having('already-failing'), 'already failing'],
      [having('no-expectation'), 'with no expectation'],
      [rows.filter((row) => row.before !== row.after).length, 'changed'],
    ]),
    display: 'folded',
    noun: 'scenario',
    glance: Math.max(rows.filter((row) => rank(row) < 3).length, FEW),
    columns: ['Result', 'Scenario', 'Before', 'After', 'Where'],
    items: rows
      .toSorted((a, b) => rank(a) - rank(b))
      .map((row) => [
        STATUSES[row.status],
        [
          row.name,
          detail('Trace before', trace(row.simulation.before, 'base')),
          detail('Trace after', trace(row.simulation.after, 'head')),
        ],
        OUTCOMES[row.before],
        row.before === row.after ? OUTCOMES[row.after] : styled('strong', OUTCOMES[row.after]),
        place(row),
      ]),
  };
}

export function missesExpectation({ result, expect }: Simulation): boolean {
  return expect !== undefined && RESULTS[result] !== expect;
}

/** Scenarios that ran on one tenancy, with no before and after. */
export function simulationTable(simulations: readonly Simulation[]): Table {
  const failed = simulations.filter(missesExpectation);
  const others = simulations.filter((simulation) => !missesExpectation(simulation));
  const row = (simulation: Simulation, status: ScenarioRow['status']): Inline[] => [
    STATUSES[status],
    [
      simulation.name,
      status === 'failed' && simulation.failure_reason && [BREAK, prose(simulation.failure_reason)],
      detail('Trace', trace(simulation, 'head')),
    ],
    simulation.expect && OUTCOMES[simulation.expect],
    OUTCOMES[RESULTS[simulation.result]],
  ];
  return {
    title: 'Scenarios',
    note: failed.length > 0 ? `${failed.length} failing` : String(simulations.length),
    display: failed.length > 0 ? undefined : 'folded',
    noun: 'scenario',
    columns: ['Result', 'Scenario', 'Expected', 'Outcome'],
    items: [
      ...failed.map((simulation) => row(simulation, 'failed')),
      ...others.map((simulation) =>
        row(simulation, simulation.expect ? 'passed' : 'no-expectation'),
      ),
    ],
  };
}

export function trace(simulation: Simulation, commit: Place['commit']): Inline {
  const { required_permissions, failure_reason, trace_statements } = simulation;
  const lines = [
    required_permissions.length > 0 && ['Needs ', join(required_permissions.map(code), ', '), '.'],
    prose(failure_reason),
    ...trace_statements.map((statement) => [
      effect(statement),
      ' ',
      code(statement.statement_text),
      inBrackets(source(statement, commit)),
      statement.fail_reason && [' ', prose(statement.fail_reason)],
    ]),
  ];
  return join(lines, BREAK);
}

function effect({ passed, action }: TraceStatement): Inline {
  if (passed === null) return styled('warn', 'May apply');
  if (!passed) return styled('muted', 'Does not apply');
  return action === 'allow' ? styled('good', 'Grants') : styled('bad', 'Denies');
}
