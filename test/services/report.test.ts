import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { renderHtml } from '../../src/renderers/html/report.js';
import { analyze } from '../../src/review/analyze.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import {
  accessRow,
  analysis,
  compartmentRow,
  overlay,
  review,
  reviewOf,
  statementRow,
  times,
} from '../renderers/samples.js';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];
const MARKUP = '</script><img src=x onerror="document.title=1"><b id="planted">';

const folder = mkdtempSync(join(tmpdir(), 'report-'));
let browser;

beforeAll(async () => {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((dir) => BROWSERS.map((name) => join(dir, name)))
    .find(existsSync);
  if (!executablePath) throw new Error('This test needs Chromium on PATH.');
  browser = await chromium.launch({ executablePath, args: OFFLINE });
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(html, options = {}) {
  const file = join(folder, 'report.html');
  writeFileSync(file, html);
  const page = await browser.newPage(options);
  const [problems, requests] = [[], []];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return { page, problems, requests };
}

async function goTo(page, name) {
  await page.locator('nav').getByText(name).click();
  await page.locator(`#${name.toLowerCase()}.current`).waitFor();
}

const column = (page, number) =>
  page.locator(`.current tbody tr td:nth-child(${number})`).allTextContents();
const status = (page) => page.locator('.current [role=status]').textContent();

const manyStatements = times(5000, (index) =>
  statementRow({
    internal_id: `s${index}`,
    statement_text: `Allow group Team${index} to read buckets in compartment C${index % 500}`,
    effective_path: `ROOT/C${index % 500}`,
    verb: index % 1000 === 0 ? 'manage' : 'read',
  }),
);
const large = renderHtml(
  analysis({
    statements: manyStatements,
    compartments: ['ROOT', ...times(500, (index) => `ROOT/C${index}`)].map((path) =>
      compartmentRow(path),
    ),
    overlay: overlay({
      risk_scores: times(5000, (score) => ({
        ...manyStatements[score],
        statement_internal_id: `s${score}`,
        score,
        factors: [],
      })),
    }),
  }),
);

it("shows markup in a group's name as text, and loads nothing", async () => {
  const { page, problems, requests } = await open(renderHtml(reviewOf(MARKUP)));
  for (const name of await page.locator('nav a').allTextContents()) {
    await goTo(page, name);
    expect(await page.locator('.current').innerText()).toContain(MARKUP);
  }
  expect(await page.locator('img, #planted').count()).toBe(0);
  expect(await page.title()).toContain('Access widens');
  expect(problems).toEqual([]);
  expect(requests).toHaveLength(1);
});

it('runs no script but its own', async () => {
  const html = renderHtml(review()).replace(
    '<main>',
    '<script>document.title = "ran"</script><main>',
  );
  const { page, problems } = await open(html);
  expect(await page.title()).not.toBe('ran');
  expect(problems.join()).toContain('Content Security Policy');
});

it('searches, filters, sorts and pages 5,000 statements', async () => {
  const { page, problems } = await open(large);
  await goTo(page, 'Statements');
  expect(await column(page, 1)).toHaveLength(50);
  await page.locator('.current').getByText('Show more').click();
  expect(await status(page)).toBe('First 250 of 5,000 in all');

  await page.locator('.current [type=search]').fill('TEAM4999 buckets');
  expect(await column(page, 2)).toEqual(['C499']);
  await page.locator('.current [type=search]').fill('');

  await page.locator('.current').getByLabel('Verb').selectOption('manage');
  const risk = page.locator('.current').getByRole('button', { name: 'Risk' });
  await risk.click();
  expect(await column(page, 4)).toEqual(['4,000', '3,000', '2,000', '1,000', '0']);
  await risk.click();
  expect(await column(page, 4)).toEqual(['0', '1,000', '2,000', '3,000', '4,000']);
  expect(problems).toEqual([]);
});

it('leads from a compartment to its statements', async () => {
  const { page } = await open(large);
  await goTo(page, 'Compartments');
  await page
    .locator('.row', { has: page.getByText('C7', { exact: true }) })
    .locator('a')
    .click();
  await page.locator('#statements.current').waitFor();
  expect(await column(page, 2)).toEqual(times(10, () => 'C7'));
});

it('keeps apart the statements that two stacks give one id', async () => {
  const stack = (verb) => `resource "oci_identity_policy" "p" {
    name = "p"
    compartment_id = var.tenancy_ocid
    statements = ["Allow group Ops to ${verb} buckets in tenancy"]
  }`;
  const tree = memoryTree({ 'dev/main.tf': stack('manage'), 'prod/main.tf': stack('inspect') });
  const result = await analyze({ tree });
  const { page } = await open(renderHtml(result));
  await goTo(page, 'Statements');
  const scores = result.overlay.risk_scores.map(({ score }) => score.toLocaleString('en'));
  expect(new Set(scores).size).toBe(2);
  expect(await column(page, 4)).toEqual(scores);
});

it('finds a shortened name by its whole form', async () => {
  const ocid = (index) => `ocid1.group.oc1..${index}hidden${'a'.repeat(50)}${index}`;
  const access = times(10, (index) =>
    accessRow({ principal_key: `group-id:${ocid(index)}`, compartment_path: `ROOT/C${index}` }),
  );
  const { page } = await open(renderHtml(review({ access })));
  await page.locator('.current [type=search]').fill(ocid(7));
  expect(await column(page, 2)).toEqual(['group ocid1.group…aaaaaaa7']);
});

it.each([390, 1200])('needs no sideways scrolling at %i pixels', async (width) => {
  const { page } = await open(renderHtml(reviewOf('w'.repeat(200))), {
    viewport: { width, height: 800 },
  });
  for (const name of await page.locator('nav a').allTextContents()) {
    await goTo(page, name);
    const wide = await page.$$eval(
      'html, .current .frame',
      (boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length,
    );
    expect(wide, name).toBe(0);
  }
});

it('works by keyboard alone', async () => {
  const { page } = await open(large);
  const pages = await page.locator('nav a').allTextContents();
  for (let at = 0; at <= pages.indexOf('Statements'); at++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('#statements.current').waitFor();
  await page.keyboard.type('/team1234');
  expect(await status(page)).toBe('1 matching, out of 5,000');
});

it('shades the compartments that a change reaches, or by risk', async () => {
  const paths = ['ROOT', 'ROOT/Apps', 'ROOT/Apps/Dev', 'ROOT/Apps/Prod'];
  const details = analysis({
    compartments: paths.map((path) => compartmentRow(path, { risk: path === 'ROOT' ? 9 : 0 })),
  });
  const access = [accessRow({ except_paths: ['ROOT/Apps/Prod'] })];
  const { page } = await open(renderHtml(review({ access, details })));
  const shaded = () =>
    page.$$eval('.row:not(.head)', (rows) =>
      rows
        .filter((row) => parseInt(getComputedStyle(row).getPropertyValue('--shade')) > 0)
        .map((row) => row.querySelector('b').textContent),
    );
  await goTo(page, 'Compartments');
  expect(await shaded()).toEqual(['Apps', 'Dev']);
  await page.getByLabel('risk').check();
  expect(await shaded()).toEqual(['ROOT']);
});

it.each([
  ['light', 'rgb(247, 247, 245)'],
  ['dark', 'rgb(20, 23, 26)'],
])('follows a %s theme', async (colorScheme, ground) => {
  const { page } = await open(renderHtml(review()), { colorScheme });
  expect(await page.$eval('html', (html) => getComputedStyle(html).backgroundColor)).toBe(ground);
});

it('reads whole with scripts turned off', async () => {
  const statements = times(60, (index) => statementRow({ statement_text: `Statement ${index}` }));
  const { page } = await open(renderHtml(analysis({ statements })), { javaScriptEnabled: false });
  expect(await page.locator('body').innerText()).toContain('Statement 59');
});
