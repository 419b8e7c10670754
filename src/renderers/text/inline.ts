import { placeName, spans, type Inline, type Span, type Style } from '../document.js';
import { visible } from '../safe-text.js';

/** A stretch of safe text with one look. A line break is the run `\n`. */
export interface Run {
  text: string;
  styles: readonly (Style | 'code' | 'place')[];
}

/** Without colour these styles would be lost, so they are spelt as in `git diff --word-diff`. */
const MARKS: Partial<Record<Style, [string, string]>> = {
  added: ['{+', '+}'],
  removed: ['[-', '-]'],
};

export function runs(inline: Inline, styles: Run['styles'] = []): Run[] {
  return spans(inline).flatMap((span) => spanRuns(span, styles));
}

function spanRuns(span: Span, styles: Run['styles']): Run[] {
  if (typeof span === 'string') return [{ text: visible(span), styles }];
  switch (span.kind) {
    case 'code': {
      const text = visible(span.quoted ? `\`${span.text}\`` : span.text);
      return [{ text, styles: ['code', ...styles] }];
    }
    case 'styled': {
      const [open, close] = MARKS[span.style] ?? [];
      return runs([open, span.content, close], [span.style, ...styles]);
    }
    case 'place':
      return [{ text: visible(placeName(span)), styles: ['place', ...styles] }];
    case 'link':
      return runs(span.text, styles);
    case 'break':
      return [{ text: '\n', styles: [] }];
    case 'detail':
      return runs(span.instead, styles);
  }
}

/** For places that take no markup at all, such as annotations. */
export function plainText(inline: Inline): string {
  return runs(inline)
    .map((run) => run.text)
    .join('');
}
