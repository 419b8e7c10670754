import type { z } from 'zod';
import type { Origin } from '../../core/problem.js';
import type { DeclaredStatement } from '../../core/tenancy/declarations.js';
import { validateDocument, type DataPath, type Document } from '../document.js';
import { valueAt } from '../documents/values.js';
import type { SourceDocument, SourceText } from './types.js';

/** Searching a minified file's one line for each of its statements would take quadratic time. */
const MAX_LITERAL_LINE = 10_000;

export function sourceDocument(document: Document, source: SourceText): SourceDocument {
  const { file, stem } = source;
  const originOf = (path: DataPath): Origin => {
    const [value, line] = [valueAt(document.value, path), document.lineOf(path)];
    const written = source.lines()[line - 1] ?? '';
    const literal =
      typeof value === 'string' &&
      written.length <= MAX_LITERAL_LINE &&
      written.includes(value.trim());
    return literal ? { file, line, literal } : { file, line };
  };
  return { ...document, file, stem, originOf };
}

/** The statements of the list at a path, without the blank ones. */
export function statementsAt(
  document: SourceDocument,
  path: DataPath,
  texts: readonly string[],
): DeclaredStatement[] {
  return texts
    .map((text, index) => ({ text: text.trim(), origin: document.originOf([...path, index]) }))
    .filter(({ text }) => text !== '');
}

export function placeAt(document: SourceDocument, path: DataPath): Origin {
  return { file: document.file, line: document.lineOf(path) };
}

export function validateAt<Schema extends z.ZodType>(
  schema: Schema,
  document: SourceDocument,
  path: DataPath,
): z.output<Schema> {
  return validateDocument(schema, document, document.file, path);
}
