// The JSON Schemas in schemas/, made from the zod schemas. `npm run schemas` writes them.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { configSchema } from '../src/review/config-schema.js';
import { sourceFileSchema } from '../src/sources/schemas.js';

const fileOf = (...keys) =>
  sourceFileSchema.pick(
    Object.fromEntries(['$schema', 'version', ...keys].map((key) => [key, true])),
  );

export const SCHEMAS = Object.entries({
  config: configSchema,
  policies: sourceFileSchema,
  scenarios: fileOf('tenancy', 'scenarios'),
  guardrails: fileOf('tenancy', 'guardrails'),
}).map(([name, schema]) => ({
  file: new URL(`../schemas/${name}.schema.json`, import.meta.url),
  schema: {
    title: `oci-policy-review ${name}`,
    ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }),
  },
}));

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { file, schema } of SCHEMAS)
    writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`);
}
