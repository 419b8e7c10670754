import { posix } from 'node:path';
import { InputError, type Problem } from '../../core/problem.js';
import { contentCache } from '../content-cache.js';
import { decodeText } from '../decode.js';
import { describeSize, MAX_FILE_BYTES, MAX_SEARCHED_BYTES } from '../limits.js';
import type { Candidate } from '../candidates.js';
import type { FileTree } from '../types.js';
import { readPolicyFile } from './policy-file.js';
import { isSurelyUnrelated, looksLikeSource, startsAsSnapshot } from './sniff.js';
import { holdsStatements } from './statement-text.js';
import type { Content, SourceText } from './types.js';
import { unreadFile, unreadProgram } from './unread.js';

const WRITES_POLICY = /\biam\s+policy\s+(?:create|update)\b/;

const TOO_LARGE: Problem = {
  message: `This file is larger than ${describeSize(MAX_FILE_BYTES)}.`,
  hint: 'Split it, or list it under `exclude` in the config.',
};
const LEADS_NOWHERE: Problem = {
  message: 'This symlink does not lead to a file in the repository.',
  hint: 'Commit the file itself.',
};

const cached = contentCache<Promise<Content[]>>();

/** What one file holds; nothing if it is unrelated. */
export async function readCandidate(tree: FileTree, candidate: Candidate): Promise<Content[]> {
  const { path, entry, form } = candidate;
  const file = entry.path;
  if (entry.kind === 'symlink') {
    const text = decodeText(await tree.read(file));
    return unreadFile({ file, text }, form === 'policy' ? 'file' : 'other-file', [LEADS_NOWHERE]);
  }
  const unread = (problems: Problem[], text: string): Content[] =>
    unreadFile({ file, text }, isProgram(form) ? 'module' : 'file', problems);
  if ((entry.size ?? 0) > MAX_SEARCHED_BYTES)
    return unread([TOO_LARGE], entry.id ?? `${entry.size}`);

  let bytes: Uint8Array;
  try {
    bytes = await tree.read(file);
  } catch (error) {
    // Only its id can show whether content that is out of reach has changed.
    if (!(error instanceof InputError) || entry.id === undefined) throw error;
    return unread(error.problems, entry.id);
  }
  return cached(`${form}\0${path}\0${file}`, bytes, () => readBytes(bytes, candidate));
}

function isProgram(form: Candidate['form']): boolean {
  return form !== 'data' && form !== 'policy';
}

async function readBytes(bytes: Uint8Array, { path, entry, form }: Candidate): Promise<Content[]> {
  const text = decodeText(bytes);
  let lines: string[] | undefined;
  const stem = posix.parse(path).name;
  const source = { file: entry.path, stem, text, lines: () => (lines ??= text.split('\n')) };

  if (isProgram(form)) return readProgram(source, form);
  if (bytes.length > MAX_FILE_BYTES) {
    if (startsAsSnapshot(text)) return [];
    const isSource = form === 'policy' ? holdsStatements(text) : looksLikeSource(text);
    return unreadFile(source, isSource ? 'file' : 'other-file', [TOO_LARGE]);
  }
  if (form === 'policy' && !/^\s*[[{]/.test(text)) return readPolicyFile(source);
  if (isSurelyUnrelated(source)) return [];
  const { readDataFile } = await import('./data-file.js');
  return readDataFile(source);
}

function readProgram(source: SourceText, form: Candidate['form']): Content[] {
  const onlyMentions = form === 'a shell script' && !WRITES_POLICY.test(source.text);
  return onlyMentions ? [] : unreadProgram(source, form);
}
