// Checks catalog/*.yaml and writes it as one JSON string, which loads faster than any other form
// and lets core/ do without I/O.
import { mkdirSync, writeFileSync } from 'node:fs';
import { readCatalog } from './read-catalog.js';

const out = 'src/core/catalog/generated';
const { data, problems } = readCatalog('catalog');
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exit(1);
}
mkdirSync(out, { recursive: true });
writeFileSync(
  `${out}/data.ts`,
  `export const CATALOG_JSON: string = ${JSON.stringify(JSON.stringify(data))};\n`,
);
