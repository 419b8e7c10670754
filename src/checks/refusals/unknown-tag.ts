import { remember, unique } from '../../core/collections.js';
import { variablesOf } from '../../core/logic/formula.js';
import { mayEqual } from '../../core/logic/value-test.js';
import { nearest } from '../../core/nearest.js';
import { hasSymbol } from '../../core/symbol.js';
import { ruleOf, statementIdentity } from '../../core/tenancy/statement.js';
import type { Tenancy } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { cite } from '../wording.js';
import { variablesIn } from './conditions.js';
import { likelyMeant, respell } from './misspelling.js';

interface Fault extends Pick<Report, 'severity' | 'message' | 'hint'> {
  /** The variable as it was probably meant. */
  meant?: string;
}

const TAG = /^(.*\btag\.)([^.]+)\.([^.]+)(\.value)?$/i;

/** Flags conditions and matching rules on tags that nobody has defined. */
export const unknownTag: Strategy = {
  id: 'unknown-tag',
  run({ tenancy, statements }) {
    if (!tenancy.captured.tag_namespaces && tenancy.declared.tagNamespaces.length === 0) return [];
    const faults = new Map<string, Fault | null>();
    const faultOf = (variable: string): Fault | null =>
      remember(faults, variable, () => judge(variable, tenancy) ?? null);
    const inStatements = statements.flatMap((statement) =>
      variablesIn(ruleOf(statement)?.condition).flatMap((variable) => {
        const fault = faultOf(variable);
        if (!fault) return [];
        const { meant, ...report } = fault;
        const identity = `${variable.toLowerCase()} ${statementIdentity(statement)}`;
        const fix = meant === undefined ? undefined : respell(statement, variable, meant);
        return { ...report, statement, identity, fix };
      }),
    );
    const inRules = [...tenancy.directory.groups.values()].flatMap(({ id, matchingRule: rule }) =>
      unique(rule?.origin ? variablesOf(rule.formula) : []).flatMap((variable) => {
        const fault = faultOf(variable);
        return fault ? { ...fault, origin: rule?.origin, identity: `${id} ${variable}` } : [];
      }),
    );
    return [...inStatements, ...inRules];
  },
};

function judge(variable: string, { snapshot, declared, captured }: Tenancy): Fault | undefined {
  const [, prefix, namespace, key, suffix = ''] = TAG.exec(variable) ?? [];
  if (!namespace || !key || hasSymbol(variable)) return undefined;
  const all = [...(snapshot?.tag_namespaces ?? []), ...declared.tagNamespaces];
  const spaces = all.filter(({ name }) => mayEqual(name, namespace));
  const keys = spaces.flatMap((it) => it.keys);
  if (keys.some((it) => mayEqual(it, key))) return undefined;
  const named = spaces.some(({ name }) => !hasSymbol(name));
  if (!named && spaces.length > 0) return undefined;
  const names = all.map(({ name }) => name);
  const near = named ? nearest(key, keys) : nearest(namespace, names);
  // Without a snapshot another stack may define it, so only a likely slip counts.
  if (!captured.tag_namespaces && !(near && likelyMeant(named ? key : namespace, [near])))
    return undefined;
  const tag = named ? `${namespace}.${near}` : `${near}.${key}`;
  return {
    severity: captured.tag_namespaces ? 'high' : 'medium',
    message: named
      ? `The tag namespace ${cite(namespace)} has no key ${cite(key)}, so nothing can carry that tag.`
      : `The tag namespace ${cite(namespace)} does not exist, so nothing can carry its tags.`,
    hint: near ? `Did you mean ${cite(tag)}?` : 'Define it, or refresh the snapshot if it is new.',
    meant: near && `${prefix}${tag}${suffix}`,
  };
}
