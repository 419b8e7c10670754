import { digest } from '../../core/digest.js';
import { symbol } from '../../core/symbol.js';
import type { DeclaredPolicy } from '../../core/tenancy/declarations.js';
import type { DataPath } from '../documents/types.js';
import { findPaths, isMapping, valueAt } from '../documents/values.js';
import type { Unread } from '../types.js';
import { declare, isSymbol } from './roots.js';
import { placeAt, statementsAt } from './source-document.js';
import type { Content, SourceDocument } from './types.js';

const MODULE = /^(?:oracle\.oci\.)?oci_(?:identity_)?policy$/;
const HOLE = /\{\{([^{}]*)\}\}/g;

/** The `oci_identity_policy` tasks of a playbook or a list of tasks. */
export function readAnsible(document: SourceDocument): Content | undefined {
  if (!Array.isArray(document.value)) return undefined;
  const tasks = findPaths(document.value, (value) => moduleOf(value) !== undefined);
  if (tasks.length === 0) return undefined;
  const unread: Unread[] = [];
  const policies = tasks.flatMap((path) => readTask(document, path, unread) ?? []);
  return { declarations: declare({ policies }), unread };
}

function moduleOf(task: unknown): string | undefined {
  return isMapping(task) ? Object.keys(task).find((key) => MODULE.test(key)) : undefined;
}

function readTask(
  document: SourceDocument,
  path: DataPath,
  unread: Unread[],
): DeclaredPolicy | undefined {
  const task = valueAt(document.value, path) as Record<string, unknown>;
  const at = [...path, moduleOf(task) ?? ''];
  const input = (key: string): unknown => valueAt(document.value, [...at, key]);
  // The task, and the blocks and the play around it, innermost first.
  const scopes = path.map((_, up) => valueAt(document.value, path.slice(0, path.length - up)));
  const inScopes = (key: string): unknown[] =>
    scopes.flatMap((scope) => valueAt(scope, [key]) ?? []);
  const variables = inScopes('vars');
  const text = (key: string): string | undefined => {
    const value = input(key);
    return typeof value === 'string' ? fill(value, variables) : undefined;
  };
  if (input('state') === 'absent') return undefined;

  const name = text('name') ?? text('policy_id') ?? document.stem;
  const origin = placeAt(document, path);
  const written = input('statements');
  const loops = Object.keys(task).some((key) => key === 'loop' || key.startsWith('with_'));
  const isPlain = (item: unknown): item is string =>
    typeof item === 'string' && !item.includes('{%') && !isSymbol(fill(item, variables));
  if (loops || !Array.isArray(written) || !written.every(isPlain)) {
    unread.push({
      kind: 'statements',
      message: `Ansible works out the statements of \`${name}\` as it runs, so they are not known.`,
      hint: 'Write them as a list in the task, with no loop.',
      ...origin,
      subject: `${document.file}#${name}`,
      fingerprint: digest([{ ...task, name: undefined }, variables]),
    });
    return undefined;
  }
  const statements = statementsAt(document, [...at, 'statements'], written).map((statement) => {
    const filled = fill(statement.text, variables);
    if (filled === statement.text) return statement;
    return { text: filled, origin: { file: origin.file, line: statement.origin.line } };
  });
  const when = inScopes('when').map((test) => ({ name: JSON.stringify(test), holds: true }));
  const compartment = text('compartment_id') ?? symbol(`compartment of ${name}`);
  return { name, compartment, statements, origin, when: when.length > 0 ? when : undefined };
}

/** Fills each `{{ hole }}` from the playbook's own `vars`. Any other hole becomes a symbol. */
function fill(text: string, variables: unknown[]): string {
  return text.trim().replace(HOLE, (_, expression: string) => {
    const name = expression.trim();
    const value = variables.map((scope) => valueAt(scope, name.split('.'))).find(Boolean);
    if (typeof value !== 'string' && typeof value !== 'number') return symbol(name);
    return fill(String(value), []);
  });
}
