import type { Document } from './document.js';

/** The same document with every place's file under another name. */
export function renameFiles(document: Document, rename: (file: string) => string): Document {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [
        key,
        key === 'file' ? rename(part) : visit(part),
      ]),
    );
  };
  return visit(document) as Document;
}
