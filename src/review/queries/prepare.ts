// What a simulation starts from: the statements that apply, and the values that they ask for.
import { permissionClasses } from '../../core/access/classes.js';
import { compareText, unique } from '../../core/collections.js';
import { not } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { OPERATION } from '../../core/logic/variables.js';
import { actorKeys } from '../../core/simulation/actor.js';
import { coverageOf } from '../../core/simulation/coverage.js';
import { decide } from '../../core/simulation/decide.js';
import { findActor } from '../../core/simulation/find-actor.js';
import {
  findPlace,
  requestViewpoint,
  requiredWhereFields,
} from '../../core/simulation/simulate.js';
import type { Scenario } from '../../core/simulation/types.js';
import type { Tenancy } from '../../core/tenancy/types.js';
import { statementRow } from '../statement-rows.js';
import type { StatementRow } from '../types.js';
import { tenancyOf } from '../workspace/site.js';
import { joinLooseSites } from '../workspace/targets.js';
import type { Workspace } from '../workspace/workspace.js';
import { accessBasis, askEach, sitesIn, type Basis, type Scope } from './basis.js';
import { actorNamed, compartmentAt } from './names.js';

type Requester = Pick<Scenario, 'principal_key' | 'member_of' | 'compartment_path'>;

export interface Preparation extends Basis {
  /** As the tenancy spells it. */
  principal_key: string;
  compartment_path: string;
  /** Variables that the statements test and that the tenancy cannot fill in. */
  required_where_fields: string[];
  statements: StatementRow[];
}

/** Throws an `InputError` if the principal key is malformed or the compartment does not exist. */
export function prepareSimulation(workspace: Workspace, question: Requester & Scope): Preparation {
  const sites = sitesIn(workspace, question);
  const parts = askEach(joinLooseSites(sites), (site) => {
    const tenancy = tenancyOf(site);
    const actor = actorNamed(tenancy, question.principal_key, question.member_of);
    const place = compartmentAt(tenancy, question.compartment_path);
    const view = requestViewpoint(tenancy, actor, place);
    const statements = unique(view.grants.map(({ grant }) => grant.statement));
    const rows = statements.map((statement) => statementRow(statement, site.name));
    return { actor, place, fields: requiredWhereFields(view), rows };
  });
  const [first] = parts;
  const basis = accessBasis(workspace, sites);
  return {
    principal_key: first ? actorKeys(first.actor).principal_key : question.principal_key,
    compartment_path: first?.place.path ?? question.compartment_path,
    required_where_fields: unique(parts.flatMap(({ fields }) => fields)).sort(compareText),
    statements: parts.flatMap(({ rows }) => rows),
    ...basis,
    caveats: unique([...parts.flatMap(({ actor }) => actor.missing ?? []), ...basis.caveats]),
  };
}

/** Every permission that is certainly held in the circumstances of a scenario. */
export function heldPermissions(tenancy: Tenancy, scenario: Scenario): string[] {
  const actor = findActor(tenancy, scenario.principal_key, scenario.member_of);
  const place = findPlace(tenancy, scenario.compartment_path);
  if (typeof actor === 'string' || typeof place === 'string') return [];
  const operation = scenario.api_operation?.replace(/^.*:/, '');
  const where_context = { ...(operation && { [OPERATION]: operation }), ...scenario.where_context };
  const view = requestViewpoint(tenancy, actor, place, { ...scenario, where_context });
  const grants = view.grants.map(({ grant }) => grant);
  const granted = grants.flatMap((grant) =>
    grant.effect === 'allow' ? [...coverageOf(grant, view.catalog).permissions] : [],
  );
  return permissionClasses(unique(granted), grants, view.catalog)
    .filter(([permission = '']) => !isPossible(not(decide(view, permission).allowed)))
    .flat()
    .sort(compareText);
}
