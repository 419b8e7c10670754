import { whoCan as holdersOf } from '../../core/access/holdings.js';
import { byDanger } from '../../core/access/rows.js';
import type { Access, AccessSelector } from '../../core/access/types.js';
import { InputError } from '../../core/problem.js';
import type { InTenancy } from '../types.js';
import { tenancyOf, type Site } from '../workspace/site.js';
import { joinLooseSites } from '../workspace/targets.js';
import type { Workspace } from '../workspace/workspace.js';
import { accessBasis, askEach, sitesIn, type Basis, type Scope } from './basis.js';
import { citing, grantsBehind } from './evidence.js';
import { usersWho, type UserAccess } from './users-who.js';

/** Whoever has any of the access that it selects is listed. */
export interface WhoCanQuestion extends AccessSelector, Scope {
  compartment_path: string;
}

export interface WhoCanAnswer extends Basis {
  question: WhoCanQuestion;
  /** Each group, dynamic group or service that has it with no other membership. */
  access: (Access & InTenancy)[];
  /** The known users who have it, given all their groups. */
  users: (UserAccess & InTenancy)[];
  /** False when a tenancy has no snapshot with users, so that `users` may lack some. */
  users_captured: boolean;
}

type Holders = Pick<WhoCanAnswer, 'access' | 'users'>;

/** Throws an `InputError` if the question names what does not exist. */
export function whoCan(workspace: Workspace, question: WhoCanQuestion): WhoCanAnswer {
  const { permissions = [], operations = [], verb, resource_type } = question;
  if (!verb !== !resource_type || (permissions.length + operations.length === 0 && !verb)) {
    throw new InputError({
      message: 'The question does not say which access it is about.',
      hint: 'Give a permission, an operation, or a verb with a resource type.',
    });
  }
  const sites = sitesIn(workspace, question);
  const ask = (site: Site): Holders => holdersIn(site, question);
  // Stacks are asked apart, so that a deny in one hides nothing in another. But an operation may
  // need grants from several, which shows only when they are asked together.
  const apart = askEach(sites, ask);
  const joined = joinLooseSites(operations.length > 0 ? sites : []);
  const together = askEach(
    joined.filter((site) => !sites.includes(site)),
    ask,
  );
  return {
    question,
    access: withOthers(
      apart.flatMap((it) => it.access),
      together[0]?.access,
    ).sort(byDanger),
    users: withOthers(
      apart.flatMap((it) => it.users),
      together[0]?.users,
    ),
    users_captured: sites.every((site) => tenancyOf(site).captured.users),
    ...accessBasis(workspace, sites, question.compartment_path),
  };
}

function holdersIn(site: Site, question: WhoCanQuestion): Holders {
  const tenancy = tenancyOf(site);
  return {
    access: holdersOf(tenancy, question).map((row) =>
      citing({ tenancy: site.name, ...row }, grantsBehind(row, tenancy, question.where_context)),
    ),
    users: usersWho(tenancy, question).map((row) => ({ tenancy: site.name, ...row })),
  };
}

function withOthers<Row extends { principal_key: string }>(rows: Row[], others: Row[] = []): Row[] {
  const listed = new Set(rows.map(({ principal_key }) => principal_key));
  return [...rows, ...others.filter(({ principal_key }) => !listed.has(principal_key))];
}
