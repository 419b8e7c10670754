import { z } from 'zod';
import type { Host } from '../host.js';
import { place } from '../rows.js';
import { jsonSchemaOf, type Tool } from '../tool.js';
import { TOOLS } from '../tools.js';

export const SESSION_HEADER = 'Session-Id';

const refusal = z.object({
  error: z.string(),
  problems: z
    .array(z.object({ message: z.string(), hint: z.string().optional(), ...place }))
    .optional(),
});

const REFUSED = { $ref: '#/components/responses/Refused' };

export function toolPath({ name }: Tool): string {
  return `/tools/${name}`;
}

export function openApiDocument({ name, version, description }: Host['product']): object {
  const startSession = {
    operationId: 'start_session',
    description: 'Starts a session, which holds prospective statements.',
    responses: {
      201: { description: 'The session.', ...json(z.object({ session_id: z.string() })) },
      '4XX': REFUSED,
    },
  };
  const tools = [...TOOLS.values()].map((tool) => [toolPath(tool), { post: operationOf(tool) }]);
  return {
    openapi: '3.1.0',
    info: { title: name, version, description },
    security: [{}, { bearer: [] }],
    paths: { '/sessions': { post: startSession }, ...Object.fromEntries(tools) },
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      responses: { Refused: { description: 'Why there is no answer.', ...json(refusal) } },
    },
  };
}

function operationOf({ name, description, input, output, changes }: Tool): object {
  const session = {
    name: SESSION_HEADER,
    in: 'header',
    required: changes === 'session',
    description: 'The session whose prospective statements count.',
    schema: { type: 'string' },
  };
  return {
    operationId: name,
    description,
    parameters: [session],
    requestBody: json(input),
    responses: { 200: { description: 'The answer.', ...json(output) }, '4XX': REFUSED },
  };
}

function json(schema: z.ZodObject): object {
  return { content: { 'application/json': { schema: jsonSchemaOf(schema) } } };
}
