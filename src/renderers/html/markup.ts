import { visible } from '../safe-text.js';

/** Finished HTML. Anything else that is put into an element is text, and is escaped. */
export interface Markup {
  html: string;
}

export type Content = Markup | string | undefined | false | Content[];
type Attributes = Record<string, string | number | boolean | undefined>;

const VOID = new Set(['br', 'input', 'meta']);

export function element(name: string, attributes: Attributes, ...content: Content[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return value === true ? ` ${key}` : ` ${key}="${escapeHtml(String(value))}"`;
  });
  const open = `<${name}${written.join('')}>`;
  return { html: VOID.has(name) ? open : `${open}${serialise(content)}</${name}>` };
}

function serialise(content: Content): string {
  if (!content) return '';
  if (typeof content === 'string') return escapeHtml(content);
  return Array.isArray(content) ? content.map(serialise).join('') : content.html;
}

function escapeHtml(text: string): string {
  return visible(text).replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}
