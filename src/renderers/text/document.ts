import picocolors from 'picocolors';
import {
  BREAK,
  heading,
  isEmpty,
  join,
  styled,
  type Document,
  type Inline,
  type Section,
  type Tone,
} from '../document.js';
import { guardLines } from '../safe-text.js';
import { count } from '../words.js';
import { runs, type Run } from './inline.js';
import { textTable } from './table.js';
import { wrap, type Line } from './wrap.js';

export interface TextOptions {
  colour?: boolean;
  /** The terminal's columns. Without it, no line is wrapped. */
  width?: number;
  /** Stops the less important lists early, for a command that has `--all`. */
  brief?: boolean;
}

const ICONS: Record<Tone, string> = { bad: '✖', warn: '!', good: '✔' };
const INDENT = '  ';
/** Past this many lines the verdict has scrolled out of sight, so it is said again. */
const SCREEN = 30;

const { bold, cyan, dim, green, red, underline, yellow } = picocolors.createColors(true);
const PAINTS: Record<Run['styles'][number], (text: string) => string> = {
  code: cyan,
  place: underline,
  strong: bold,
  muted: dim,
  small: dim,
  bad: red,
  warn: yellow,
  good: green,
  added: green,
  removed: red,
};

export function renderText(document: Document, options: TextOptions = {}): string {
  const { colour = false, width = Infinity, brief = false } = options;
  const { tone, title, lead, sections, footer } = document;
  const paragraph = (inline: Inline): Line[] => (isEmpty(inline) ? [] : wrap(runs(inline), width));
  const verdict = paragraph(styled('strong', tone ? styled(tone, ICONS[tone], ' ', title) : title));
  const blocks = [
    [...verdict, ...paragraph(join(lead, BREAK))],
    ...sections
      .filter((section) => section.items.length > 0)
      .map((section) => [
        ...paragraph(section.title && styled('strong', heading(section))),
        ...indent((brief ? briefBody : sectionBody)(section, width - INDENT.length)),
      ]),
    paragraph(!isEmpty(footer) && styled('muted', join(footer, ' · '))),
  ];
  const lines = spaced(blocks);
  const all = tone && lines.length > SCREEN ? [...lines, [], ...verdict] : lines;
  return guardLines(all.map((line) => `${paint(line, colour)}\n`).join(''));
}

function briefBody(section: Section, width: number): Line[] {
  const { items, glance = Infinity, noun } = section;
  const rest = items.length - glance;
  if (rest <= 1) return sectionBody(section, width);
  const note = styled('muted', `${count(rest, `more ${noun}`)}: add --all to list them.`);
  return [
    ...sectionBody({ ...section, items: items.slice(0, glance) }, width),
    ...wrap(runs(note), width),
  ];
}

function sectionBody(section: Section, width: number): Line[] {
  const intro = isEmpty(section.intro) ? [] : wrap(runs(styled('muted', section.intro)), width);
  if ('columns' in section) return [...intro, ...textTable(section.columns, section.items, width)];
  const notes = section.items.map(([first, ...rest]) => [
    ...wrap(runs(first), width),
    ...(isEmpty(rest) ? [] : indent(wrap(runs(join(rest, BREAK)), width - INDENT.length))),
  ]);
  return [...intro, ...(notes.some((note) => note.length > 1) ? spaced(notes) : notes.flat())];
}

function spaced(blocks: Line[][]): Line[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index === 0 ? block : [[], ...block]));
}

function indent(lines: Line[]): Line[] {
  return lines.map((line) => [{ text: INDENT, styles: [] }, ...line]);
}

function paint(line: Line, colour: boolean): string {
  return line
    .map(({ text, styles }) => {
      if (!colour) return text;
      const changed = styles.includes('added') || styles.includes('removed');
      return styles
        .filter((style) => !(changed && style === 'code'))
        .reduce((painted, style) => PAINTS[style](painted), text);
    })
    .join('')
    .trimEnd();
}
