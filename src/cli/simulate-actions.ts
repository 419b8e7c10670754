import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import type { Effect } from '../core/language/ast.js';
import { InputError } from '../core/problem.js';
import type { Scenario, WhereContext } from '../core/simulation/types.js';
import { parsePrincipalKey } from '../core/tenancy/principal-key.js';
import { renderCsv } from '../renderers/queries/csv.js';
import {
  preparationDocument,
  simulationCsv,
  simulationDocument,
} from '../renderers/queries/simulation.js';
import { prepareSimulation } from '../review/queries/prepare.js';
import { parseScenarioFile, withName } from '../review/queries/scenario-file.js';
import { simulateRequests, type Request } from '../review/queries/simulate.js';
import { readBytes } from '../snapshot/files.js';
import { conclude } from './exit.js';
import type { QueryFlags } from './query-options.js';
import { runQuery } from './query.js';

export interface SimulateFlags extends QueryFlags {
  scenarios?: string;
  principal?: string;
  memberOf?: string[];
  compartment?: string;
  operation?: string;
  permission?: string[];
  where?: WhereContext;
  only?: string[];
  expect?: Effect;
  prepare?: boolean;
  trace?: boolean;
}

type Requests = (root?: string) => Request[];

export async function simulate(
  path: string | undefined,
  flags: SimulateFlags,
  byFlags: boolean,
): Promise<void> {
  const { scenarios, tenancy } = flags;
  const given =
    scenarios !== undefined ? await fromFile(scenarios) : byFlags ? fromFlags(flags) : undefined;
  await runQuery(path, flags, (workspace, root) => {
    const answer = simulateRequests(workspace, { requests: given?.(root), tenancy });
    if (answer.simulations.length === 0) {
      const hint = 'Give `--scenarios`, or `--principal`, `--compartment` and `--operation`.';
      throw new InputError([...answer.gaps, { message: 'There is no scenario to run.', hint }]);
    }
    conclude(answer.conclusion);
    return {
      data: answer.simulations,
      basis: answer,
      document: () => simulationDocument(answer, flags.trace),
      csv: () => simulationCsv(answer),
    };
  });
}

export async function prepare(path: string | undefined, flags: SimulateFlags): Promise<void> {
  const question = { ...requester(flags), tenancy: flags.tenancy };
  await runQuery(path, flags, (workspace) => {
    const data = prepareSimulation(workspace, question);
    return {
      data,
      basis: data,
      document: () => preparationDocument(data),
      csv: () =>
        renderCsv(data.statements, ['internal_id', 'statement_text', 'conditions', 'file', 'line']),
    };
  });
}

/** The file is named from the tree's root, so that it is about the same stacks as in a review. */
async function fromFile(file: string): Promise<Requests> {
  const found = parseScenarioFile(await readBytes(file), file);
  const real = await realpath(file).catch(() => file);
  return (root) => {
    const name = root === undefined ? file : relative(root, real).split(sep).join('/');
    const shown = name.startsWith('../') ? real : name;
    return found.map((it) => ({ ...it, origin: { ...it.origin, file: shown } }));
  };
}

function fromFlags(flags: SimulateFlags): Requests {
  const who = requester(flags);
  const { operation: api_operation, permission: permissions, expect } = flags;
  if (!api_operation && !permissions) {
    throw new InputError({
      message: 'A request needs `--operation` or `--permission`.',
      hint: 'To see which statements apply, add `--prepare`.',
    });
  }
  const details = { where_context: flags.where, checked_statements: flags.only, expect };
  return () => [{ value: withName({ ...who, api_operation, permissions, ...details }) }];
}

function requester(
  flags: SimulateFlags,
): Pick<Scenario, 'principal_key' | 'member_of' | 'compartment_path'> {
  const { principal, memberOf = [], compartment } = flags;
  if (!principal || !compartment) {
    throw new InputError({
      message: 'A request needs `--principal` and `--compartment`.',
      hint: 'For example: `--principal group:Default/Admins --compartment ROOT/Apps`.',
    });
  }
  const wrong = [principal, ...memberOf].find((key) => !parsePrincipalKey(key));
  if (wrong === undefined) {
    return { principal_key: principal, member_of: memberOf, compartment_path: compartment };
  }
  const hint = 'Write it as `group:Default/Admins`, `user:Default/anita` or `service:None/faas`.';
  throw new InputError({ message: `\`${wrong}\` is not a principal key.`, hint });
}
