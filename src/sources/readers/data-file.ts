import { InputError, type Origin, type Problem } from '../../core/problem.js';
import { SNAPSHOT_FORMAT } from '../../core/tenancy/snapshot.js';
import { parseDocuments, refuseDuplicateKeys, type Document } from '../document.js';
import { findPaths, isMapping, valueAt } from '../documents/values.js';
import { LANDING_ZONE_SECTIONS, readLandingZone } from '../landing-zone/read-landing-zone.js';
import type { Unread } from '../types.js';
import { readAnsible } from './ansible.js';
import { readCliJson } from './cli-json.js';
import { CROSSPLANE_GROUP, readCrossplane } from './crossplane.js';
import { readOwnFormat } from './own-format.js';
import { looksLikeSource, looksWhole, mayBeSource, startsAsSnapshot } from './sniff.js';
import { holdsStatements, isStatementLike } from './statement-text.js';
import type { Content, DocumentReader, SourceDocument } from './types.js';
import { unreadFile, unreadProgram } from './unread.js';

/** The first reader that recognises a document has it. */
const READERS: readonly DocumentReader[] = [
  readLandingZoneDocument,
  readOwnFormat,
  readCliJson,
  readCrossplane,
  readAnsible,
];

/** Searching a minified file's one line for each of its statements would take quadratic time. */
const MAX_LITERAL_LINE = 10_000;

const UNRECOGNISED: Problem = {
  message: 'This file is not in a format that holds policies, scenarios or guardrails.',
  hint: 'Check its top-level keys: policies go in a list under `policies`.',
};

/** What each document of a YAML or JSON file holds. */
export function readDataFile(text: string, file: string, stem: string): Content[] {
  if (startsAsSnapshot(text) || (!mayBeSource(text) && looksWhole(text))) return [];
  const unread = (kind: Unread['kind'], problems: Problem[]): Content => ({
    unread: [unreadFile(kind, file, problems, text)],
  });

  const parsed = attempt(() => parseDocuments(text, file, { exactNumbers: true }));
  if (parsed instanceof InputError) {
    if (!isChart(text))
      return [unread(looksLikeSource(text) ? 'file' : 'other-file', parsed.problems)];
    return [
      unread('other-file', parsed.problems),
      { unread: unreadProgram('a template', file, text) },
    ];
  }
  const documents = parsed.filter((document) => !isRecordOfTenancy(document.value));
  if (documents.length === 0) return [];

  let lines: string[] | undefined;
  const lineAt = (line: number): string => (lines ??= text.split('\n'))[line - 1] ?? '';
  const found = attempt(() =>
    documents.map((document) => readDocument(withPlaces(document, file, stem, lineAt))),
  );
  if (found instanceof InputError) {
    if (!isChart(text)) return [unread('file', found.problems)];
    return [
      unread('other-file', found.problems),
      { unread: unreadProgram('a template', file, text) },
    ];
  }

  const contents = found.filter((content) => content !== undefined);
  if (contents.some(({ tentative }) => !tentative) || looksLikeSource(text)) {
    const hidden = attempt(() => refuseDuplicateKeys(documents.flatMap(harmfulDuplicates), file));
    if (hidden instanceof InputError) return [...contents, unread('file', hidden.problems)];
  }
  const others = documents.filter((_, index) => found[index] === undefined);
  if (contents.length > 0) {
    const strays = others.some(({ value }) => findPaths(value, isStatementLike).length > 0);
    return strays
      ? [...contents, { unread: unreadProgram('an unknown format', file, text) }]
      : contents;
  }
  if (holdsStatements(text)) {
    const form = programForm(file);
    const program = form === undefined ? [] : [{ unread: unreadProgram(form, file, text) }];
    return [unread('other-file', [UNRECOGNISED]), ...program];
  }
  return others.some(({ value }) => listsMembers(value))
    ? [unread('other-file', [UNRECOGNISED])]
    : [];
}

function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function readDocument(document: SourceDocument): Content | undefined {
  for (const read of READERS) {
    const content = read(document);
    if (content !== undefined) return content;
  }
  return undefined;
}

function readLandingZoneDocument({ value, originOf }: SourceDocument): Content | undefined {
  if (!LANDING_ZONE_SECTIONS.some((key) => valueAt(value, [key]) !== undefined)) return undefined;
  const { declarations, unread, ...keys } = readLandingZone(value, originOf);
  return { declarations, unread, keys };
}

function withPlaces(
  document: Document,
  file: string,
  stem: string,
  lineAt: (line: number) => string,
): SourceDocument {
  const originOf = (path: (string | number)[]): Origin => {
    const [value, line] = [valueAt(document.value, path), document.lineOf(path)];
    const written = lineAt(line);
    const literal =
      typeof value === 'string' &&
      written.length <= MAX_LITERAL_LINE &&
      written.includes(value.trim());
    return literal ? { file, line, literal } : { file, line };
  };
  return { ...document, file, stem, originOf };
}

/** A snapshot, or a Terraform plan or state: it records policies and declares none. */
function isRecordOfTenancy(value: unknown): boolean {
  if (!isMapping(value)) return false;
  const isTerraform = ['planned_values', 'resource_changes', 'lineage', 'values'].some(
    (key) => key in value,
  );
  return value.format === SNAPSHOT_FORMAT || (isTerraform && 'terraform_version' in value);
}

/** A landing-zone file may hold networks too, and a doubled description hides nothing. */
function harmfulDuplicates(document: Document): ReturnType<Document['duplicateKeys']> {
  return document.duplicateKeys().filter(({ path }) => {
    const top = String(path[0]);
    const elsewhere = top.endsWith('_configuration') && !LANDING_ZONE_SECTIONS.includes(top);
    return !elsewhere && path.at(-1) !== 'description';
  });
}

/** Crossplane resources in a Helm chart, which are not YAML until it is rendered. */
function isChart(text: string): boolean {
  return CROSSPLANE_GROUP.test(text) && text.includes('{{');
}

function programForm(file: string): string | undefined {
  if (/(?:^|\/)(?:Pulumi[^/]*|Main\.yaml)$/.test(file)) return 'a Pulumi program';
  if (/(?:^|\/)(?:group_vars|host_vars|vars|defaults)\//.test(file)) return 'Ansible variables';
  return undefined;
}

/** A list of groups that fails the schema must not pass for one that was emptied. */
function listsMembers(value: unknown): boolean {
  const [groups, compartments] = [valueAt(value, ['groups']), valueAt(value, ['compartments'])];
  return (
    Array.isArray(compartments) ||
    (Array.isArray(groups) && groups.some((group) => valueAt(group, ['members']) !== undefined))
  );
}
