import type { Rule } from '../../core/language/ast.js';
import { isOcid } from '../../core/tenancy/compartment-tree.js';
import { ruleOf, statementIdentity } from '../../core/tenancy/statement.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import type { Severity } from '../types.js';
import { cite } from '../wording.js';
import { respell } from './misspelling.js';

const COMPUTED_OCID = /^\$\{(?:[^{}]*\.)?oci_identity_\w+\.[^{}\s]*\.(?:id|ocid)\}$/;
const LIKELY_OCID = /^\$\{[^{}\s]*[._](?:id|ocid)\}$/i;
const LIKELY_NAME = /^\$\{[^{}\s]*[._]name\}$/i;

/** Flags an OCID where OCI expects a name, and the reverse, also when the value is a symbol. */
export const nameOrOcid: Strategy = {
  id: 'name-or-ocid',
  run: ({ statements, tenancy }) =>
    statements.flatMap((statement) => {
      const rule = statement.origin && ruleOf(statement);
      if (!rule) return [];
      const reports = [missingIds(statement, rule, tenancy), strayIds(rule), emptyId(statement)];
      return reports.flat().map((report) => {
        const identity = `${report.message} ${statementIdentity(statement)}`;
        return { ...report, statement, identity };
      });
    }),
};

function missingIds(statement: Statement, { subject, location }: Rule, tenancy: Tenancy): Report[] {
  const names = [
    ...(location.kind === 'compartment' && location.path.length === 1 ? location.path : []),
    ...('members' in subject ? subject.members : []).flatMap((it) => ('name' in it ? it.name : [])),
  ];
  return names.flatMap((name) => {
    const severity = certaintyOf(name, tenancy);
    if (!severity) return [];
    return {
      severity,
      message: `${cite(name)} ${severity === 'high' ? 'is' : 'looks like'} an OCID, and stands where OCI expects a name.`,
      hint: 'Write `id` before it.',
      fix: respell(statement, name, `id ${name}`),
    };
  });
}

function certaintyOf(name: string, { tree }: Tenancy): Severity | undefined {
  if (isOcid(name) && name.includes('.')) return 'high';
  if (!LIKELY_OCID.test(name)) return undefined;
  return COMPUTED_OCID.test(name) || tree.references.has(name.toLowerCase()) ? 'high' : 'medium';
}

function strayIds({ subject, location }: Rule): Report[] {
  const ids = [
    ...(location.kind === 'compartment-id' ? [location.id] : []),
    ...('members' in subject ? subject.members : []).flatMap((it) => ('id' in it ? it.id : [])),
  ];
  return ids
    .filter((id) => LIKELY_NAME.test(id))
    .map((id) => ({
      severity: 'medium',
      message: `${cite(id)} looks like a name, and stands where OCI expects an OCID.`,
      hint: 'Drop the `id` before it, or give the OCID.',
    }));
}

/** What is left of `compartment id ${value}` when the value is empty reads as a name. */
function emptyId(statement: Statement): Report[] {
  const { scope, text } = statement;
  if (scope?.known || !/\sin\s+compartment\s+id\s*(?:$|\swhere\s)/i.test(text)) return [];
  return [
    {
      severity: 'medium',
      message: 'No OCID follows `compartment id`, so OCI looks for a compartment named `id`.',
      hint: 'Give the OCID, or leave the statement out when there is none.',
    },
  ];
}
