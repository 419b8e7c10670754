import { compareText } from '../../core/collections.js';
import { digest } from '../../core/digest.js';
import type { Problem } from '../../core/problem.js';
import type { Unread } from '../types.js';
import { holdsFragment, holdsStatements } from './statement-text.js';

/** A whole file that could not be read. It speaks of the first problem and counts the rest. */
export function unreadFile(
  kind: Unread['kind'],
  file: string,
  problems: readonly Problem[],
  content: string,
): Unread {
  const { message = '', hint = 'Correct it.', line = 1 } = problems[0] ?? {};
  const others = problems.length - 1;
  const more = others > 0 ? ` The file has ${others} more problem${others > 1 ? 's' : ''}.` : '';
  const lines = content.split('\n').map((text) => text.trimEnd());
  const fingerprint = digest(lines.filter((text) => text !== ''));
  return { kind, message, hint: hint + more, file, line, subject: file, fingerprint };
}

/** Statements that a program or a template puts together. Only their lines count as a change. */
export function unreadProgram(form: string, file: string, text: string): Unread[] {
  if (!holdsStatements(text)) return [];
  const lines = text.split('\n');
  const fragments = lines
    .filter(holdsFragment)
    .map((line) => line.replaceAll(/\s+/g, ' ').trim().replace(/,$/, ''));
  return [
    {
      kind: 'module',
      message: `This file holds policy statements in ${form}, which cannot be read.`,
      hint: 'Review them by hand, or commit the policies that it produces.',
      file,
      line: Math.max(0, lines.findIndex(holdsFragment)) + 1,
      subject: `${file}#statements`,
      fingerprint: digest(fragments.sort(compareText)),
    },
  ];
}
