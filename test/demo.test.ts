import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const linesOf = (text) =>
  text.split('\n').map((line) => line.replace(/^>/, '').replaceAll(/\s|-{3,}/g, ''));

it('prints the comment that the README shows', () => {
  const comment = execFileSync(
    process.execPath,
    ['--import', 'tsx', 'scripts/demo.js', '--markdown'],
    { encoding: 'utf8' },
  );
  const shown = readFileSync('README.md', 'utf8').match(/^>.*/gm).join('\n');
  expect(shown).toContain('Gains');
  expect(linesOf(comment)).toEqual(expect.arrayContaining(linesOf(shown)));
});
