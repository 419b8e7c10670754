import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';

const schema = createRequire(import.meta.url)(
  '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
);

export const validateSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
  schema,
);
