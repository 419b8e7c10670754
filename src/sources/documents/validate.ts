import type { z } from 'zod';
import { unique } from '../../core/collections.js';
import { InputError, type Problem } from '../../core/problem.js';
import { nearestSpelling } from './spelling.js';
import type { DataPath, Document } from './types.js';
import { describePath, valueAt } from './values.js';

type Issue = z.core.$ZodIssue;
type Mistake = { path: DataPath; message: string; hint?: string };

const MAX_PROBLEMS = 20;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: '`true` or `false`',
  array: 'a list',
  tuple: 'a list',
  object: 'a mapping',
  record: 'a mapping',
};

/**
 * The document's value, or a part of it, as the schema gives it. Throws an InputError that places each mistake.
 * A refinement's message is shown as it is, with the `hint` of its `params`.
 */
export function validateDocument<Schema extends z.ZodType>(
  schema: Schema,
  document: Document,
  file: string,
  part: DataPath = [],
): z.output<Schema> {
  const result = schema.safeParse(valueAt(document.value, part), { error: keepKnownKeys });
  if (result.success) return result.data;
  const problems: Problem[] = result.error.issues
    .slice(0, MAX_PROBLEMS)
    .flatMap((issue) => explain(issue, part, document.value))
    .map(({ path, ...words }) => ({ ...words, file, line: document.lineOf(path) }))
    .sort((a, b) => a.line - b.line);
  throw new InputError(problems.slice(0, MAX_PROBLEMS));
}

/** A finished issue no longer knows its schema, so the keys that it allows ride in the message. */
function keepKnownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  return Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {}).join(' ');
}

function explain(issue: Issue, parent: DataPath, root: unknown): Mistake[] {
  const path = [...parent, ...(issue.path as DataPath)];
  const value = valueAt(root, path);
  const name = describePath(path);
  if (value === undefined && issue.code !== 'custom') {
    const message = `${describePath(path.slice(0, -1))} has no \`${path.at(-1)}\`.`;
    return [{ path, message, hint: 'Add it.' }];
  }
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `${name} has an unknown key, \`${key}\`.`,
        hint: suggest(key, issue.message.split(' ')),
      }));
    case 'invalid_type':
      return [wrongType(path, [issue.expected], value)];
    case 'invalid_value': {
      const hint = suggest(String(value), issue.values.map(String));
      return [{ path, message: `${name} cannot be ${describeValue(value)}.`, hint }];
    }
    case 'invalid_union':
      if (issue.errors.length > 0) return explainUnion(issue.errors, path, root);
      break;
    case 'too_small':
    case 'too_big':
      return [{ path, message: `${name} ${describeBound(issue)}.` }];
    case 'invalid_format': {
      const message = `${name} cannot be ${describeValue(value)}.`;
      return [{ path, message, hint: describeFormat(issue) }];
    }
    case 'custom':
      return [{ path, message: issue.message, hint: issue.params?.hint }];
  }
  return [{ path, message: `${name} is not valid.`, hint: issue.message }];
}

/** Speaks of the alternative that the value comes closest to. */
function explainUnion(alternatives: Issue[][], path: DataPath, root: unknown): Mistake[] {
  const wantedType = ([first]: Issue[]): string[] =>
    first?.code === 'invalid_type' && first.path.length === 0 ? [first.expected] : [];
  const [nearest] = alternatives
    .filter((issues) => wantedType(issues).length === 0)
    .map((issues) => issues.slice(0, MAX_PROBLEMS).flatMap((issue) => explain(issue, path, root)))
    .sort((a, b) => a.length - b.length);
  return nearest ?? [wrongType(path, alternatives.flatMap(wantedType), valueAt(root, path))];
}

function wrongType(path: DataPath, expected: string[], value: unknown): Mistake {
  const wanted = unique(expected.map((type) => TYPE_NAMES[type] ?? type)).join(' or ');
  const message = `${describePath(path)} must be ${wanted}, not ${describeValue(value)}.`;
  if (value === null) return { path, message, hint: 'Give it a value, or remove it.' };
  if (expected.includes('array')) return { path, message, hint: 'Write a list as `[a, b]`.' };
  const quotable = expected.includes('string') && !Array.isArray(value);
  return { path, message, hint: quotable ? 'If it is text, put it in quotes.' : undefined };
}

function suggest(word: string, choices: string[]): string {
  const nearest = choices.length > 1 ? nearestSpelling(word, choices) : undefined;
  if (nearest !== undefined) return `Did you mean \`${nearest}\`?`;
  const listed = choices.map((choice) => `\`${choice}\``).join(', ');
  return choices.length > 1 ? `Use one of ${listed}.` : `Use ${listed}.`;
}

function describeBound(issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig): string {
  const unit = issue.origin === 'string' ? ' characters' : issue.origin === 'array' ? ' items' : '';
  const verb = unit === '' ? 'must be' : 'must have';
  if (issue.code === 'too_big') {
    return `${verb} ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${unit}`;
  }
  if (unit !== '' && issue.minimum === 1) return 'must not be empty';
  return `${verb} ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unit}`;
}

function describeFormat({ format, message }: z.core.$ZodIssueInvalidStringFormat): string {
  if (format === 'date') return 'Write a date as `2030-01-31`.';
  if (format === 'datetime') return 'Write a time as `2030-01-31T08:00:00Z`.';
  return message;
}

function describeValue(value: unknown): string {
  if (value === null || value === '') return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a mapping';
  const text = String(value).replaceAll(/[\s`]+/g, ' ');
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
}
