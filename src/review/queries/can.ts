import { accessOf } from '../../core/access/holdings.js';
import { byDanger } from '../../core/access/rows.js';
import type { Access } from '../../core/access/types.js';
import type { InTenancy } from '../types.js';
import { tenancyOf } from '../workspace/site.js';
import type { Workspace } from '../workspace/workspace.js';
import { accessBasis, askEach, sitesIn, type Basis, type Scope } from './basis.js';
import { citing, deniesAgainst, grantsBehind } from './evidence.js';

export interface CanQuestion extends Scope {
  principal_key: string;
  member_of?: string[];
  /** Only this compartment; everywhere if absent. */
  compartment_path?: string;
}

export interface CanAnswer extends Basis {
  question: CanQuestion;
  /** Most dangerous first. */
  access: (Access & InTenancy)[];
}

/** All that a principal can do. Throws an `InputError` if the question names what does not exist. */
export function can(workspace: Workspace, question: CanQuestion): CanAnswer {
  const sites = sitesIn(workspace, question);
  const access = askEach(sites, (site) => {
    const tenancy = tenancyOf(site);
    return accessOf(tenancy, question).map((row) => {
      const allows = grantsBehind(row, tenancy).filter(({ effect }) => effect === 'allow');
      const grants = [...allows, ...deniesAgainst(allows, row, tenancy)];
      return citing({ tenancy: site.name, ...row }, grants);
    });
  });
  return {
    question,
    access: access.flat().sort(byDanger),
    ...accessBasis(workspace, sites, question.compartment_path),
  };
}
