import type { z } from 'zod';
import { InputError } from '../../core/problem.js';
import { validateDocument } from '../../sources/document.js';

/** Checks a question that came from no file, in the same words as one that did. */
export function parseArguments<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  try {
    return validateDocument(schema, { value, lineOf: () => 1, duplicateKeys: () => [] }, '');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ message, hint }) => ({
        message: message.replace(/^The file/, 'The request'),
        hint,
      })),
    );
  }
}
