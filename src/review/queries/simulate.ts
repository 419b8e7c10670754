import { InputError, placeOf } from '../../core/problem.js';
import { simulate } from '../../core/simulation/simulate.js';
import type { Scenario, Simulation } from '../../core/simulation/types.js';
import type { Located } from '../../sources/types.js';
import { proposeGrant } from '../propose-grant.js';
import { meetsExpectation } from '../scenarios.js';
import type { InTenancy } from '../types.js';
import { tenancyOf, type Site } from '../workspace/site.js';
import { joinLooseSites, sitesFor } from '../workspace/targets.js';
import type { Workspace } from '../workspace/workspace.js';
import { accessBasis, sitesIn, type Basis, type Scope } from './basis.js';
import { heldPermissions } from './prepare.js';

/** A scenario, with its place if it stands in a file. */
export type Request = Partial<Located<Scenario>> & { value: Scenario };

export interface SimulationRow extends Simulation, InTenancy {
  file?: string;
  line?: number;
  /** For a scenario that should be allowed and is not: the least that would grant it. */
  proposed_grant?: string[];
  final_permission_set?: string[];
}

export interface Batch extends Scope {
  /** The scenarios that the workspace holds, if absent. */
  requests?: readonly Request[];
  /** Adds `final_permission_set`: all that the principal may do in the same circumstances. */
  held?: boolean;
}

export interface SimulationAnswer extends Basis {
  /** A failure when an expectation is not met, or a gap leaves it unproved. */
  conclusion: 'success' | 'failure';
  /** In the order of the requests, with one for each tenancy that a request is about. */
  simulations: SimulationRow[];
}

export function simulateRequests(
  workspace: Workspace,
  { requests, held, ...scope }: Batch = {},
): SimulationAnswer {
  const sites = sitesIn(workspace, scope);
  const simulations = (requests ?? workspace.sources.scenarios).flatMap((request) => {
    const { origin, tenancy, value } = request;
    const chosen = requests !== undefined && scope.tenancy !== undefined && tenancy === undefined;
    const own =
      origin && !chosen
        ? sitesFor({ origin, tenancy }, workspace.sites)
        : sitesIn(workspace, request);
    const targets = joinLooseSites(own.filter((site) => sites.includes(site)));
    refuseUnknownStatements(request, targets);
    return targets.map((site) => ({
      ...rowOf(value, site),
      ...(targets.length > 1 && { name: `${value.name} (${site.name})` }),
      ...placeOf(origin),
      ...(held && { final_permission_set: heldPermissions(tenancyOf(site), value) }),
    }));
  });
  const basis = accessBasis(workspace, sites);
  const expects = requests === undefined || simulations.some(({ expect }) => expect);
  const fails = !simulations.every(meetsExpectation) || (expects && basis.gaps.length > 0);
  return { conclusion: fails ? 'failure' : 'success', simulations, ...basis };
}

function rowOf(scenario: Scenario, site: Site): SimulationRow {
  const tenancy = tenancyOf(site);
  const simulation = simulate(tenancy, scenario);
  const lacks = scenario.expect === 'allow' && !meetsExpectation(simulation);
  const proposed_grant = lacks ? proposeGrant(tenancy, scenario) : undefined;
  return { ...simulation, tenancy: site.name, ...(proposed_grant && { proposed_grant }) };
}

/** A mistyped id would leave its statement out, and the refusal would pass for an answer. */
function refuseUnknownStatements({ value, origin }: Request, sites: readonly Site[]): void {
  if (!value.checked_statements || sites.length === 0) return;
  const grants = sites.flatMap((site) => [...tenancyOf(site).grants.values()].flat());
  const statements = sites.flatMap((site) => tenancyOf(site).statements);
  const ids = new Set([...statements, ...grants.map((it) => it.statement)].map(({ id }) => id));
  const problems = value.checked_statements
    .filter((id) => !ids.has(id))
    .map((id) => ({
      message: `No statement has the id \`${id}\`.`,
      hint: 'Use an `internal_id` of the applicable statements.',
      ...placeOf(origin),
    }));
  if (problems.length > 0) throw new InputError(problems);
}
