import type { Operation } from '../catalog/types.js';
import { compareText, unique } from '../collections.js';
import { describeFormula } from '../logic/describe.js';
import { not, variablesOf, type Formula } from '../logic/formula.js';
import { ABSENT, known, type Facts } from '../logic/reduce.js';
import { isPossible } from '../logic/solve.js';
import { isAlwaysPresent, OPERATION, PERMISSION } from '../logic/variables.js';
import { missingCompartment } from '../tenancy/resolve-location.js';
import type { Compartment, Tenancy } from '../tenancy/types.js';
import type { Actor } from './actor.js';
import { findActor } from './find-actor.js';
import { contextFacts, contextProblem } from './context.js';
import { decide, decideAny, grantsAt, type Viewpoint } from './decide.js';
import { combineFacts, compartmentFacts, principalFacts, SOMETHING } from './facts.js';
import { findNeeds, unlistedPermission } from './needs.js';
import { principalOf } from './principal.js';
import { explainRefusal, traceStatements } from './trace.js';
import type { Scenario, Simulation } from './types.js';

type Outcome = Omit<Simulation, 'name' | 'api_call_allowed' | 'expect'>;

/** A variable that every request carries is unknown until it is given; any other is absent. */
const UNSUPPLIED: Facts = (variable) => (isAlwaysPresent(variable) ? SOMETHING : ABSENT);

/**
 * Decides one request. The result is `UNKNOWN` when it depends on something that neither the
 * scenario nor the tenancy settles, and when the scenario names something that does not exist.
 *
 * @param other the same tenancy across a change. What only it has is taken to be there as well.
 */
export function simulate(tenancy: Tenancy, scenario: Scenario, other?: Tenancy): Simulation {
  const { name, expect } = scenario;
  const outcome = evaluate(tenancy, scenario, other);
  const { result, ...rest } = typeof outcome === 'string' ? undecided(outcome) : outcome;
  return { name, result, api_call_allowed: result === 'YES', ...rest, ...(expect && { expect }) };
}

/** A principal in a compartment, with what the tenancy and the scenario know filled in. */
export function requestViewpoint(
  tenancy: Tenancy,
  actor: Actor,
  place: Compartment,
  {
    where_context,
    checked_statements,
  }: Pick<Scenario, 'where_context' | 'checked_statements'> = {},
): Viewpoint {
  const principal = principalOf(tenancy, actor);
  const checked = checked_statements && new Set(checked_statements);
  const grants = grantsAt(principal.grants, place).filter(
    ({ grant }) => checked?.has(grant.statement.id) ?? true,
  );
  const sources = [principalFacts(principal, false), compartmentFacts(tenancy, place, false)];
  const facts = combineFacts([contextFacts(where_context), ...sources], UNSUPPLIED);
  return { catalog: tenancy.catalog, grants, exempt: principal.exempt, facts };
}

/** The variables that the applicable statements test and that the tenancy cannot fill in. */
export function requiredWhereFields(view: Viewpoint): string[] {
  const tested = view.grants.flatMap(({ grant, when }) =>
    [grant.condition, when].flatMap(variablesOf),
  );
  return unique(tested)
    .filter((variable) => variable !== PERMISSION && variable !== OPERATION)
    .filter((variable) => view.facts(variable).open || view.facts(variable) === ABSENT)
    .sort(compareText);
}

/** The compartment at a path, or why there is none. */
export function findPlace({ tree }: Tenancy, path: string, other?: Tenancy): Compartment | string {
  const place = tree.find(path);
  const missing = tree.missing(place);
  const elsewhere = other?.tree.find(path);
  if (!place.known && elsewhere?.known) return tree.counterpart(elsewhere);
  if (!missing) return place;
  const { message, hint } = missingCompartment(missing, { tree, attachment: tree.root });
  return `${message}${hint.startsWith('Did you mean') ? ` ${hint}` : ''}`;
}

function evaluate(tenancy: Tenancy, scenario: Scenario, other?: Tenancy): Outcome | string {
  const { principal_key, member_of, compartment_path, where_context } = scenario;
  const actor = findActor(tenancy, principal_key, member_of);
  if (typeof actor === 'string') return actor;
  const place = findPlace(tenancy, compartment_path, other);
  if (typeof place === 'string') return place;
  const operations = contextProblem(where_context) ?? findNeeds(scenario, tenancy.catalog);
  if (typeof operations === 'string') return operations;

  const view = requestViewpoint(tenancy, actor, place, scenario);
  const fields = requiredWhereFields(
    requestViewpoint(tenancy, actor, place, { ...scenario, where_context: {} }),
  );
  const [first, ...rest] = operations.map((operation) => judge(view, operation, fields));
  if (!first || rest.some(({ result }) => result !== first.result)) {
    const names = operations.map(({ service, name }) => `\`${service}:${name}\``);
    return `Several services have this operation, and they differ. Write ${names.join(' or ')}.`;
  }
  const there = other && findActor(other, principal_key, member_of);
  const missing = typeof there === 'object' && !there.missing ? undefined : actor.missing;
  if (first.result !== 'NO' || !missing) return first;
  return { ...first, result: 'UNKNOWN', failure_reason: missing };
}

function judge(given: Viewpoint, { name, alternatives }: Operation, fields: string[]): Outcome {
  const operation = (variable: string): ReturnType<Facts> =>
    variable === OPERATION && name && given.facts(variable).open
      ? known(name)
      : given.facts(variable);
  const view = { ...given, facts: operation };
  const allowed = decideAny(view, alternatives);
  const lacking = (needs: readonly string[]): string[] =>
    needs.filter((permission) => answer(decide(view, permission).allowed) !== 'YES');
  const [nearest = []] = alternatives.toSorted((a, b) => lacking(a).length - lacking(b).length);
  const missing = lacking(nearest);
  const outcome = {
    required_permissions: [...nearest],
    missing_permissions: missing,
    required_where_fields: fields,
    trace_statements: traceStatements(view, unique(alternatives.flat())),
  };
  const result = answer(allowed);
  if (result === 'YES') return { result, failure_reason: '', ...outcome };
  if (result === 'UNKNOWN') {
    const failure_reason = `It is allowed only if \`${describeFormula(allowed)}\`.`;
    return { result, failure_reason, ...outcome };
  }
  // A misspelt permission is refused to everyone, which must not pass for an answer.
  const byVerb = view.grants.some(
    ({ grant }) => grant.effect === 'allow' && grant.action.kind === 'verb',
  );
  const [doubt] = missing.flatMap((it) => (byVerb && unlistedPermission(it, view.catalog)) || []);
  const named = missing.some((it) => decide(view, it).effects.size > 0);
  if (doubt && !named) return { result: 'UNKNOWN', failure_reason: doubt, ...outcome };
  return { result, failure_reason: explainRefusal(view, missing), ...outcome };
}

function answer(formula: Formula): Simulation['result'] {
  if (!isPossible(formula)) return 'NO';
  return isPossible(not(formula)) ? 'UNKNOWN' : 'YES';
}

function undecided(failure_reason: string): Outcome {
  return {
    result: 'UNKNOWN',
    failure_reason,
    required_permissions: [],
    missing_permissions: [],
    required_where_fields: [],
    trace_statements: [],
  };
}
