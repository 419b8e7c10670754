import { z } from 'zod';
import { symbol } from '../../core/symbol.js';
import type { DeclaredPolicy } from '../../core/tenancy/declarations.js';
import type { DataPath } from '../documents/types.js';
import { findPaths, valueAt } from '../documents/values.js';
import { declare } from './roots.js';
import { CROSSPLANE_GROUP } from './sniff.js';
import { placeAt, statementsAt, validateAt } from './source-document.js';
import type { Content, SourceDocument } from './types.js';

const resourceSchema = z.object({
  metadata: z.object({ name: z.string().optional() }).optional(),
  spec: z.object({
    forProvider: z.object({
      name: z.string().optional(),
      compartmentId: z.string().optional(),
      compartmentIdRef: z.object({ name: z.string() }).optional(),
      compartmentIdSelector: z
        .object({ matchLabels: z.record(z.string(), z.unknown()).optional() })
        .optional(),
      statements: z.array(z.string()).default([]),
    }),
  }),
});

/** Crossplane's `kind: Policy`, alone or inside a list or a composition. */
export function readCrossplane(document: SourceDocument): Content | undefined {
  if (valueAt(document.value, ['apiVersion']) === undefined) return undefined;
  const policies = findPaths(document.value, isPolicy).map((path) => readPolicy(document, path));
  return policies.length === 0 ? undefined : { declarations: declare({ policies }) };
}

function isPolicy(value: unknown): boolean {
  const version = valueAt(value, ['apiVersion']);
  return (
    valueAt(value, ['kind']) === 'Policy' &&
    typeof version === 'string' &&
    CROSSPLANE_GROUP.test(version) &&
    valueAt(value, ['spec']) !== undefined
  );
}

function readPolicy(document: SourceDocument, path: DataPath): DeclaredPolicy {
  const { metadata, spec } = validateAt(resourceSchema, document, path);
  const { name, compartmentId, compartmentIdRef, compartmentIdSelector, statements } =
    spec.forProvider;
  const labels = Object.entries(compartmentIdSelector?.matchLabels ?? {})
    .map(([label, value]) => `${label}=${JSON.stringify(value).replaceAll('"', '')}`)
    .sort();
  const reference = compartmentIdRef?.name ?? labels.join(',');
  return {
    name: name ?? metadata?.name ?? document.stem,
    compartment: compartmentId ?? symbol(reference || 'compartmentId'),
    statements: statementsAt(document, [...path, 'spec', 'forProvider', 'statements'], statements),
    origin: placeAt(document, path),
  };
}
