import { CommanderError } from 'commander';
import { describeProblem, InputError } from '../core/problem.js';
import { guardLines, visible } from '../renderers/safe-text.js';

export const EXIT = { passed: 0, gateFailed: 1, couldNotRun: 2 } as const;

/** Sets the status and lets the process end by itself: `process.exit` would cut output short. */
export function conclude(conclusion: 'success' | 'failure'): void {
  process.exitCode = conclusion === 'success' ? EXIT.passed : EXIT.gateFailed;
}

/** Tells the user something on standard error, which leaves standard output to the result. */
export function warn(...lines: string[]): void {
  process.stderr.write(guardLines(lines.map((line) => `${visible(line)}\n`).join('')));
}

export function reportFailure(error: unknown): void {
  process.exitCode = EXIT.couldNotRun;
  if (error instanceof CommanderError) {
    // Commander has already printed the help or the mistake.
    if (error.exitCode === 0) process.exitCode = EXIT.passed;
  } else if (error instanceof InputError) {
    warn(...error.problems.map((problem) => `error: ${describeProblem(problem)}`));
  } else {
    const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
    warn(...`unexpected error: ${trace}`.split('\n'));
  }
}
