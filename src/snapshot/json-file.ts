import { gunzipSync } from 'node:zlib';
import { InputError } from '../core/problem.js';
import { decodeText } from '../sources/decode.js';
import { lineOfSyntaxError, linesOf, type JsonPath } from './json-lines.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';

/** A problem whose line is not yet known. */
export interface Flaw {
  path: JsonPath;
  message: string;
  hint?: string;
}

export interface JsonFile {
  file: string;
  text: string;
  data: unknown;
}

/** Reads JSON, plain or gzipped. */
export function parseJsonFile(bytes: Uint8Array, file: string): JsonFile {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(file);
  const text = decodeText(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes, file) : bytes);
  try {
    return { file, text, data: JSON.parse(text) };
  } catch {
    throw new InputError({ ...whyNotJson(text), file, line: lineOfSyntaxError(text) });
  }
}

export function errorFromFlaws({ file, text }: JsonFile, flaws: Flaw[]): InputError {
  const lines = linesOf(
    text,
    flaws.map(({ path }) => path),
  );
  return new InputError(
    flaws.map(({ path, message, hint }, index) => ({
      message: path.length === 0 ? message : `\`${formatPath(path)}\` ${message}`,
      hint,
      file,
      line: lines[index],
    })),
  );
}

export function formatPath(path: JsonPath): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
    .join('');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function gunzip(bytes: Uint8Array, file: string): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES, chunkSize: 1 << 20 });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(file);
    throw new InputError({
      message: 'The gzipped file is damaged or cut short.',
      hint: 'Copy it again, as binary.',
      file,
    });
  }
}

// The message of `JSON.parse` is not passed on: it quotes the text, which may be private.
function whyNotJson(text: string): { message: string; hint: string } {
  if (text.trim() === '') {
    return { message: 'The file is empty.', hint: 'Make it with `snapshot capture --out FILE`.' };
  }
  if (text.startsWith('version https://git-lfs')) {
    return {
      message: 'The file is a Git LFS pointer, not the data.',
      hint: 'Commit it without LFS; name it `.json.gz` to keep it small.',
    };
  }
  if (/^<{7} /m.test(text)) {
    return { message: 'The file holds a merge conflict.', hint: 'Keep one side whole.' };
  }
  return {
    message: 'The file is not valid JSON.',
    hint: 'Look for a missing or extra comma, quote or bracket, or a file that was cut short.',
  };
}
