import { prose as parseProse, spans } from '../document.js';
import { visible } from '../safe-text.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

// GitHub finds mentions, issue numbers, addresses and emoji in the rendered text, after escapes are
// gone. Only a character between the parts stops it.
const AUTOLINK = /@|#(?=\d|$)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi;
const ZERO_WIDTH_SPACE = '\u200b';

/** Text that GitHub shows as written, on one line, in a paragraph or a table. */
export function escapeMarkdown(text: string): string {
  return escapeMarkup(visible(text))
    .replace(/^ {2,}/, ' ')
    .replace(/^( ?)([-+=#]|:(?=[-:]))/, '$1\\$2')
    .replace(/^( ?\d+)([.)])(?= |$)/, '$1\\$2');
}

function escapeMarkup(text: string): string {
  return (
    text
      .replace(AUTOLINK, `$&${ZERO_WIDTH_SPACE}`)
      .replace(/[\\`*[\]|~]|(?<![a-z\d])_|_(?![a-z\d])|!$/gi, '\\$&')
      .replace(/[&<>]/g, (found) => ENTITIES[found] ?? found)
      // A backslash does not keep GitHub from reading a pair of dollar signs as mathematics.
      .replaceAll('$', '<span>$</span>')
  );
}

/** Text as code, in a paragraph or a table. */
export function code(text: string): string {
  const shown = visible(text).trim();
  // Between backticks nothing can be escaped: `|` would end a cell and `<!--` could forge a marker.
  return /^$|[`|<]/.test(shown) ? `<code>${escapeMarkup(shown)}</code>` : `\`${shown}\``;
}

/** A message in which names stand between backticks. */
export function prose(message: string): string {
  return spans(parseProse(message))
    .map((span) => {
      if (typeof span === 'string') return escapeMarkdown(span);
      return span.kind === 'code' ? code(span.text) : '';
    })
    .join('');
}
