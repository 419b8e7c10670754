// Cheap tests on a file's text, which spare the parsing of most YAML and JSON in a repository.
import { SNAPSHOT_FORMAT } from '../../core/tenancy/snapshot.js';
import { LANDING_ZONE_SECTIONS } from '../landing-zone/read-landing-zone.js';
import { holdsStatements } from './statement-text.js';

const key = (names: string): RegExp => new RegExp(String.raw`\b(?:${names})["']?\s*:`);

const LANDING_ZONE = key(`supplied_policies|${LANDING_ZONE_SECTIONS.join('|')}`);
const STATEMENTS = key('policies|statements');
const RULES = key('scenarios|guardrails');
const REQUEST = key('principal_key|compartment_path|api_operation|never|always');
const ANY_OF_OURS = key(
  'policies|statements|scenarios|guardrails|compartments|groups|dynamic_groups|oci_identity_policy',
);
/** An escaped letter could spell any key. */
const ESCAPED_LETTER = /\\(?:u00|x|U000000)[4-7]/;
const LISTED_STATEMENT = /^[\s"'[-]{1,40}(?:allow|deny|endorse|admit|define)\s/im;
const SNAPSHOT = new RegExp(String.raw`^\s*\{\s*"format"\s*:\s*"${SNAPSHOT_FORMAT}"`);

/** False only for text in which no reader would find anything. */
export function mayBeSource(text: string): boolean {
  return (
    [ANY_OF_OURS, LANDING_ZONE, ESCAPED_LETTER, LISTED_STATEMENT].some((sign) => sign.test(text)) ||
    holdsStatements(text)
  );
}

/** Whether text that cannot be parsed was meant as a source. */
export function looksLikeSource(text: string): boolean {
  if (LANDING_ZONE.test(text) || (RULES.test(text) && REQUEST.test(text))) return true;
  return (STATEMENTS.test(text) || /^\s*\[\s*["']/.test(text)) && holdsStatements(text);
}

/** Whether text starts as YAML or JSON does, and closes the brackets that it opens. */
export function looksWhole(text: string): boolean {
  const first = /^[ \t]*(?!---|%)[^\s#].{0,300}/m.exec(text)?.[0] ?? '-';
  let depth = 0;
  for (let at = 0; at < text.length; at += 1) {
    const char = text[at];
    if (char === '[' || char === '{') depth += 1;
    else if (char === ']' || char === '}') depth -= 1;
  }
  return depth === 0 && /^\s*[-[{]|^[\w\s"'$./-]+:(?:\s|$)/.test(first);
}

export function startsAsSnapshot(text: string): boolean {
  return SNAPSHOT.test(text);
}
