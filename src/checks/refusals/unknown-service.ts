import { hasSymbol } from '../../core/symbol.js';
import type { Report, Strategy } from '../strategy.js';
import { cite } from '../wording.js';
import { likelyMeant, respell } from './misspelling.js';

/** Oracle publishes no list, so a name that is far from all of these passes. */
const SERVICES = [
  ...['blockstorage', 'cloudguard', 'compute_management', 'loganalytics', 'lustrefs'],
  ...['operations-insights', 'streaming', 'vulnerability-scanning-service'],
];

/** Flags service names that OCI has been reported to refuse, and near misses of common ones. */
export const unknownService: Strategy = {
  id: 'unknown-service',
  run: ({ statements }) =>
    statements.flatMap((statement) =>
      statement.grants.flatMap(({ grantee: { kind, name }, key }) => {
        if (kind !== 'service' || !statement.origin || hasSymbol(name)) return [];
        const about = { severity: 'medium' as const, statement, identity: key };
        const refused = refusal(name.toLowerCase());
        if (refused) return { ...about, ...refused };
        const meant = likelyMeant(name, SERVICES);
        if (!meant || meant === name.toLowerCase()) return [];
        return {
          ...about,
          message: `OCI refuses a service that does not exist, and ${cite(name)} looks misspelt.`,
          hint: `Did you mean ${cite(meant)}?`,
          fix: respell(statement, name, meant),
        };
      }),
    ),
};

function refusal(name: string): Pick<Report, 'message' | 'hint'> | undefined {
  const message = `OCI has been reported to refuse ${cite(name)}, as a service that does not exist.`;
  if (name === 'osms') {
    return { message, hint: 'Drop the statement, or grant what OS Management Hub needs instead.' };
  }
  if (Number(/^fssoc(\d+)prod$/.exec(name)?.[1]) > 10) {
    return { message, hint: "Look up File Storage's service name for this realm." };
  }
  return undefined;
}
