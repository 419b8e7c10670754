import { groupBy } from '../../core/collections.js';
import { hasSymbol } from '../../core/symbol.js';
import type { Strategy } from '../strategy.js';
import { cite, describeGrantee } from '../wording.js';

/** Without a snapshot, flags a group that the repository creates in one domain and names in another. */
export const wrongDomain: Strategy = {
  id: 'wrong-domain',
  run({ tenancy: { directory, captured }, statements }) {
    const namesakes = groupBy(
      directory.groups.values(),
      ({ kind, name }) => `${kind} ${name.toLowerCase()}`,
    );
    return statements.flatMap((statement) =>
      statement.grants.flatMap(({ grantee }) => {
        const { kind, name, id, tenancy } = grantee;
        const listed = kind === 'group' ? captured.groups : captured.dynamic_groups;
        if (listed || tenancy !== undefined || directory.groups.has(id)) return [];
        const others = namesakes.get(`${kind} ${name.toLowerCase()}`) ?? [];
        const domains = [id.slice(0, -name.length), ...others.map(({ domain }) => domain)];
        if (!others[0] || domains.some(hasSymbol)) return [];
        const meant = `'${others[0].domain}'/'${others[0].name}'`;
        return {
          severity: 'medium' as const,
          message: `The statement names ${describeGrantee(grantee)}, but the repository creates that name in the domain ${cite(others[0].domain)}.`,
          hint: `Write ${cite(meant)}, or create it in the domain that is meant.`,
          ...{ statement, identity: id },
        };
      }),
    );
  },
};
