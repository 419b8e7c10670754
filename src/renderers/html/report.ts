import { createHash } from 'node:crypto';
import type { Analysis, Review } from '../../review/types.js';
import { isEmpty, join, type Tone } from '../document.js';
import type { Links } from '../links.js';
import { PRODUCT } from '../product.js';
import { SCRIPT, STYLES } from './generated/assets.js';
import { htmlInline } from './inline.js';
import { element } from './markup.js';
import { reportPages } from './pages.js';

const hash = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Nothing loads, and nothing runs but this file's own script and styles. */
const SECURITY_POLICY = [
  "default-src 'none'",
  `script-src ${hash(SCRIPT)}`,
  `style-src ${hash(STYLES)}`,
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const GATE: Record<Tone, string> = { bad: 'Fails', warn: 'Passes', good: 'Passes' };

/** One file that works offline. A review needs its `details` for every page but the first. */
export function renderHtml(report: Review | Analysis, links?: Links): string {
  const [{ tone = 'good', title, lead, footer }, pages] = reportPages(report, links);
  const kind = 'verdict' in report ? 'OCI policy review' : 'OCI policy analysis';
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: SECURITY_POLICY }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { name: 'referrer', content: 'no-referrer' }),
    element('title', {}, `${title} · ${kind}`),
    element('style', {}, { html: STYLES }),
    element('script', {}, { html: SCRIPT }),
  ];
  const body = [
    element(
      'header',
      {},
      element('p', { class: 'kind' }, kind),
      element('h1', {}, element('span', { class: `label ${tone}` }, GATE[tone]), ' ', title),
      lead.map((line) => !isEmpty(line) && element('p', {}, htmlInline(line, links))),
    ),
    element(
      'nav',
      { 'aria-label': 'Pages' },
      pages.map(({ name }) => element('a', { href: `#${name.toLowerCase()}` }, name)),
    ),
    element(
      'main',
      {},
      pages.map(({ name, content }) =>
        element('div', { class: 'page', id: name.toLowerCase() }, content),
      ),
    ),
    element(
      'footer',
      {},
      htmlInline(join([...footer, `${PRODUCT.name} ${PRODUCT.version}`], ' · '), links),
    ),
  ];
  const page = element(
    'html',
    { lang: 'en' },
    element('head', {}, head),
    element('body', {}, body),
  );
  return `<!doctype html>\n${page.html}\n`;
}
