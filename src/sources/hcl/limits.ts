import { InputError, type Origin } from '../../core/problem.js';

/** The largest Terraform file, variable file or template. */
export const MAX_HCL_BYTES = 8 * 1024 * 1024;

/** How deep brackets, blocks, strings and directives may nest in one file. */
export const MAX_SYNTAX_DEPTH = 100;

/** How deep an evaluation may go, through locals, module inputs and outputs. */
export const MAX_EVALUATION_DEPTH = 400;

/** How many alternatives one value may have. Past it, the value is one symbol. */
export const MAX_ARMS = 32;

/** The work for one stack: a step is an expression, an element, or 16 characters. */
export const MAX_STEPS = 3_000_000;

const CHARACTERS_A_STEP = 16;

// Evaluation is synchronous, so one meter serves all of it.
let stepsLeft = MAX_STEPS;
let isRationed = false;
let depth = 0;
let place: Origin | undefined;

/** Runs an evaluation on an allowance of steps, and says how many it took. */
export function metered<T>(allowance: number, run: () => T): { result: T; steps: number } {
  stepsLeft = allowance;
  isRationed = allowance < MAX_STEPS;
  const result = run();
  return { result, steps: allowance - Math.max(stepsLeft, 0) };
}

/** To be called before the work is done, so that nothing huge is ever built. */
export function spend(steps: number): void {
  if (steps <= stepsLeft) return void (stepsLeft -= steps);
  throw new InputError({
    message: isRationed
      ? 'This expands past what other stacks have left of the limit for a repository.'
      : `This expands past the limit of ${MAX_STEPS.toLocaleString('en')} steps for a stack.`,
    hint: `${isRationed ? 'List some stacks under `exclude` in the config' : 'Split the stack'}, or review a Terraform plan with \`--plan\`.`,
    ...place,
  });
}

export function spendOnText(length: number): void {
  spend(length / CHARACTERS_A_STEP);
}

/** Runs one level further down. */
export function descend<T>(origin: Origin, run: () => T): T {
  const outer = place;
  place = origin;
  try {
    if (++depth > MAX_EVALUATION_DEPTH) throw tooDeep(origin, MAX_EVALUATION_DEPTH);
    spend(1);
    return run();
  } finally {
    depth--;
    place = outer;
  }
}

export function tooDeep({ file, line }: Origin, limit: number): InputError {
  const message = `This nests more than ${limit} levels deep.`;
  return new InputError({ message, hint: 'Flatten it.', file, line });
}
