// What is said, apart from how it looks. Wording is written once, as a Document; the Markdown, text
// and HTML writers each escape every string in it, so the wording never has to.

export type Tone = 'bad' | 'warn' | 'good';
export type Style = Tone | 'strong' | 'muted' | 'small' | 'added' | 'removed';

export interface Place {
  kind: 'place';
  file: string;
  line?: number;
  lastLine?: number;
  /** Enough of the file's name where a link leads to it. */
  shortFile?: string;
  commit: 'base' | 'head';
}

export type Span =
  | string
  | Place
  /**
   * `whole` is the text before it was shortened, which `verbatim` text never is. `quoted` text is
   * part of a sentence, where a word such as `to` has to be told from the sentence's own.
   */
  | { kind: 'code'; text: string; whole?: string; verbatim?: boolean; quoted?: boolean }
  | { kind: 'styled'; style: Style; content: Inline }
  | { kind: 'link'; text: string; url: string }
  | { kind: 'break' }
  /** Only the HTML report has room for it. Other formats show `instead`. */
  | { kind: 'detail'; label: string; content: Inline; instead?: Inline };

/** Lists are joined with nothing between; `undefined` and `false` are left out. */
export type Inline = Span | undefined | false | readonly Inline[];

interface SectionHead {
  title: string;
  /** Follows the title in brackets. */
  note?: string;
  /** Markdown folds a `folded` section away, and shows a `bare` one with no title. */
  display?: 'folded' | 'bare';
  intro?: Inline;
  /** What one item is, to say how many were left out. */
  noun: string;
  /** A terminal cannot fold, so a brief text stops after this many items. */
  glance?: number;
}

export interface Table extends SectionHead {
  columns: string[];
  /** Most important first. Each has a cell for every column. */
  items: Inline[][];
}

export interface Notes extends SectionHead {
  /** Most important first. Each is a heading line and the lines under it. */
  items: Inline[][];
}

export type Section = Table | Notes;

export interface Document {
  tone?: Tone;
  title: string;
  /** Paragraphs under the title. */
  lead: Inline[];
  /** Most important first. Empty ones are left out. */
  sections: Section[];
  /** Short facts, shown on one line. */
  footer: Inline[];
}

export const BREAK: Span = { kind: 'break' };

export function code(text: string): Span {
  return { kind: 'code', text };
}

/** Code that the reader will copy. */
export function verbatim(text: string): Span {
  return { kind: 'code', text, verbatim: true };
}

export function styled(style: Style, ...content: Inline[]): Span {
  return { kind: 'styled', style, content };
}

export function detail(label: string, content: Inline, instead?: Inline): Span {
  return { kind: 'detail', label, content, instead };
}

export function place(
  { file, line }: { file?: string | null; line?: number | null },
  commit: Place['commit'] = 'head',
): Place | undefined {
  return file ? { kind: 'place', file, line: line ?? undefined, commit } : undefined;
}

export function placeName({ file, line, lastLine }: Place): string {
  return line === undefined ? file : `${file}:${line}${lastLine ? `-${lastLine}` : ''}`;
}

/** A message in which names stand between backticks. */
export function prose(message: string): Span[] {
  return message
    .split(/`([^`]+)`/)
    .map((text, index) => (index % 2 === 0 ? text : { kind: 'code', text, quoted: true }));
}

/** A flat list, in which no two strings are neighbours. */
export function spans(inline: Inline, into: Span[] = []): Span[] {
  if (!inline) return into;
  const last = into.at(-1);
  if (isList(inline)) for (const part of inline) spans(part, into);
  else if (typeof inline === 'string' && typeof last === 'string') into[into.length - 1] += inline;
  else into.push(inline);
  return into;
}

function isList(inline: Inline): inline is readonly Inline[] {
  return Array.isArray(inline);
}

export function isEmpty(inline: Inline): boolean {
  return isList(inline) ? inline.every(isEmpty) : !inline;
}

export function join(parts: readonly Inline[], separator: Inline): Inline[] {
  return parts
    .filter((part) => !isEmpty(part))
    .map((part, index) => (index === 0 ? part : [separator, part]));
}

/** The first few of a list, and how many more there are. One more is shown rather than counted. */
export function some(parts: readonly Inline[], limit: number, separator: Inline = ', '): Inline {
  if (parts.length <= limit + 1) return join(parts, separator);
  const more = `and ${parts.length - limit} more`;
  const rest = detail(more, join(parts.slice(limit), separator), more);
  return [join(parts.slice(0, limit), separator), separator === BREAK ? BREAK : ' ', rest];
}

export function heading({ title, note }: Section): string {
  return note ? `${title} (${note})` : title;
}
