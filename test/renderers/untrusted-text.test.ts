import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, it } from 'vitest';
import { renderCheckRun } from '../../src/renderers/check-run.js';
import { renderHtml } from '../../src/renderers/html/report.js';
import { renderComment } from '../../src/renderers/markdown/comment.js';
import { code, escapeMarkdown, prose } from '../../src/renderers/markdown/escape.js';
import { reviewDocument } from '../../src/renderers/review-document.js';
import { safeJson } from '../../src/renderers/safe-text.js';
import { renderSarif } from '../../src/renderers/sarif.js';
import { renderText } from '../../src/renderers/text/document.js';
import { links, reviewOf } from './samples.js';

const PIECES = [
  ...['@octo', '@acme/team', '#12', 'GH-12', 'acme/iam#3', 'a@b.example', ':tada:', '$x$'],
  ...['https://evil.example', 'www.evil.example', '[a](b)', '![a](b)', '[^1]', '[a]: b', '!'],
  ...['<img src=x>', '</details>', '</code>', '<!-- marker -->', '&#64;octo', '"', '<script>'],
  ...[
    '|',
    '\\|',
    '\\',
    '`',
    '``',
    '```',
    '~~',
    '*',
    '**',
    '_',
    '__',
    '# ',
    '- ',
    '1. ',
    '> ',
    '===',
  ],
  ...['\n', '\r\n', '\n\n', '\t', '    ', ' ', 'a', '::error::x', '##[error]x', '---', '. '],
  ...['\x1b[2J', '\x9b2J', '\u202e', '\u2066', '\u2028', '\u200b', '\0', '\ud800', '\u{e0041}'],
];
const mixtures = fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 6 });
const texts = [
  ...PIECES,
  ...fc.sample(mixtures, { seed: 7, numRuns: 60 }).map((parts) => parts.join('')),
];

const toHtml = (markdown) =>
  micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
const tagsOf = (html) => html.match(/(?<=<)[/!]?[\w-]+/g) ?? [];
const structure = (html) => tagsOf(html).filter((tag) => !/^\/?(code|span|br|ins)$/.test(tag));

describe('in Markdown', () => {
  const plain = structure(toHtml(renderComment(reviewOf('plain'), { links })));

  it.each(texts)('%j changes no structure, and links to nothing', (text) => {
    const markdown = renderComment(reviewOf(text), { links });
    const html = toHtml(markdown);
    expect(structure(html)).toEqual(plain);
    expect(markdown).not.toContain('<!--');
    for (const [, address] of html.matchAll(/href="([^"]*)"/g)) {
      expect(address.startsWith(`${links.repository_url}/`)).toBe(true);
    }
    // GitHub looks for these in the rendered text, outside code.
    const outside = html
      .replace(/<code>.*?<\/code>|<span>\$<\/span>/gs, ' ')
      .replace(/<[^>]*>/g, ' ');
    expect(outside).not.toMatch(/@\w|#\d|\bGH-\d|:\/\/|www\.|:tada:|\$/);
  });

  it.each(['a_b *c* <d> & [e]', '# 1. x', '1. x', 'a | b \\| `c`'])(
    '%j reads as written',
    (text) => {
      const entities = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };
      const read = (markdown) =>
        toHtml(markdown)
          .replace(/<[^>]*>/g, '')
          .replace(/&\w+;/g, (found) => entities[found])
          .trim();
      for (const written of [escapeMarkdown(text), code(text)]) {
        expect(read(written)).toBe(text);
        expect(read(`| ${written} |\n|---|`)).toBe(text);
      }
    },
  );

  it('shows what stands between backticks as code', () => {
    expect(prose('`A_B` has *one* `')).toBe('`A_B` has \\*one\\* \\`');
  });
});

describe.each([
  ['the comment', (review) => renderComment(review)],
  ['text', (review) => renderText(reviewDocument(review))],
  ['wrapped text', (review) => renderText(reviewDocument(review), { width: 30 })],
  ['JSON', safeJson],
  ['SARIF', renderSarif],
  ['HTML', renderHtml],
  [
    'annotations',
    (review) =>
      renderCheckRun(review, links)
        .annotations.map(({ title, message }) => `${title}\n${message}`)
        .join('\n'),
  ],
])('%s', (_, render) => {
  it('holds no control character or workflow command', () => {
    for (const text of texts) {
      const output = render(reviewOf(text));
      expect(output.replaceAll('\n', ''), text).not.toMatch(
        /[\p{Cc}\p{Cs}\u202e\u2066\u2028\u{e0041}]/u,
      );
      expect(output.replace(/<style>.*<\/style>/s, ''), text).not.toMatch(/^\s*::|##\[/m);
    }
  });
});

it('gives JSON that parses to the same value', () => {
  expect(JSON.parse(safeJson(texts))).toEqual(texts);
});

it('adds no element to the HTML report', () => {
  const names = new Set(tagsOf(renderHtml(reviewOf('plain'))));
  for (const text of texts) {
    const html = renderHtml(reviewOf(text));
    expect(
      tagsOf(html).filter((tag) => !names.has(tag)),
      text,
    ).toEqual([]);
    expect(html.match(/<script/g)).toHaveLength(1);
  }
});
