import { digest } from '../../core/digest.js';
import type { Origin } from '../../core/problem.js';
import { hasSymbol, symbol } from '../../core/symbol.js';
import type { DataPath } from '../documents/types.js';
import { describePath, isMapping, valueAt } from '../documents/values.js';
import type { Unread } from '../types.js';

/** Oracle's templates mark what the user must fill in as `<OCID-COMPARTMENT-ROOT>`. */
export const PLACEHOLDER = /<([A-Za-z][\w .:/-]{0,200})>/g;

export interface Reading {
  originOf(path: (string | number)[]): Origin;
  unread: Unread[];
}

/** A value somewhere in a configuration. What is absent or null is undefined. */
export interface Part {
  value: unknown;
  path: DataPath;
  reading: Reading;
}

/** The first of these keys that has a value. Older releases of the modules used other names. */
export function field(part: Part, ...keys: [string, ...string[]]): Part {
  const given = (key: string): unknown => valueAt(part.value, [key]) ?? undefined;
  const key = keys.find((candidate) => given(candidate) !== undefined) ?? keys[0];
  return { ...part, value: given(key), path: [...part.path, key] };
}

export function placeOf({ path, reading }: Part): Origin {
  const { file, line } = reading.originOf([...path]);
  return { file, line };
}

/** A scalar as text, with its placeholders as symbols. */
export function textOf(part: Part): string | undefined {
  if (part.value === undefined) return undefined;
  if (typeof part.value === 'object') return void reportShape(part, 'text');
  const text = String(part.value).replace(PLACEHOLDER, (_, name: string) => symbol(name));
  return text.trim() || undefined;
}

/** Text with its place, which is `literal` only if the text is as it was written. */
export function placedText(part: Part): { text: string; origin: Origin } | undefined {
  const text = textOf(part);
  if (text === undefined) return undefined;
  const asWritten = text === String(part.value).trim();
  return { text, origin: asWritten ? part.reading.originOf([...part.path]) : placeOf(part) };
}

export function entriesOf(part: Part): [key: string, entry: Part][] {
  if (!isSection(part)) return [];
  return Object.keys(part.value as object).map((key) => [key, field(part, key)]);
}

/** The entries whose values are mappings. */
export function sectionsOf(part: Part): [key: string, section: Part][] {
  return entriesOf(part).filter(([, entry]) => isSection(entry));
}

export function isSection(part: Part): boolean {
  if (!isMapping(part.value)) reportShape(part, 'a mapping');
  return isMapping(part.value);
}

export function itemsOf(part: Part): Part[] {
  if (!Array.isArray(part.value)) {
    reportShape(part, 'a list');
    return [];
  }
  return part.value.map((value, index) => ({
    ...part,
    value: value ?? undefined,
    path: [...part.path, index],
  }));
}

export function report(
  part: Part,
  words: Pick<Unread, 'kind' | 'message' | 'hint'>,
  content: unknown = part.value,
): void {
  const { file, line } = placeOf(part);
  const subject = `${file}#${part.path.join('.')}`;
  part.reading.unread.push({ ...words, file, line, subject, fingerprint: digest(content ?? null) });
}

export function reportUnknownStatements(part: Part): void {
  report(part, {
    kind: 'statements',
    message: `${describePath(part.path)} is \`${String(part.value)}\`, which the repository does not supply.`,
    hint: 'Write the statements in the repository, or review a Terraform plan.',
  });
}

function reportShape(part: Part, expected: string): void {
  if (part.value === undefined) return;
  if (typeof part.value === 'string' && hasSymbol(part.value)) {
    // Compartments and groups that are unknown are like those that are managed elsewhere.
    if (part.path[0] === 'policies_configuration') reportUnknownStatements(part);
    return;
  }
  report(part, {
    kind: 'file',
    message: `${describePath(part.path)} must be ${expected}.`,
    hint: "Compare it with the variables of Oracle's landing-zone modules.",
  });
}
