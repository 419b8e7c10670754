import type { Problem } from '../../core/problem.js';
import type { Unread } from '../types.js';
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
