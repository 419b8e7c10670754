import { remember } from '../../core/collections.js';
import { mentions } from '../../core/logic/formula.js';
import { PRINCIPAL_TYPE } from '../../core/logic/variables.js';
import { contains } from '../../core/tenancy/compartment-tree.js';
import type { Compartment, Grant, Statement, User } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { combinationsOf, type Combination } from './escalation/combinations.js';
import { isLocalAllow, sensitiveParts, surveyHolders } from './escalation/holders.js';
import { homesUnder, type Home } from './escalation/homes.js';
import { directoryHomes } from './escalation/principals.js';
import { reportsOf } from './escalation/report.js';
import { scopesOf } from './escalation/sites.js';
import { STEPS } from './escalation/steps.js';
import type { Holder, Way, World } from './escalation/types.js';
import { waysOf } from './escalation/ways.js';
import { isShared } from './shared-grants.js';
import { countOf, describeGrantee, listOf } from '../wording.js';

/** With one of these, a principal that no statement in question names may become one that is named. */
const INTO_GROUPS = ['GROUP_UPDATE', 'USER_UPDATE', 'DYNAMIC_GROUP_UPDATE'];
const ONTO_HOSTS = [STEPS.launch, STEPS.command, STEPS.session, STEPS.tagInstance];

/** Finds principals that can give themselves more than they were granted. */
export const privilegeEscalation: Strategy = {
  id: 'privilege-escalation',
  run(context) {
    const world = surveyHolders(context);
    const { changed, tenancy } = context;
    const touched = changed && idsOf(changed);
    const statements = context.statements.filter(
      ({ grants }) => !touched || grants.some(({ grantee }) => touched.has(grantee.id)),
    );
    const judged = new Set(statements);
    const grants = statements.flatMap((it) => it.grants);
    const named = idsOf(grants);
    // Only a grant that some route needs can complete one for the members of its group.
    const halves = changed?.filter((it) => sensitiveParts(it, tenancy.catalog).length > 0);
    const holders = holdersInQuestion(grants, named, world);
    const inQuestion = (way: Way): boolean => bearsOn(way, judged, world);
    const single = holders.flatMap((holder) => {
      const ways = waysOf(holder, world);
      return ways.some(inQuestion) ? reportsOf(holder, ways, namesOf(holder)) : [];
    });
    const joint = combinationsOf(usersInQuestion(halves ? idsOf(halves) : named, world), world)
      .filter(({ ways, membership }) => membership ?? ways.some(inQuestion))
      .flatMap(jointReports);
    return [...single, ...joint];
  },
};

function idsOf(grants: readonly Grant[]): Set<string> {
  return new Set(grants.map(({ grantee }) => grantee.id));
}

function holdersInQuestion(grants: Grant[], named: ReadonlySet<string>, world: World): Holder[] {
  const { catalog, directory } = world.tenancy;
  // Such a grant may be the missing half of anyone's route.
  const everyone = grants.some(
    (it) =>
      isShared(it.grantee) &&
      isLocalAllow(it) &&
      sensitiveParts(it, catalog).length > 0 &&
      !mentions(it.condition, (variable) => variable === PRINCIPAL_TYPE),
  );
  const isTarget = ({ group: { id } }: Home): boolean =>
    named.has(id) || directory.groups.get(id)?.origin !== undefined;
  const homes = directoryHomes(world.tenancy);
  const reachesGroups = ({ scope }: Grant): boolean => homes.some((it) => contains(scope, it));
  const above = new Map<Compartment, boolean>();
  const leadsToNamed = (holder: Holder): boolean =>
    INTO_GROUPS.some((it) => holder.holds.get(it)?.some(reachesGroups)) ||
    ONTO_HOSTS.flatMap((step) => scopesOf(holder, step)).some((scope) =>
      remember(above, scope, () => homesUnder(scope, world).some(isTarget)),
    );
  return [...world.holders].flatMap(([id, all]) =>
    everyone || named.has(id) ? all : all.filter(leadsToNamed),
  );
}

function bearsOn(way: Way, judged: ReadonlySet<Statement>, { tenancy }: World): boolean {
  const declared = way.through && tenancy.directory.groups.get(way.through.id)?.origin;
  return declared !== undefined || way.statements.some((it) => judged.has(it));
}

/** Those in a group that is named, or in one that the repository puts them in. */
function usersInQuestion(named: ReadonlySet<string>, { tenancy, holders }: World): User[] {
  const { users, memberships } = tenancy.directory;
  const declared = new Set([...memberships.keys()].map((key) => key.split('\n')[0]));
  return [...users.values()].filter(
    ({ id, groups }) => declared.has(id) || groups.some((it) => named.has(it) && holders.has(it)),
  );
}

function jointReports({ holder, ways, users: { size }, membership }: Combination): Report[] {
  const all = holder.grantees.length > 2 ? 'all of' : 'both';
  const who = `${countOf(size, 'user')} in ${all} ${namesOf(holder)}`;
  return reportsOf(holder, ways, who, size).map((report) => ({
    ...report,
    ...(!report.statement?.origin && { origin: membership }),
  }));
}

function namesOf({ grantees }: Holder): string {
  return listOf(grantees.map(describeGrantee));
}
