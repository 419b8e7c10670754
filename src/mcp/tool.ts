import { z } from 'zod';
import { parseArguments } from '../review/queries/arguments.js';
import { isMapping } from '../sources/documents/values.js';
import type { Session } from './session.js';

type Answer = Record<string, unknown>;

export interface Tool {
  name: string;
  description: string;
  input: z.ZodObject;
  output: z.ZodObject;
  /** `session` if it changes the client's prospective statements, `host` if what all clients see. */
  changes?: 'session' | 'host';
  /** Throws an `InputError` for a question that cannot be answered. */
  call(session: Session, args: unknown): Promise<Answer>;
}

interface Definition<Input extends z.ZodObject, Output extends z.ZodObject> extends Omit<
  Tool,
  'call'
> {
  input: Input;
  output: Output;
  /** The argument that a bare list stands for. */
  list?: keyof z.input<Input> & string;
  run(args: z.output<Input>, session: Session): z.input<Output> | Promise<z.input<Output>>;
}

/** Some clients put all the arguments in one object of such a name. */
const WRAPPERS = ['request', 'filters', 'statement'];

export const tenancyArgument = {
  tenancy: z.string().optional().describe('Only this stack or configured tenancy.'),
};

export function defineTool<Input extends z.ZodObject, Output extends z.ZodObject>({
  run,
  list,
  ...tool
}: Definition<Input, Output>): Tool {
  return {
    ...tool,
    async call(session, given) {
      const args = list && Array.isArray(given) ? { [list]: given } : unwrapped(given ?? {});
      return (await run(parseArguments(tool.input, args) as z.output<Input>, session)) as Answer;
    },
  };
}

export function jsonSchemaOf(schema: z.ZodObject): { type: 'object' } & Record<string, unknown> {
  // As an input, an object that is not strict allows more keys, which a later release may add.
  return { ...z.toJSONSchema(schema, { io: 'input' }), $schema: undefined, type: 'object' };
}

function unwrapped(args: unknown): unknown {
  if (!isMapping(args)) return args;
  const entries = Object.entries(args).flatMap(([key, value]) =>
    WRAPPERS.includes(key) && isMapping(value) ? Object.entries(value) : [[key, value] as const],
  );
  // Many clients send null for an argument that they leave out.
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}
