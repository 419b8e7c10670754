/** Where something was written. `file` is relative to the file tree; lines start at 1. */
export interface Origin {
  file: string;
  line: number;
  /** True when the whole text stands on that line as written, so that it can be replaced there. */
  literal?: boolean;
}

/** The `file` and `line` that output shows. */
export function placeOf(origin: Origin | undefined): { file?: string; line?: number } {
  return origin ? { file: origin.file, line: origin.line } : {};
}

/** A mistake in the user's input. */
export interface Problem {
  message: string;
  hint?: string;
  file?: string;
  line?: number;
}

/** Input so wrong that the command cannot run. Its message lists every problem by place. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    super(all.map(describeProblem).join('\n'));
    this.name = 'InputError';
    this.problems = all;
  }
}

/** `file:line: message Hint.` */
export function describeProblem({ message, hint, file, line }: Problem): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  return `${place}${message}${hint === undefined ? '' : ` ${hint}`}`;
}

/** The result, or the `InputError` that stopped the work. Any other failure is thrown. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
