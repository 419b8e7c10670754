import type { z } from 'zod';
import type { Origin } from '../../core/problem.js';
import type { DeclaredStatement } from '../../core/tenancy/declarations.js';
import type { DataPath } from '../documents/types.js';
import { validateDocument } from '../documents/validate.js';
import type { SourceDocument } from './types.js';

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
