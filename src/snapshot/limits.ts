import { InputError } from '../core/problem.js';

/** For any file read here, once gunzipped. Node holds no string above 512 MiB. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

export function tooLarge(file: string): InputError {
  return new InputError({
    message: `The file holds more than ${MAX_FILE_BYTES / 2 ** 20} MiB, which is the limit.`,
    hint: 'A snapshot is much smaller with `--no-users`.',
    file,
  });
}
