import { InputError } from '../../core/problem.js';
import { MAX_NESTING } from '../limits.js';
import type { DataPath } from './types.js';

/** The lines of a value and of its parts. */
export interface Place {
  line: number;
  parts?: Map<string | number, Place>;
}

export function lineIn(root: Place, path: DataPath): number {
  let place = root;
  for (const step of path) {
    const part = place.parts?.get(step);
    if (part === undefined) break;
    place = part;
  }
  return place.line;
}

export function nestedTooDeeply(file: string, line: number): InputError {
  return new InputError({
    message: `Values are nested more than ${MAX_NESTING} deep.`,
    hint: 'Flatten the data.',
    file,
    line,
  });
}
