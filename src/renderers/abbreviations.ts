// The end of a long name says the most, so that is what stays.
import { groupBy, unique } from '../core/collections.js';

/** Shorter forms of a name, the shortest first. */
type Forms = (name: string) => string[];

/** An ending shorter than this, such as `id` or `network`, could be anything's. */
const TELLING = 14;
/** Saving less is not worth the reader's doubt. */
const LEAST_SAVING = 8;
const LONGEST_WHOLE = 36;

const REFERENCE = /^[\w.~#*"[\]-]+$/;
const DIGEST = /#[\da-f]{8,}/g;

/** For each name that can have one, a short form that could stand for no other of the names. */
export function abbreviations(names: Iterable<string>, formsOf: Forms): Map<string, string> {
  const offers = unique(names).flatMap((name) =>
    unique([...formsOf(name), name]).map((form) => ({ name, form })),
  );
  const claims = groupBy(offers, ({ form }) => form);
  const chosen = new Map<string, string>();
  for (const { name, form } of offers) {
    const worthwhile = form.length + LEAST_SAVING <= name.length;
    if (worthwhile && claims.get(form)?.length === 1 && !chosen.has(name)) chosen.set(name, form);
  }
  return new Map([...chosen].filter(([name]) => name.length > LONGEST_WHOLE));
}

export function pathForms(path: string): string[] {
  return endings(path, '/').map((ending) => `…/${ending}`);
}

export function ocidForms(ocid: string): string[] {
  const kind = ocid.split('.', 2).join('.');
  return [8, 16].map((length) => `${kind}…${ocid.slice(-length)}`);
}

/** A digest means nothing to a reader, and is kept only to tell two symbols apart. */
export function symbolForms(symbol: string): string[] {
  const name = symbol.slice(2, -1);
  const bare = name.replace(DIGEST, '');
  const marked = name.replace(DIGEST, (digest) => digest.slice(0, 5));
  const cut = (text: string): string[] =>
    REFERENCE.test(text) ? referenceForms(text) : expressionForms(text);
  const forms = [...cut(bare), bare, ...cut(marked), marked];
  return forms.sort((a, b) => a.length - b.length).map((form) => `\${${form}}`);
}

function referenceForms(reference: string): string[] {
  const start = /^(?:module\.)?[^.]*/.exec(reference)?.[0] ?? '';
  return endings(reference, '.').flatMap((ending) => [`…${ending}`, `${start}…${ending}`]);
}

function expressionForms(expression: string): string[] {
  const characters = [...expression];
  return [24, 48]
    .filter((kept) => characters.length > 2 * kept)
    .map((kept) => [...characters.slice(0, kept), '…', ...characters.slice(-kept)].join(''));
}

function endings(name: string, separator: string): string[] {
  const parts = name.split(separator);
  return parts
    .slice(1)
    .map((_, index) => parts.slice(-index - 1).join(separator))
    .filter((ending) => ending.replace(/#[\da-f]+/g, '').length >= TELLING);
}
