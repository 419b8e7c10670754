import { digest } from '../../core/digest.js';
import type { Problem } from '../../core/problem.js';
import type { Unread } from '../types.js';
import type { Module } from './repository/modules.js';
import type { SourceFile } from './repository/source-file.js';

export function brokenFile(file: SourceFile): Unread[] {
  if (file.problem === undefined) return [];
  return [{ ...asGap(file.problem), subject: file.path, fingerprint: file.fingerprint }];
}

export function asGap({
  message,
  hint = '',
  file = '',
  line = 1,
}: Problem): Omit<Unread, 'subject' | 'fingerprint'> {
  return { kind: 'file', message, hint, file, line };
}

/** Terraform refuses these, so what they were meant to do is not known. */
export function duplicatesIn({ directory, files, contents }: Module): Unread[] {
  return contents().duplicates.map(({ problem, files: paths }) => ({
    ...asGap(problem),
    subject: `${directory}: ${problem.message}`,
    fingerprint: digest(
      [...files.values()].filter(({ path }) => paths.includes(path)).map((it) => it.fingerprint),
    ),
  }));
}
