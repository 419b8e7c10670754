import { z } from 'zod';
import { VERBS } from '../../core/language/ast.js';
import { can } from '../../review/queries/can.js';
import { listOf } from '../../review/queries/match.js';
import { whoCan } from '../../review/queries/who-can.js';
import { scenarioSchema } from '../../sources/schemas.js';
import { pageArguments, pageFields, pageOf, warned, warningFields } from '../paging.js';
import { accessRow, holdingRow, shortened, texts } from '../rows.js';
import { defineTool, tenancyArgument } from '../tool.js';

const { principal_key, member_of, compartment_path, where_context } = scenarioSchema.shape;
const names = z.union([z.string(), texts]).optional();

const who = defineTool({
  name: 'who_can',
  description:
    'Lists the principals and the users that have some access in a compartment, with the statements behind each. Give a permission, an operation, or a verb with a resource type.',
  input: z.strictObject({
    permission: names.describe('Such as `BUCKET_DELETE`. Of several, any is enough.'),
    operation: names.describe('Such as `DeleteBucket`, with all that it needs.'),
    verb: z.enum(VERBS).optional().describe('Anything that takes this verb or a higher one.'),
    resource_type: z.string().optional(),
    compartment_path,
    where_context,
    ...tenancyArgument,
    ...pageArguments,
  }),
  output: z.object({
    users_captured: z.boolean().describe('If false, `users` may lack some.'),
    ...warningFields,
    ...pageFields,
    access: z.array(accessRow),
    users: z.array(holdingRow.extend({ through: texts })),
  }),
  run({ permission, operation, ...args }, { workspace }) {
    const selector = { permissions: [...listOf(permission)], operations: [...listOf(operation)] };
    const answer = whoCan(workspace, { ...args, ...selector });
    return {
      users_captured: answer.users_captured,
      ...warned(answer),
      ...pageOf({ access: shortened(answer.access), users: shortened(answer.users) }, args),
    };
  },
});

const what = defineTool({
  name: 'can',
  description: 'Lists all that a principal can do, with the statements behind it.',
  input: z.strictObject({
    principal_key,
    member_of,
    compartment_path: compartment_path.optional().describe('Everywhere if left out.'),
    ...tenancyArgument,
    ...pageArguments,
  }),
  output: z.object({ ...warningFields, ...pageFields, access: z.array(accessRow) }),
  run(args, { workspace }) {
    const answer = can(workspace, args);
    return { ...warned(answer), ...pageOf({ access: shortened(answer.access) }, args) };
  },
});

export const ACCESS_TOOLS = [who, what];
