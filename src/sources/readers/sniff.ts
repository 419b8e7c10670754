// Cheap tests on a file's text, which spare the parsing of most YAML and JSON in a repository.
import { SNAPSHOT_FORMAT } from '../../core/tenancy/snapshot.js';
import { isJsonFile } from '../documents/values.js';
import { LANDING_ZONE_SECTIONS } from '../landing-zone/read-landing-zone.js';
import type { SourceFile } from '../schemas.js';
import { holdsStatements } from './statement-text.js';
import type { SourceText } from './types.js';

/** The top-level keys of the project's own format, known without loading its schema. */
export const OWN_KEYS = Object.keys({
  $schema: true,
  version: true,
  tenancy: true,
  policies: true,
  compartments: true,
  groups: true,
  dynamic_groups: true,
  scenarios: true,
  guardrails: true,
} satisfies Record<keyof SourceFile, true>);

/** Such as `identity.oci.upbound.io` and, for namespaced resources, `identity.oci.m.upbound.io`. */
export const CROSSPLANE_GROUP = /\bidentity\.oci\./;

/** There is no key in `oci:identity:compartment:id`, which Resource Manager's long schemas hold. */
const key = (names: string): RegExp => new RegExp(String.raw`\b(?<!\w:)(?:${names})["']?\s*:`);

const LANDING_ZONE = key(`supplied_policies|${LANDING_ZONE_SECTIONS.join('|')}`);
const STATEMENTS = key('policies|statements');
const RULES = key('scenarios?|guardrails?');
const REQUEST = key('principal_key|compartment_path|api_operation|where_context|never|always');
const SECTION = key('policies|scenarios|guardrails|compartments|groups');
const TELLING_KEY = key('statements|compartment|matching_rule|members|oci_(?:identity_)?policy');
/** Keys such as `policies` and `groups` are common, but less so as the first of a file. */
const STARTS_AS_OURS = new RegExp(
  `^[\\s{"']*(?:x-|(?:${OWN_KEYS.join('|').replace('$', '\\$')})\\b)`,
);
/** An escaped letter could spell any key. */
const ESCAPED_LETTER = /\\(?:u00|x|U000000)[4-7]/;
const LISTED_STATEMENT = /^[\s"'[-]{1,40}(?:allow|deny|endorse|admit|define)\s/im;
const SNAPSHOT = new RegExp(String.raw`^\s*\{\s*"format"\s*:\s*"${SNAPSHOT_FORMAT}"`);

/** Up to here, parsing JSON takes a few milliseconds at most. */
const SMALL_JSON = 1024 * 1024;

/** Whether no reader would find anything in a file, and it does not seem damaged either. */
export function isSurelyUnrelated({ text, file }: SourceText): boolean {
  if (startsAsSnapshot(text)) return true;
  const signs = [TELLING_KEY, LANDING_ZONE, ESCAPED_LETTER, LISTED_STATEMENT];
  if (signs.some((sign) => sign.test(text)) || holdsStatements(text) || hasRules(text))
    return false;
  if (STARTS_AS_OURS.test(startOf(text)) && SECTION.test(text)) return false;
  return isJsonFile(file) && text.length <= SMALL_JSON ? isJson(text) : looksWhole(text);
}

/** Whether text that cannot be parsed was meant as a source. */
export function looksLikeSource(text: string): boolean {
  if (LANDING_ZONE.test(text) || hasRules(text)) return true;
  return (STATEMENTS.test(text) || /^[ \t]*\[/m.test(text)) && holdsStatements(text);
}

/** Whether text starts as YAML or JSON does, and closes the brackets that it opens. */
function looksWhole(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at += 1) {
    const char = text[at];
    if (char === '[' || char === '{') depth += 1;
    else if (char === ']' || char === '}') depth -= 1;
  }
  return depth === 0 && /^\s*[-[{]|^[\w\s"'$./-]+:(?:\s|$)/.test(startOf(text));
}

export function startsAsSnapshot(text: string): boolean {
  return SNAPSHOT.test(text);
}

function hasRules(text: string): boolean {
  return RULES.test(text) && REQUEST.test(text);
}

/** The first of the text that is neither a comment nor a document's header. */
function startOf(text: string): string {
  return /^[ \t]*(?!---|%)[^\s#][^]{0,300}/m.exec(text)?.[0] ?? '-';
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
