import { remember } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type { DeclaredPolicy } from '../../core/tenancy/declarations.js';
import { compartmentSchema } from '../schemas.js';
import { declare } from './roots.js';
import { isStatementLike } from './statement-text.js';
import type { Content } from './types.js';

/** Names and paths have no spaces, so a comment of several words is never a header. */
const HEADER = /^#\s*(compartment|name)\s*:\s*([^\s#]+)(?:\s+#.*)?$/i;
const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|\s#.*/g;

/** One statement a line. Undefined if it has lines and none is like a statement. */
export function readPolicyFile(text: string, file: string, stem: string): Content | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const isContent = (line: string): boolean => line !== '' && !line.startsWith('#');
  if (lines.some(isContent) && !lines.some(isStatementLike)) return undefined;

  const policies = new Map<string, DeclaredPolicy>();
  let [name, compartment] = [stem, 'ROOT'];
  for (const [index, content] of lines.entries()) {
    const line = index + 1;
    const [, header, value = ''] = HEADER.exec(content) ?? [];
    if (header?.toLowerCase() === 'name') name = value;
    else if (header !== undefined) compartment = attachment(value, file, line);
    if (!isContent(content)) continue;

    const policy = remember(policies, `${compartment} ${name}`, () => {
      return { name, compartment, statements: [], origin: { file, line } };
    });
    policy.statements.push({
      text: withoutComment(content),
      origin: { file, line, literal: true },
    });
  }
  return { declarations: declare({ policies: [...policies.values()] }) };
}

function withoutComment(line: string): string {
  if (!line.includes('#')) return line;
  return line.replace(QUOTED_OR_COMMENT, (found) => (/^\s/.test(found) ? '' : found)).trimEnd();
}

function attachment(value: string, file: string, line: number): string {
  const { error } = compartmentSchema.safeParse(value);
  if (error === undefined) return value.replace(/^root/i, 'ROOT');
  const message = `A policy cannot be attached to \`${value}\`.`;
  throw new InputError({ message, hint: error.issues[0]?.message, file, line });
}
