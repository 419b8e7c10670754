import { attempt, InputError, type Problem } from '../../core/problem.js';
import { SNAPSHOT_FORMAT } from '../../core/tenancy/snapshot.js';
import { parseDocuments, refuseDuplicateKeys, type Document } from '../document.js';
import type { DuplicateKey } from '../documents/types.js';
import { findPaths, isMapping, valueAt } from '../documents/values.js';
import { LANDING_ZONE_SECTIONS, readLandingZone } from '../landing-zone/read-landing-zone.js';
import type { Unread } from '../types.js';
import { resemblesOurs } from './own-signs.js';
import { CROSSPLANE_GROUP, looksLikeSource } from './sniff.js';
import { sourceDocument } from './source-document.js';
import { holdsStatements, isStatementLike, isStatementList } from './statement-text.js';
import type { Content, DocumentReader, SourceDocument, SourceText } from './types.js';
import { unreadFile, unreadProgram } from './unread.js';

/**
 * The first reader that recognises a document has it. Each is loaded only once a document gets
 * that far, as their schemas take longer to load than a large landing zone takes to read.
 */
const READERS: readonly (() => Promise<DocumentReader>)[] = [
  async () => readLandingZoneDocument,
  async () => (await import('./own-format.js')).readOwnFormat,
  async () => (await import('./cli-json.js')).readCliJson,
  async () => (await import('./crossplane.js')).readCrossplane,
  async () => (await import('./ansible.js')).readAnsible,
];

const UNKNOWN_FORMAT = 'an unknown format';

const UNRECOGNISED: Problem = {
  message: 'This file is not in a format that holds policies, scenarios or guardrails.',
  hint: 'Check its keys: each item of `policies` has a `name` and a list of `statements`.',
};

/** What each document of a YAML or JSON file holds. */
export async function readDataFile(source: SourceText): Promise<Content[]> {
  const { text, file } = source;
  const parsed = await attempt(() => parseDocuments(text, file, { exactNumbers: true }));
  if (parsed instanceof InputError) {
    return broken(source, looksLikeSource(text) ? 'file' : 'other-file', parsed);
  }
  const documents = parsed.filter(({ value }) => !isRecordOfTenancy(value));
  const found = await attempt(() => readDocuments(documents, source));
  if (found instanceof InputError) return broken(source, 'file', found);

  const contents = found.filter((content) => content !== undefined);
  if (contents.some(({ tentative }) => !tentative) || looksLikeSource(text)) {
    const hidden = await attempt(() =>
      refuseDuplicateKeys(documents.flatMap(harmfulDuplicates), file),
    );
    if (hidden instanceof InputError) return [...contents, ...broken(source, 'file', hidden)];
  }
  const others = documents.filter((_, index) => !found[index]).map(({ value }) => value);
  if (others.length === 0) return contents;
  if (contents.length === 0) return unrecognised(source, others);
  const hasStrays = findPaths(others, isStatementLike).length > 0;
  return hasStrays ? [...contents, ...unreadProgram(source, UNKNOWN_FORMAT)] : contents;
}

/** One after another, so that the mistake that is reported is the file's first. */
async function readDocuments(
  documents: Document[],
  source: SourceText,
): Promise<(Content | undefined)[]> {
  const found = [];
  for (const document of documents)
    found.push(await readDocument(sourceDocument(document, source)));
  return found;
}

async function readDocument(document: SourceDocument): Promise<Content | undefined> {
  for (const load of READERS) {
    const content = (await load())(document);
    if (content !== undefined) return content;
  }
  return undefined;
}

function readLandingZoneDocument({ value, originOf }: SourceDocument): Content | undefined {
  if (!LANDING_ZONE_SECTIONS.some((key) => valueAt(value, [key]) !== undefined)) return undefined;
  const { declarations, unread, ...keys } = readLandingZone(value, originOf);
  return { declarations, unread, keys };
}

function broken(source: SourceText, kind: Unread['kind'], { problems }: InputError): Content[] {
  // Crossplane resources in a Helm chart are not meant to be YAML until it is rendered.
  const isChart = CROSSPLANE_GROUP.test(source.text) && source.text.includes('{{');
  if (!isChart) return unreadFile(source, kind, problems);
  return [...unreadFile(source, 'other-file', problems), ...unreadProgram(source, 'a template')];
}

function unrecognised(source: SourceText, values: unknown[]): Content[] {
  if (!holdsStatements(source.text) && !values.some(resemblesOurs)) return [];
  const form = programForm(source.file, values);
  const program = form === undefined ? [] : unreadProgram(source, form);
  return [...unreadFile(source, 'other-file', [UNRECOGNISED]), ...program];
}

function programForm(file: string, values: unknown[]): string | undefined {
  if (/(?:^|\/)(?:Pulumi[^/]*|Main\.yaml)$/.test(file)) return 'a Pulumi program';
  if (/(?:^|\/)(?:group_vars|host_vars|vars|defaults)\//.test(file)) return 'Ansible variables';
  // A list of statements is there to be deployed; one inside a description is not.
  const isList = (value: unknown): boolean => Array.isArray(value) && isStatementList(value);
  return values.some((value) => findPaths(value, isList).length > 0) ? UNKNOWN_FORMAT : undefined;
}

/** A snapshot, a cache of oci-policy-analysis, or a Terraform plan or state: it declares nothing. */
function isRecordOfTenancy(value: unknown): boolean {
  if (!isMapping(value)) return false;
  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(value, key));
  return (
    value.format === SNAPSHOT_FORMAT ||
    has('data_as_of', 'policy_statements_by_key') ||
    (has('terraform_version') && has('format_version', 'lineage'))
  );
}

/** A landing-zone file may hold networks too, and a doubled description hides nothing. */
function harmfulDuplicates(document: Document): DuplicateKey[] {
  return document.duplicateKeys().filter(({ path }) => {
    const top = String(path[0]);
    const elsewhere = top.endsWith('_configuration') && !LANDING_ZONE_SECTIONS.includes(top);
    return !elsewhere && path.at(-1) !== 'description';
  });
}
