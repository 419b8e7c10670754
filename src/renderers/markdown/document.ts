import { remember } from '../../core/collections.js';
import {
  BREAK,
  heading,
  isEmpty,
  join,
  type Document,
  type Inline,
  type Section,
  type Tone,
} from '../document.js';
import type { Links } from '../links.js';
import { clip, guardLines } from '../safe-text.js';
import { count } from '../words.js';
import { fitToBudget } from './budget.js';
import { escapeMarkdown } from './escape.js';
import { markdownInline } from './inline.js';

export interface MarkdownOptions {
  links?: Links;
  /** In UTF-8 bytes. Without one, nothing is left out. */
  budget?: number;
}

const ICONS: Record<Tone, string> = { bad: '❌', warn: '⚠️', good: '✅' };

export function renderMarkdown(
  document: Document,
  { links, budget }: MarkdownOptions = {},
): string {
  const written = new Map<Inline[], string>();
  const paragraph = (inline: Inline): string =>
    markdownInline(inline, links)
      .trim()
      .replace(/ *\n+ */g, '  \n');
  const row = (cells: Inline[]): string =>
    `| ${cells.map((cell) => paragraph(cell).replaceAll('  \n', '<br>')).join(' | ')} |`;

  function body(section: Section, items: Inline[][]): string {
    const write = (make: (item: Inline[]) => string): string[] =>
      items.map((item) => remember(written, item, () => make(item)));
    if (!('columns' in section)) return write((item) => paragraph(join(item, BREAK))).join('\n\n');
    const rule = `|${'---|'.repeat(section.columns.length)}`;
    return [row(section.columns), rule, ...write(row)].join('\n');
  }

  function frame(section: Section, shown: number): string[] {
    if (shown === 0) return [];
    const parts = [paragraph(section.intro), body(section, section.items.slice(0, shown))];
    const title = escapeMarkdown(heading(section));
    if (section.display === 'bare') return parts;
    if (section.display !== 'folded') return [`#### ${title}`, ...parts];
    return [`<details><summary>${title}</summary>`, ...parts, '</details>'];
  }

  const title = `### ${document.tone ? `${ICONS[document.tone]} ` : ''}${escapeMarkdown(document.title)}`;
  function render(shown: (section: Section) => number): string {
    const blocks = [
      title,
      ...document.lead.map(paragraph),
      ...document.sections.flatMap((section) => frame(section, shown(section))),
      leftOut(document.sections, shown),
      isEmpty(document.footer) ? '' : `<sub>${paragraph(join(document.footer, ' · '))}</sub>`,
    ];
    return guardLines(`${blocks.filter(Boolean).join('\n\n')}\n`);
  }

  if (budget === undefined) return render((section) => section.items.length);
  // A character takes at most three bytes for each of its UTF-16 units.
  return fitToBudget(document.sections, render, budget) ?? clip(title, Math.floor(budget / 3));
}

function leftOut(sections: Section[], shown: (section: Section) => number): string {
  const missing = new Map<string, number>();
  for (const section of sections) {
    const amount = section.items.length - shown(section);
    if (amount > 0) missing.set(section.noun, (missing.get(section.noun) ?? 0) + amount);
  }
  if (missing.size === 0) return '';
  const counts = [...missing].map(([noun, amount]) => count(amount, noun));
  return `_Not shown, for lack of room: ${counts.join(', ')}._`;
}
