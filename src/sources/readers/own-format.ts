import type { Declarations, DeclaredGroup, Tags } from '../../core/tenancy/declarations.js';
import { nearestSpelling } from '../documents/spelling.js';
import { validateDocument } from '../documents/validate.js';
import { findPaths, isMapping, valueAt } from '../documents/values.js';
import { sourceFileSchema, type SourceFile } from '../schemas.js';
import type { Located } from '../types.js';
import { declare } from './roots.js';
import { isStatementLike } from './statement-text.js';
import { placeAt, statementsAt } from './statements.js';
import type { Content, SourceDocument } from './types.js';

const KEYS = Object.keys(sourceFileSchema.shape);
const SCENARIO_KEYS = ['principal_key', 'compartment_path', 'api_operation', 'where_context'];
const SELECTOR_KEYS = ['permissions', 'operations', 'verb', 'resource_type', 'compartment_path'];

/** The project's own format: `policies`, `scenarios` and `guardrails`, and whom they are about. */
export function readOwnFormat(document: SourceDocument): Content | undefined {
  if (!isMapping(document.value)) return undefined;
  const value = withoutAnchorKeys(document.value, document);
  if (isSurelyOurs(value, document.file)) {
    return toContent(
      validateDocument(sourceFileSchema, { ...document, value }, document.file),
      document,
    );
  }
  if (!['policies', 'groups', 'compartments'].some((key) => key in value)) return undefined;
  const { data } = sourceFileSchema.safeParse(value);
  return data && { ...toContent(data, document), tentative: true };
}

/** Other tools have the same top-level keys, so what is under them decides. */
function isSurelyOurs(value: Record<string, unknown>, file: string): boolean {
  const under = (key: string, test: (part: unknown) => boolean): boolean =>
    findPaths(value[key], test).length > 0;
  const has = (keys: string[]) => (part: unknown) =>
    isMapping(part) && keys.some((key) => Object.hasOwn(part, key));
  const isPolicy = (part: unknown): boolean =>
    has(['statements'])(part) && /^ROOT\b/.test(String(valueAt(part, ['compartment'])));
  const isGuardrail = (part: unknown): boolean =>
    has(['compartment_path'])(part) ||
    ['never', 'always'].some((key) => has(SELECTOR_KEYS)(valueAt(part, [key])));
  return (
    !/\.tfvars\.json$/i.test(file) &&
    (under('policies', (part) => isStatementLike(part) || isPolicy(part)) ||
      under('scenarios', has(SCENARIO_KEYS)) ||
      under('guardrails', isGuardrail) ||
      (Array.isArray(value.dynamic_groups) && under('dynamic_groups', has(['matching_rule']))))
  );
}

/** YAML needs somewhere to keep anchors. A key near one of ours is a misspelling all the same. */
function withoutAnchorKeys(
  value: Record<string, unknown>,
  { anchorKeys }: SourceDocument,
): Record<string, unknown> {
  const isAside = (key: string): boolean =>
    key.startsWith('x-') ||
    (anchorKeys?.has(key) === true &&
      Math.abs((nearestSpelling(key, KEYS) ?? '').length - key.length) > 2);
  return Object.fromEntries(Object.entries(value).filter(([key]) => !isAside(key)));
}

function toContent(data: SourceFile, document: SourceDocument): Content {
  const locate = <T>(key: string, items: T[] | null | undefined): Located<T>[] =>
    (items ?? []).map((value, index) => ({
      value,
      origin: placeAt(document, [key, index]),
      tenancy: data.tenancy,
    }));
  return {
    declarations: toDeclarations(data, document),
    scenarios: locate('scenarios', data.scenarios),
    guardrails: locate('guardrails', data.guardrails),
  };
}

function toDeclarations(data: SourceFile, document: SourceDocument): Declarations {
  const policies = (data.policies ?? []).map(({ name, compartment, statements }, index) => ({
    name,
    compartment: compartment.replace(/^root/i, 'ROOT'),
    statements: statementsAt(document, ['policies', index, 'statements'], statements),
    origin: placeAt(document, ['policies', index]),
  }));
  const compartments = (data.compartments ?? []).map(({ path, id, defined_tags }, index) => ({
    id: id ?? path,
    name: path.slice(path.lastIndexOf('/') + 1),
    parent: path.slice(0, path.lastIndexOf('/')),
    tags: flatTags(defined_tags),
    origin: placeAt(document, ['compartments', index]),
  }));
  const groups = (data.groups ?? []).map((group, index) => ({
    ...identityOf(group, 'group'),
    origin: placeAt(document, ['groups', index]),
  }));
  const dynamicGroups = (data.dynamic_groups ?? []).map((group, index) => ({
    ...identityOf(group, 'dynamic-group'),
    matchingRule: {
      text: group.matching_rule,
      origin: document.originOf(['dynamic_groups', index, 'matching_rule']),
    },
    origin: placeAt(document, ['dynamic_groups', index]),
  }));
  const memberships = (data.groups ?? []).flatMap(({ domain, name, members }, index) =>
    (members ?? []).map((member, position) => ({
      user: { domain, name: member },
      group: { domain, name },
      origin: placeAt(document, ['groups', index, 'members', position]),
    })),
  );
  return declare({ policies, compartments, groups: [...groups, ...dynamicGroups], memberships });
}

type Identity = NonNullable<SourceFile['groups']>[number];

function identityOf(
  { id, domain, name, defined_tags }: Identity,
  kind: DeclaredGroup['kind'],
): Omit<DeclaredGroup, 'origin'> {
  return { kind, ids: id === undefined ? [] : [id], domain, name, tags: flatTags(defined_tags) };
}

function flatTags(tags: Identity['defined_tags']): Tags | undefined {
  if (tags === undefined) return undefined;
  return Object.fromEntries(
    Object.entries(tags).flatMap(([namespace, keys]) =>
      Object.entries(keys).map(([key, value]) => [`${namespace}.${key}`, value]),
    ),
  );
}
