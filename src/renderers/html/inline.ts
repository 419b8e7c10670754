import { isEmpty, placeName, spans, type Inline, type Span, type Style } from '../document.js';
import { placeUrl, type Links } from '../links.js';
import { element, type Content } from './markup.js';

const ELEMENTS: Partial<Record<Style, string>> = {
  strong: 'strong',
  small: 'small',
  added: 'ins',
  removed: 'del',
};

export function htmlInline(inline: Inline, links?: Links): Content {
  return spans(inline).map((span) => htmlSpan(span, links));
}

function htmlSpan(span: Span, links?: Links): Content {
  if (typeof span === 'string') return span;
  switch (span.kind) {
    case 'code':
      return element('code', { title: span.whole }, span.text);
    case 'styled': {
      const name = ELEMENTS[span.style];
      const content = htmlInline(span.content, links);
      return element(name ?? 'span', { class: name ? undefined : span.style }, content);
    }
    case 'place': {
      const href = links && placeUrl(links, span);
      return element(href ? 'a' : 'span', { class: 'place', href }, placeName(span));
    }
    case 'link':
      return element('a', { href: span.url }, span.text);
    case 'break':
      return element('br', {});
    case 'detail':
      return (
        !isEmpty(span.content) &&
        element(
          'details',
          { class: 'aside' },
          element('summary', {}, span.label),
          element('div', {}, htmlInline(span.content, links)),
        )
      );
  }
}
