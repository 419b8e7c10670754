import { z } from 'zod';
import { InputError } from '../../core/problem.js';
import { keyOf } from '../../review/queries/names.js';
import { prepareSimulation } from '../../review/queries/prepare.js';
import { requestSchema, withName } from '../../review/queries/scenario-file.js';
import { simulateRequests } from '../../review/queries/simulate.js';
import { scenarioSchema } from '../../sources/schemas.js';
import { pageArguments, pageFields, pageOf, warned, warningFields } from '../paging.js';
import { statementRow, texts } from '../rows.js';
import { defineTool, tenancyArgument } from '../tool.js';

const MOST_SCENARIOS = 1000;

const { principal_key, member_of, compartment_path } = scenarioSchema.shape;

const prepare = defineTool({
  name: 'prepare_simulation',
  description:
    'Gives the key of a principal, the statements that apply to it in a compartment, and the variables to supply in `where_context`. Call it before `run_simulation_batch`.',
  input: z.strictObject({
    compartment_path: compartment_path.describe('Such as `ROOT/Apps/Prod`.'),
    principal_type: z
      .enum(['user', 'group', 'dynamic-group', 'service', 'any-user', 'any-group'])
      .optional(),
    principal: z
      .union([z.string(), z.array(z.string().nullable()).length(2)])
      .optional()
      .describe('`[domain, name]`, or a name. None for `any-user` and `any-group`.'),
    principal_key: principal_key.optional().describe('In place of the type and the name.'),
    member_of,
    ...tenancyArgument,
    ...pageArguments,
  }),
  output: z.object({
    principal_key: z.string(),
    required_where_fields: texts,
    ...warningFields,
    ...pageFields,
    statements: z.array(statementRow),
  }),
  run(args, { workspace }) {
    const { principal, principal_type } = args;
    const [domain_name, name] = Array.isArray(principal) ? principal : [undefined, principal];
    if (!args.principal_key && !(principal_type && (name || principal_type.startsWith('any-')))) {
      const hint = 'Give `principal_type` and `principal`, or `principal_key`.';
      throw new InputError({ message: 'The request names no principal.', hint });
    }
    const key = keyOf({ ...args, domain_name, name: name ?? undefined });
    const answer = prepareSimulation(workspace, { ...args, principal_key: key });
    return {
      principal_key: answer.principal_key,
      required_where_fields: answer.required_where_fields,
      ...warned(answer),
      ...pageOf({ statements: answer.statements }, args),
    };
  },
});

const batch = defineTool({
  name: 'run_simulation_batch',
  description:
    'Decides requests, with prospective statements counted. `UNKNOWN` is not a refusal: `failure_reason` says what is missing.',
  input: z.strictObject({
    scenarios: z.array(requestSchema).min(1).max(MOST_SCENARIOS),
    trace: z
      .boolean()
      .default(false)
      .describe('Adds every applicable statement, and `final_permission_set`.'),
    ...tenancyArgument,
    ...pageArguments,
  }),
  list: 'scenarios',
  output: z.object({
    conclusion: z.enum(['success', 'failure']).describe('Whether every `expect` is met.'),
    ...warningFields,
    ...pageFields,
    results: z.array(
      z.object({
        name: z.string(),
        result: z.enum(['YES', 'NO', 'UNKNOWN']),
        api_call_allowed: z.boolean(),
        missing_permissions: texts,
        failure_reason: z.string(),
        required_where_fields: texts,
        trace_statements: z.array(
          z.object({
            internal_id: z.string(),
            statement_text: z.string(),
            is_prospective: z.boolean(),
            passed: z.boolean().nullable(),
            fail_reason: z.string(),
          }),
        ),
        final_permission_set: texts.optional(),
      }),
    ),
  }),
  run({ scenarios, trace, tenancy, ...page }, { workspace }) {
    const requests = scenarios.map((request) => ({ value: withName(request) }));
    const answer = simulateRequests(workspace, { requests, tenancy, held: trace });
    const results = answer.simulations.map((row) => ({
      ...row,
      trace_statements: row.trace_statements.filter((it) => trace || it.permissions.length > 0),
    }));
    return { conclusion: answer.conclusion, ...warned(answer), ...pageOf({ results }, page) };
  },
});

export const SIMULATION_TOOLS = [prepare, batch];
