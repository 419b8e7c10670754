import { placeName, spans, type Inline, type Place, type Span, type Style } from '../document.js';
import { placeUrl, type Links } from '../links.js';
import { clip } from '../safe-text.js';
import { code, escapeMarkdown } from './escape.js';

/** Keeps one enormous name or statement from using up a whole comment. */
const LONGEST_SPAN = 1000;

const MARKS: Partial<Record<Style, [string, string]>> = {
  strong: ['**', '**'],
  small: ['<sub>', '</sub>'],
  added: ['<ins>', '</ins>'],
  removed: ['<del>', '</del>'],
};

/** A line break comes out as `\n`, for the caller to turn into what its context needs. */
export function markdownInline(inline: Inline, links?: Links): string {
  return spans(inline)
    .map((span) => markdownSpan(span, links))
    .join('');
}

function markdownSpan(span: Span, links?: Links): string {
  if (typeof span === 'string') return escapeMarkdown(clip(span, LONGEST_SPAN));
  switch (span.kind) {
    case 'code':
      return code(clip(span.text, LONGEST_SPAN));
    case 'styled': {
      const [open, close] = MARKS[span.style] ?? ['', ''];
      return `${open}${markdownInline(span.content, links).trim()}${close}`;
    }
    case 'place':
      return links ? link(shortName(span), placeUrl(links, span)) : code(placeName(span));
    case 'link':
      return link(span.text, span.url);
    case 'break':
      return '\n';
    case 'detail':
      return markdownInline(span.instead, links);
  }
}

function link(text: string, url: string): string {
  const target = url.replace(
    /[\s()<>|`\\@]/g,
    (found) => `%${Buffer.from(found).toString('hex').replace(/..\B/g, '$&%')}`,
  );
  return `[${escapeMarkdown(text)}](${target})`;
}

/** A long path makes a table too wide to read, and the link still leads to the file. */
function shortName(where: Place): string {
  return placeName({ ...where, file: where.shortFile ?? where.file });
}
