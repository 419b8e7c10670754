import { z } from 'zod';
import { InputError } from '../../core/problem.js';
import type { Scenario } from '../../core/simulation/types.js';
import { decodeText } from '../../sources/decode.js';
import { parseDocuments, refuseDuplicateKeys, validateDocument } from '../../sources/document.js';
import { scenarioSchema, sourceFileSchema } from '../../sources/schemas.js';
import type { Located } from '../../sources/types.js';

/** A scenario that is asked once, and so needs no name. */
export const requestSchema = z
  .strictObject({ ...scenarioSchema.shape, name: scenarioSchema.shape.name.optional() })
  .refine(({ api_operation, permissions }) => Boolean(api_operation ?? permissions?.length), {
    error: 'A request needs an `api_operation` or `permissions`.',
    params: { hint: 'Add one, such as `api_operation: ListBuckets`.' },
  });

const listSchema = z.array(requestSchema);
const fileSchema = z.looseObject({
  tenancy: sourceFileSchema.shape.tenancy,
  scenarios: listSchema.nullish(),
});

export function withName(request: Omit<Scenario, 'name'> & { name?: string }): Scenario {
  const { name, api_operation, permissions = [], principal_key } = request;
  return {
    ...request,
    name: name ?? `${api_operation ?? permissions.join(', ')} | ${principal_key}`,
  };
}

/** The `scenarios` of a YAML or JSON file, or its bare list of them. Throws an `InputError`. */
export function parseScenarioFile(bytes: Uint8Array, file: string): Located<Scenario>[] {
  const found = parseDocuments(decodeText(bytes), file).flatMap((document) => {
    refuseDuplicateKeys(document.duplicateKeys(), file);
    const bare = Array.isArray(document.value);
    const { tenancy, scenarios } = bare
      ? { tenancy: undefined, scenarios: validateDocument(listSchema, document, file) }
      : validateDocument(fileSchema, document, file);
    return (scenarios ?? []).map((request, index) => ({
      value: withName(request),
      origin: { file, line: document.lineOf(bare ? [index] : ['scenarios', index]) },
      tenancy,
    }));
  });
  if (found.length > 0) return found;
  const hint = 'Write a list of them, alone or under `scenarios`.';
  throw new InputError({ message: 'The file holds no scenario.', hint, file });
}
