// Other tools' files have the same top-level keys as ours, so what is under them decides.
import { distance } from 'fastest-levenshtein';
import { findPaths, isMapping, valueAt } from '../documents/values.js';
import { OWN_KEYS } from './sniff.js';
import { isStatementLike, isStatementList } from './statement-text.js';

const SCENARIO_KEYS = ['principal_key', 'compartment_path', 'api_operation', 'where_context'];
const SELECTOR_KEYS = ['permissions', 'operations', 'verb', 'resource_type', 'compartment_path'];
const PLAIN_KEYS = ['name', 'description', 'compartment', 'expect', 'never', 'always', 'except'];

/** Whether a document can only be meant as ours, whatever mistakes it has. */
export function isSurelyOurs(value: Record<string, unknown>): boolean {
  const under = (key: string, test: (part: unknown) => boolean): boolean =>
    Object.keys(value).some(
      (written) => isSpeltLike(written, key) && findPaths(value[written], test).length > 0,
    );
  return (
    under('policies', isPolicy) ||
    under('scenarios', (part) => hasAny(part, SCENARIO_KEYS)) ||
    under('guardrails', isGuardrail) ||
    itemsUnder(value, 'dynamic_groups').some((item) => hasAny(item, ['matching_rule']))
  );
}

/** Whether a document that fails the schema could be one of ours that was damaged. */
export function resemblesOurs(value: unknown): boolean {
  if (!isMapping(value) || !Object.keys(value).every((key) => OWN_KEYS.includes(key))) return false;
  const isBare = (item: unknown): boolean =>
    !isMapping(item) ||
    Object.entries(item).every(
      ([key, part]) => PLAIN_KEYS.includes(key) || (key === 'statements' && !Array.isArray(part)),
    );
  return (
    ['policies', 'scenarios', 'guardrails'].some((key) => itemsUnder(value, key).some(isBare)) ||
    itemsUnder(value, 'groups').some((item) => hasAny(item, ['members'])) ||
    itemsUnder(value, 'compartments').length > 0
  );
}

export function isSpeltLike(written: string, key: string): boolean {
  return distance(written.toLowerCase(), key) <= 2;
}

function isPolicy(part: unknown): boolean {
  if (Array.isArray(part)) return isStatementList(part);
  const [statements, compartment] = [valueAt(part, ['statements']), valueAt(part, ['compartment'])];
  return (
    [statements].flat().some(isStatementLike) ||
    findPaths(statements, (item) => isMapping(item) && isStatementList(Object.keys(item))).length >
      0 ||
    (typeof compartment === 'string' && /^ROOT(?:\/|$)/.test(compartment))
  );
}

function isGuardrail(part: unknown): boolean {
  return (
    hasAny(part, ['compartment_path']) ||
    ['never', 'always'].some((key) => hasAny(valueAt(part, [key]), SELECTOR_KEYS))
  );
}

function itemsUnder(value: unknown, key: string): unknown[] {
  return [valueAt(value, [key]) ?? []].flat();
}

function hasAny(part: unknown, keys: string[]): boolean {
  return isMapping(part) && keys.some((key) => Object.hasOwn(part, key));
}
