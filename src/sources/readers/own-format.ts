import type { Declarations, DeclaredGroup, Tags } from '../../core/tenancy/declarations.js';
import { validateDocument } from '../documents/validate.js';
import { isMapping } from '../documents/values.js';
import { sourceFileSchema, type SourceFile } from '../schemas.js';
import type { Located } from '../types.js';
import { isSpeltLike, isSurelyOurs } from './own-signs.js';
import { declare, withUpperRoot } from './roots.js';
import { OWN_KEYS } from './sniff.js';
import { placeAt, statementsAt } from './source-document.js';
import type { Content, SourceDocument } from './types.js';

/** The project's own format: `policies`, `scenarios` and `guardrails`, and whom they are about. */
export function readOwnFormat(document: SourceDocument): Content | undefined {
  if (!isMapping(document.value)) return undefined;
  const { file } = document;
  const value = withoutAnchorKeys(document.value, document);
  // Terraform variables of this name have whatever shape their module gives them.
  if (isSurelyOurs(value) && !/\.tfvars\.json$/i.test(file)) {
    return toContent(validateDocument(sourceFileSchema, { ...document, value }, file), document);
  }
  if (!['policies', 'groups', 'compartments'].some((key) => key in value)) return undefined;
  const { data } = sourceFileSchema.safeParse(value);
  if (data === undefined) return undefined;
  // However wrong a statement is, it has words; `s3:GetObject` has none.
  const hasWords = data.policies?.some(({ statements }) => /\w \w/.test(statements.join()));
  return { ...toContent(data, document), tentative: !hasWords && data.version === undefined };
}

/** YAML needs somewhere to keep anchors. A key near one of ours is a misspelling all the same. */
function withoutAnchorKeys(
  value: Record<string, unknown>,
  { anchorKeys }: SourceDocument,
): Record<string, unknown> {
  const isAside = (key: string): boolean =>
    key.startsWith('x-') ||
    (anchorKeys?.has(key) === true && !OWN_KEYS.some((ours) => isSpeltLike(key, ours)));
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
    compartment: withUpperRoot(compartment),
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
