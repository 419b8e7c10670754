import { simulate } from '../core/simulation/simulate.js';
import type { Scenario, Simulation } from '../core/simulation/types.js';
import type { Located } from '../sources/types.js';
import { requestKey } from './judge/declared.js';
import { proposeGrant } from './propose-grant.js';
import type { Outcome, ScenarioRow } from './types.js';
import type { Change } from './workspace/change.js';
import { tenancyOf, type Site } from './workspace/site.js';
import { joinLooseSites, sitesFor } from './workspace/targets.js';

const OUTCOMES: Record<Simulation['result'], Outcome> = {
  YES: 'allow',
  NO: 'deny',
  UNKNOWN: 'unknown',
};

export function meetsExpectation({ result, expect }: Simulation): boolean {
  return expect === undefined || OUTCOMES[result] === expect;
}

/** One simulation for each tenancy that the scenario is about. */
export function runScenario(located: Located<Scenario>, sites: readonly Site[]): Simulation[] {
  return runsOf(located, sites).map(([scenario, site]) => simulate(tenancyOf(site), scenario));
}

/** The head's scenarios, and those that the base branch has gained since the fork, on both sides. */
export function compareScenarios({ sources, base, trusted, sites }: Change): {
  rows: ScenarioRow[];
  bindings: string[];
} {
  const keyOf = ({ value }: Located<Scenario>): string => `${value.expect} ${requestKey(value)}`;
  const atFork = new Set([...base.scenarios, ...sources.scenarios].map(keyOf));
  const existing = new Set([...base.scenarios, ...trusted.scenarios].map(keyOf));
  const bindings: string[] = [];
  const rows = [
    ...sources.scenarios,
    ...trusted.scenarios.filter((it) => !atFork.has(keyOf(it))),
  ].flatMap((located) =>
    runsOf(located, sites).map(([scenario, site]): ScenarioRow => {
      const [old, now] = [tenancyOf(site.previous ?? site), tenancyOf(site)];
      const simulation = { before: simulate(old, scenario, now), after: simulate(now, scenario) };
      const [before, after] = [
        OUTCOMES[simulation.before.result],
        OUTCOMES[simulation.after.result],
      ];
      const status = statusOf(simulation, existing.has(keyOf(located)));
      if (status === 'failed') bindings.push(`${site.name} ${keyOf(located)} ${after}`);
      const { name, expect } = scenario;
      const proposed_grant =
        status === 'failed' && expect === 'allow' ? proposeGrant(now, scenario) : undefined;
      const { file, line } = located.origin;
      return {
        name,
        before,
        after,
        ...(expect && { expect }),
        status,
        file,
        line,
        simulation,
        ...(proposed_grant && { proposed_grant }),
      };
    }),
  );
  return { rows, bindings };
}

function runsOf(located: Located<Scenario>, sites: readonly Site[]): [Scenario, Site][] {
  const { value } = located;
  const targets = joinLooseSites(sitesFor(located, sites));
  return targets.map((site) => [
    targets.length > 1 ? { ...value, name: `${value.name} (${site.name})` } : value,
    site,
  ]);
}

function statusOf(
  { before, after }: ScenarioRow['simulation'],
  existed: boolean,
): ScenarioRow['status'] {
  if (after.expect === undefined) return 'no-expectation';
  if (meetsExpectation(after)) return 'passed';
  if (!existed || meetsExpectation(before)) return 'failed';
  if (before.result !== 'UNKNOWN') return 'already-failing';
  return after.result === 'UNKNOWN' && after.failure_reason === before.failure_reason
    ? 'already-failing'
    : 'failed';
}
