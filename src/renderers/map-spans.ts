import { spans, type Document, type Inline, type Section, type Span } from './document.js';

type Change = (span: Span) => Span;

/** The same document with every span, at any depth, passed through `change`. */
export function mapDocument(document: Document, change: Change): Document {
  const inline = (content: Inline): Inline => mapInline(content, change);
  return {
    ...document,
    lead: document.lead.map(inline),
    sections: document.sections.map((section) => mapSection(section, change)),
    footer: document.footer.map(inline),
  };
}

export function mapSection<T extends Section>(section: T, change: Change): T {
  const items = section.items.map((item) => item.map((part) => mapInline(part, change)));
  return { ...section, intro: mapInline(section.intro, change), items };
}

function mapInline(inline: Inline, change: Change): Inline {
  const mapped = spans(inline).map((span) => {
    if (typeof span === 'string' || !('content' in span)) return change(span);
    const content = mapInline(span.content, change);
    return span.kind === 'detail'
      ? { ...span, content, instead: mapInline(span.instead, change) }
      : { ...span, content };
  });
  return mapped.length > 1 ? mapped : mapped[0];
}
