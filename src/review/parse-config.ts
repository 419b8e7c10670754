import { decodeText } from '../sources/decode.js';
import { parseDocument, validateDocument, type Document } from '../sources/document.js';
import { configSchema, type Config } from './config-schema.js';

/** Throws an `InputError` that places each mistake. */
export function parseConfig(content: string | Uint8Array, file: string): Config {
  return validateDocument(configSchema, configDocument(content, file), file);
}

export function configDocument(content: string | Uint8Array, file: string): Document {
  const document = parseDocument(typeof content === 'string' ? content : decodeText(content), file);
  // A key whose entries are all commented out reads as null, and means the same as no key.
  const { value } = document;
  if (typeof value !== 'object' || Array.isArray(value)) return document;
  const given = Object.entries(value ?? {}).filter(([, setting]) => setting !== null);
  return { ...document, value: Object.fromEntries(given) };
}
