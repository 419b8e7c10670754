import { z } from 'zod';
import type { DeclaredPolicy } from '../../core/tenancy/declarations.js';
import type { DataPath } from '../documents/types.js';
import { isMapping, valueAt } from '../documents/values.js';
import { compartmentSchema } from '../schemas.js';
import { declare, withUpperRoot } from './roots.js';
import { isStatementList } from './statement-text.js';
import { placeAt, statementsAt, validateAt } from './source-document.js';
import type { Content, SourceDocument } from './types.js';

const statementsSchema = z.array(z.string());

// The CLI prints kebab-case and takes camelCase with `--from-json`; the Python SDK has snake_case.
const policySchema = z.object({
  name: z.string().nullish(),
  'compartment-id': z.string().nullish(),
  compartmentId: z.string().nullish(),
  compartment_id: z.string().nullish(),
  compartment: compartmentSchema.nullish(),
  'lifecycle-state': z.string().nullish(),
  statements: statementsSchema,
});

/** The list given to `--statements`, and what `oci iam policy get` and `list` print. */
export function readCliJson(document: SourceDocument): Content | undefined {
  const { value, stem } = document;
  if (Array.isArray(value) && isStatementList(value)) {
    const statements = statementsAt(document, [], validateAt(statementsSchema, document, []));
    const policy = { name: stem, compartment: 'ROOT', statements, origin: placeAt(document, []) };
    return { declarations: declare({ policies: [policy] }) };
  }
  // `--query data` takes the wrapper off.
  const top = isMapping(value) && !isPolicy(value) ? ['data'] : [];
  const data = valueAt(value, top);
  if (![data].flat().some(isPolicy)) return undefined;
  const paths = Array.isArray(data) ? data.map((_, index) => [...top, index]) : [top];
  const policies = paths.flatMap((path) => readPolicy(document, path));
  return { declarations: declare({ policies }) };
}

function isPolicy(value: unknown): boolean {
  const [id, statements] = [valueAt(value, ['id']), valueAt(value, ['statements'])];
  if (statements === undefined) return false;
  const hasPolicyId = typeof id === 'string' && id.startsWith('ocid1.policy.');
  return hasPolicyId || isStatementList([statements].flat());
}

function readPolicy(document: SourceDocument, path: DataPath): DeclaredPolicy[] {
  const policy = validateAt(policySchema, document, path);
  if (policy['lifecycle-state'] === 'DELETED') return [];
  const id = policy['compartment-id'] ?? policy.compartmentId ?? policy.compartment_id;
  return [
    {
      name: policy.name ?? document.stem,
      compartment: id ?? withUpperRoot(policy.compartment ?? 'ROOT'),
      statements: statementsAt(document, [...path, 'statements'], policy.statements),
      origin: placeAt(document, path),
    },
  ];
}
