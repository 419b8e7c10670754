import { posix } from 'node:path';
import { InputError, type Problem } from '../../core/problem.js';
import { decodeText } from '../decode.js';
import { describeSize, MAX_FILE_BYTES, MAX_SEARCHED_BYTES } from '../limits.js';
import type { Candidate } from '../candidates.js';
import type { FileTree, Unread } from '../types.js';
import { readDataFile } from './data-file.js';
import { readPolicyFile } from './policy-file.js';
import { looksLikeSource, startsAsSnapshot } from './sniff.js';
import { holdsStatements } from './statement-text.js';
import type { Content } from './types.js';
import { unreadFile, unreadProgram } from './unread.js';

/** polkit's XML, and Java's `grant { permission …; };`. */
const OTHER_POLICY = /^\s*<|^[ \t]*(?:grant|keystore)\b/im;

const TOO_LARGE: Problem = {
  message: `This file is larger than ${describeSize(MAX_FILE_BYTES)}.`,
  hint: 'Split it, or list it under `exclude` in the config.',
};
const NOT_STATEMENTS: Problem = {
  message: 'No line of this file is like a policy statement.',
  hint: 'Write one statement a line.',
};
const LEADS_NOWHERE: Problem = {
  message: 'This symlink does not lead to a file in the repository.',
  hint: 'Commit the file itself.',
};

/** What one file holds; nothing if it is unrelated. */
export async function readCandidate(tree: FileTree, candidate: Candidate): Promise<Content[]> {
  const { entry, form } = candidate;
  const unread = (kind: Unread['kind'], problems: Problem[], content: string): Content[] => [
    { unread: [unreadFile(kind, entry.path, problems, content)] },
  ];
  const isProgram = form !== 'data' && form !== 'policy';
  const identity = entry.id ?? String(entry.size);
  if (entry.kind === 'symlink') {
    const target = decodeText(await tree.read(entry.path));
    return unread(form === 'policy' ? 'file' : 'other-file', [LEADS_NOWHERE], target);
  }
  if ((entry.size ?? 0) > MAX_SEARCHED_BYTES) {
    return unread(isProgram ? 'module' : 'file', [TOO_LARGE], identity);
  }

  let text: string | undefined;
  try {
    const bytes = await tree.read(entry.path);
    text = decodeText(bytes);
    if (isProgram) return readProgram(text, candidate);
    if (bytes.length <= MAX_FILE_BYTES) return readText(text, candidate);
    if (startsAsSnapshot(text)) return [];
    const isSource = form === 'policy' ? holdsStatements(text) : looksLikeSource(text);
    return unread(isSource ? 'file' : 'other-file', [TOO_LARGE], text);
  } catch (error) {
    // Content that is out of reach may differ between commits with nothing to show it but its id.
    if (!(error instanceof InputError) || (text ?? entry.id) === undefined) throw error;
    return unread(isProgram ? 'module' : 'file', error.problems, text ?? identity);
  }
}

function readText(text: string, { path, entry, form }: Candidate): Content[] {
  const stem = posix.parse(path).name;
  if (form === 'data' || /^\s*[[{]/.test(text)) return readDataFile(text, entry.path, stem);
  const content = readPolicyFile(text, entry.path, stem);
  if (content !== undefined) return [content];
  if (OTHER_POLICY.test(text)) return [];
  return [{ unread: [unreadFile('other-file', entry.path, [NOT_STATEMENTS], text)] }];
}

function readProgram(text: string, { entry, form }: Candidate): Content[] {
  if (form === 'a shell script' && !/\biam\s+policy\s+(?:create|update)\b/.test(text)) return [];
  const unread = unreadProgram(form, entry.path, text);
  return unread.length === 0 ? [] : [{ unread }];
}
