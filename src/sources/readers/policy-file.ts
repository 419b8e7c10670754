import { remember } from '../../core/collections.js';
import type { Problem } from '../../core/problem.js';
import type { DeclaredPolicy } from '../../core/tenancy/declarations.js';
import { declare, withUpperRoot, WRITTEN_COMPARTMENT } from './roots.js';
import { isStatementLike } from './statement-text.js';
import type { Content, SourceText } from './types.js';
import { unreadFile } from './unread.js';

/** Names and paths have no spaces, so a comment of several words is never a header. */
const HEADER = /^#\s*(compartment|name)\s*:\s*([^\s#]+)(?:\s+#.*)?$/i;
const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|\s#.*/g;

/** polkit's XML, and Java's `grant { permission …; };`. */
const OTHER_LANGUAGE = /^(?:<|grant\b|keystore\b)/i;

const NOT_STATEMENTS: Problem = {
  message: 'No line of this file is like a policy statement.',
  hint: 'Write one statement a line.',
};

/** One statement a line. If any line is like a statement, every line is taken for one. */
export function readPolicyFile(source: SourceText): Content[] {
  const { file, stem } = source;
  const lines = source.lines().map((line) => line.trim());
  const written = lines.filter(isContent);
  if (!written.some(isStatementLike)) {
    if (written.some((line) => OTHER_LANGUAGE.test(line))) return [];
    if (written.length > 0) return unreadFile(source, 'other-file', [NOT_STATEMENTS]);
  }

  const policies = new Map<string, DeclaredPolicy>();
  let [name, compartment] = [stem, 'ROOT'];
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    const [, header, value = ''] = HEADER.exec(text) ?? [];
    if (header?.toLowerCase() === 'name') name = value;
    else if (header !== undefined) {
      const { pattern, hint } = WRITTEN_COMPARTMENT;
      const message = `A policy cannot be attached to \`${value}\`.`;
      if (!pattern.test(value)) return unreadFile(source, 'file', [{ message, hint, line }]);
      compartment = withUpperRoot(value);
    }
    if (!isContent(text)) continue;

    const policy = remember(policies, `${compartment} ${name}`, () => {
      return { name, compartment, statements: [], origin: { file, line } };
    });
    policy.statements.push({ text: withoutComment(text), origin: { file, line, literal: true } });
  }
  return [{ declarations: declare({ policies: [...policies.values()] }) }];
}

function isContent(line: string): boolean {
  return line !== '' && !line.startsWith('#');
}

function withoutComment(line: string): string {
  return line.replace(QUOTED_OR_COMMENT, (found) => (/^\s/.test(found) ? '' : found)).trimEnd();
}
