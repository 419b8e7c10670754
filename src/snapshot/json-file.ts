import { gunzipSync } from 'node:zlib';
import { InputError, type Problem } from '../core/problem.js';
import { decodeText } from '../sources/decode.js';
import { parseJson } from '../sources/documents/json.js';
import type { DataPath, Document } from '../sources/documents/types.js';
import { describePath } from '../sources/documents/values.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';

/** A problem whose line is not yet known. Its message follows its path, as a verb a subject. */
export interface Flaw {
  path: DataPath;
  message: string;
  hint?: string;
}

export interface JsonFile {
  file: string;
  characters: number;
  document: Document;
}

/** Reads JSON, plain or gzipped. */
export function parseJsonFile(bytes: Uint8Array, file: string): JsonFile {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(file);
  const text = decodeText(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes, file) : bytes);
  try {
    return { file, characters: text.length, document: parseJson(text, file) };
  } catch (error) {
    const cause = whyNotJson(text);
    throw cause ? new InputError({ ...cause, file }) : error;
  }
}

export function errorFromFlaws({ file, document }: JsonFile, flaws: Flaw[]): InputError {
  return new InputError(
    flaws
      .map((flaw) => ({ ...describeFlaw(flaw), file, line: document.lineOf(flaw.path) }))
      .sort((a, b) => a.line - b.line),
  );
}

export function describeFlaw({ path, message, hint }: Flaw): Problem {
  return { message: path.length === 0 ? message : `${describePath(path)} ${message}`, hint };
}

function gunzip(bytes: Uint8Array, file: string): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES, chunkSize: 2 ** 20 });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(file);
    throw new InputError({
      message: 'The gzipped file is damaged or cut short.',
      hint: 'Copy it again, as binary.',
      file,
    });
  }
}

function whyNotJson(text: string): Problem | undefined {
  if (text.trim() === '') {
    return { message: 'The file is empty.', hint: 'Make it with `snapshot capture --out FILE`.' };
  }
  if (text.startsWith('version https://git-lfs')) {
    return {
      message: 'The file is a Git LFS pointer, not the data.',
      hint: 'Commit it without LFS; name it `.json.gz` to keep it small.',
    };
  }
  const conflict = text.search(/^<{7} /m);
  if (conflict < 0) return undefined;
  const line = text.slice(0, conflict).split('\n').length;
  return { message: 'The file holds a merge conflict.', hint: 'Keep one side whole.', line };
}
