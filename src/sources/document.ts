import { InputError } from '../core/problem.js';
import { parseJson } from './documents/json.js';
import type { Document, DuplicateKey } from './documents/types.js';
import { isJsonFile } from './documents/values.js';
import { parseYaml, type YamlOptions } from './documents/yaml.js';

export type { DataPath, Document } from './documents/types.js';
export { validateDocument } from './documents/validate.js';
/** For large files: unlike `parseDocument`, it costs no more than `JSON.parse`. */
export { parseJson };

/** Every document of a file: JSON if it is named so, else YAML. Throws an InputError. */
export function parseDocuments(text: string, file: string, options?: YamlOptions): Document[] {
  return isJsonFile(file) ? [parseJson(text, file)] : parseYaml(text, file, options);
}

/** A file's only document; an empty file is an empty mapping. Throws an InputError. */
export function parseDocument(text: string, file: string): Document {
  const [document, second] = parseDocuments(text, file);
  if (document === undefined) return { value: {}, lineOf: () => 1, duplicateKeys: () => [] };
  if (second !== undefined) {
    const message = 'This file must hold one YAML document, and a second starts here.';
    throw new InputError({ message, hint: 'Remove the `---`.', file, line: second.lineOf([]) });
  }
  refuseDuplicateKeys(document.duplicateKeys(), file);
  return document;
}

export function refuseDuplicateKeys(duplicates: readonly DuplicateKey[], file: string): void {
  if (duplicates.length === 0) return;
  throw new InputError(
    duplicates.map(({ path, line, firstLine }) => ({
      message: `The key \`${path.at(-1)}\` is already on line ${firstLine}, and one would hide the other.`,
      hint: 'Join the two, or rename one.',
      file,
      line,
    })),
  );
}
