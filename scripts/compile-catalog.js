// Checks catalog/*.yaml and writes it as JSON in strings, which load faster than any other form
// and let core/ do without I/O.
import { mkdirSync, writeFileSync } from 'node:fs';
import { readCatalog } from './read-catalog.js';

const out = 'src/core/catalog/generated';
const { data, problems } = readCatalog('catalog');
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exit(1);
}
mkdirSync(out, { recursive: true });
// No name in the catalog can hold a quote or a backslash.
const constants = {
  CATALOG_DATE: data.date,
  TYPES_JSON: JSON.stringify(data.types),
  OPERATIONS_JSON: JSON.stringify(data.operations),
};
writeFileSync(
  `${out}/data.ts`,
  Object.entries(constants)
    .map(([name, text]) => `export const ${name}: string = '${text}';\n`)
    .join(''),
);
