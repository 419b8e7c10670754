import { compareText } from '../../core/collections.js';
import { digest } from '../../core/digest.js';
import type { Problem } from '../../core/problem.js';
import type { Unread } from '../types.js';
import { holdsFragment, holdsStatements } from './statement-text.js';
import type { Content, SourceText } from './types.js';

/** A whole file that could not be read. It speaks of the first problem and counts the rest. */
export function unreadFile(
  { file, text }: Pick<SourceText, 'file' | 'text'>,
  kind: Unread['kind'],
  problems: readonly Problem[],
): Content[] {
  const { message = '', hint = 'Correct it.', line = 1 } = problems[0] ?? {};
  const others = problems.length - 1;
  const more = others > 0 ? ` The file has ${others} more problem${others > 1 ? 's' : ''}.` : '';
  // Indentation stays in, since it has meaning in YAML.
  const lines = text.split('\n').map((written) => written.trimEnd());
  const fingerprint = digest(lines.filter((written) => written !== ''));
  return [
    { unread: [{ kind, message, hint: hint + more, file, line, subject: file, fingerprint }] },
  ];
}

/** Statements that a program or a template puts together. Only their lines count as a change. */
export function unreadProgram({ file, text, lines }: SourceText, form: string): Content[] {
  if (!holdsStatements(text)) return [];
  const fragments = lines()
    .filter(holdsFragment)
    .map((line) => line.replaceAll(/\s+/g, ' ').trim().replace(/,$/, ''));
  const unread: Unread = {
    kind: 'module',
    message: `This file holds policy statements in ${form}, which cannot be read.`,
    hint: 'Check them yourself, or commit the policies that it produces.',
    file,
    line: Math.max(0, lines().findIndex(holdsFragment)) + 1,
    subject: `${file}#statements`,
    fingerprint: digest(fragments.sort(compareText)),
  };
  return [{ unread: [unread] }];
}
