import { InputError, type Problem } from '../../core/problem.js';
import { SNAPSHOT_FORMAT } from '../../core/tenancy/snapshot.js';
import { parseDocuments, refuseDuplicateKeys, type Document } from '../document.js';
import type { DuplicateKey } from '../documents/types.js';
import { findPaths, isMapping, valueAt } from '../documents/values.js';
import { LANDING_ZONE_SECTIONS, readLandingZone } from '../landing-zone/read-landing-zone.js';
import type { Unread } from '../types.js';
import { readAnsible } from './ansible.js';
import { readCliJson } from './cli-json.js';
import { CROSSPLANE_GROUP, readCrossplane } from './crossplane.js';
import { readOwnFormat } from './own-format.js';
import { resemblesOurs } from './own-signs.js';
import { isSurelyUnrelated, looksLikeSource } from './sniff.js';
import { sourceDocument } from './source-document.js';
import { holdsStatements, isStatementLike } from './statement-text.js';
import type { Content, DocumentReader, SourceDocument, SourceText } from './types.js';
import { unreadFile, unreadProgram } from './unread.js';

/** The first reader that recognises a document has it. */
const READERS: readonly DocumentReader[] = [
  readLandingZoneDocument,
  readOwnFormat,
  readCliJson,
  readCrossplane,
  readAnsible,
];

const UNRECOGNISED: Problem = {
  message: 'This file is not in a format that holds policies, scenarios or guardrails.',
  hint: 'Check its keys: each item of `policies` has a `name` and a list of `statements`.',
};

/** What each document of a YAML or JSON file holds. */
export function readDataFile(source: SourceText): Content[] {
  const { text, file } = source;
  if (isSurelyUnrelated(source)) return [];

  const parsed = attempt(() => parseDocuments(text, file, { exactNumbers: true }));
  if (parsed instanceof InputError) {
    return broken(source, looksLikeSource(text) ? 'file' : 'other-file', parsed);
  }
  const documents = parsed.filter(({ value }) => !isRecordOfTenancy(value));
  const found = attempt(() => documents.map((one) => readDocument(sourceDocument(one, source))));
  if (found instanceof InputError) return broken(source, 'file', found);

  const contents = found.filter((content) => content !== undefined);
  if (contents.some(({ tentative }) => !tentative) || looksLikeSource(text)) {
    const hidden = attempt(() => refuseDuplicateKeys(documents.flatMap(harmfulDuplicates), file));
    if (hidden instanceof InputError) return [...contents, ...broken(source, 'file', hidden)];
  }
  const others = documents.filter((_, index) => !found[index]).map(({ value }) => value);
  if (others.length === 0) return contents;
  if (contents.length === 0) return unrecognised(source, others);
  const hasStrays = findPaths(others, isStatementLike).length > 0;
  return hasStrays ? [...contents, ...unreadProgram(source, 'an unknown format')] : contents;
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

function broken(source: SourceText, kind: Unread['kind'], { problems }: InputError): Content[] {
  // Crossplane resources in a Helm chart are not meant to be YAML until it is rendered.
  const isChart = CROSSPLANE_GROUP.test(source.text) && source.text.includes('{{');
  if (!isChart) return unreadFile(source, kind, problems);
  return [...unreadFile(source, 'other-file', problems), ...unreadProgram(source, 'a template')];
}

function unrecognised(source: SourceText, values: unknown[]): Content[] {
  if (!holdsStatements(source.text) && !values.some(resemblesOurs)) return [];
  const form = programForm(source.file);
  const program = form === undefined ? [] : unreadProgram(source, form);
  return [...unreadFile(source, 'other-file', [UNRECOGNISED]), ...program];
}

function programForm(file: string): string | undefined {
  if (/(?:^|\/)(?:Pulumi[^/]*|Main\.yaml)$/.test(file)) return 'a Pulumi program';
  if (/(?:^|\/)(?:group_vars|host_vars|vars|defaults)\//.test(file)) return 'Ansible variables';
  return undefined;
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
