import { symbolsIn } from '../core/symbol.js';
import { abbreviations, ocidForms, pathForms, symbolForms } from './abbreviations.js';
import type { Document, Span } from './document.js';
import { mapDocument } from './map-spans.js';

const OCID = /\bocid1\.[\w.-]*\w/g;
const ROOT = /^ROOT\//;

/**
 * The document with long symbols, OCIDs, compartment paths and file names made short. Two names
 * that differ never come to look alike, and text that is there to be copied stays whole.
 *
 * @param paths compartment paths, which cannot be told from other names by their looks
 */
export function shortenNames(document: Document, paths: readonly string[] = []): Document {
  return mapDocument(document, nameShortener(document, paths));
}

export function nameShortener(document: Document, paths: readonly string[]): (span: Span) => Span {
  const texts = new Set<string>();
  const files = new Set<string>();
  mapDocument(document, (span) => {
    if (typeof span === 'string') texts.add(span);
    else if (span.kind === 'code') texts.add(span.text);
    else if (span.kind === 'place') files.add(span.file);
    return span;
  });
  const found = (find: (text: string) => string[]): string[] => [...texts].flatMap(find);
  const shortSymbols = abbreviations(found(symbolsIn), symbolForms);
  const shortOcids = abbreviations(
    found((text) => text.match(OCID) ?? []),
    ocidForms,
  );
  const inText = (text: string): string =>
    symbolsIn(text)
      .reduce(
        (short, symbol) => short.replace(symbol, () => shortSymbols.get(symbol) ?? symbol),
        text,
      )
      .replace(OCID, (ocid) => shortOcids.get(ocid) ?? ocid);
  const shortPaths = abbreviations(
    [...paths, ...[...texts].filter((text) => ROOT.test(text))]
      .filter((path) => symbolsIn(path).length === 0)
      .map((path) => path.replace(ROOT, '')),
    pathForms,
  );
  const shortFiles = abbreviations(files, pathForms);

  return (span) => {
    if (typeof span === 'string') return inText(span);
    if (span.kind === 'place') return { ...span, shortFile: shortFiles.get(span.file) };
    if (span.kind !== 'code' || span.verbatim) return span;
    const text = shortPaths.get(span.text.replace(ROOT, '')) ?? inText(span.text);
    return text === span.text ? span : { ...span, text, whole: span.text };
  };
}
