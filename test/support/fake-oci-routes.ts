// Answers are the SDK's own models, put on the wire by the SDK's own serialisers.
import { models as identity } from 'oci-identity';
import { models as scim } from 'oci-identitydomains';
import { scimId, type LiveTenancy, type Principal } from './fake-oci-tenancy.js';

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

export const NOT_FOUND: Answer = { status: 404, body: { code: 'NotAuthorizedOrNotFound' } };

/** Small, so that nearly every list takes several pages. */
const PAGE_SIZE = 2;
const TAGS = 'urn:ietf:params:scim:schemas:oracle:idcs:extension:OCITags';
const common = { description: '', timeCreated: new Date(0), lifecycleState: 'ACTIVE' as never };

export function identityAnswer(tenancy: LiveTenancy, url: URL): Answer {
  const { searchParams: query, pathname, origin } = url;
  const compartmentId = query.get('compartmentId') ?? '';
  const [, , resource, id, child] = pathname.split('/');
  const page = <T>(model: { getJsonObj(row: T): object }, rows: T[]): Answer => {
    const start = Number(query.get('page') ?? 0);
    const end = start + PAGE_SIZE;
    const headers = end < rows.length ? { 'opc-next-page': String(end) } : undefined;
    return { headers, body: rows.slice(start, end).map((row) => model.getJsonObj(row)) };
  };
  const row = ({ id, name, tags }: Omit<Principal, 'domain'>) => ({
    ...common,
    id,
    name,
    compartmentId,
    definedTags: tags ?? {},
  });
  const inDefault = <T extends Principal>(rows: T[]) => rows.filter((r) => r.domain === 'Default');

  switch (child ?? resource) {
    case 'compartments':
      if (id) {
        return id === tenancy.id
          ? { body: identity.Compartment.getJsonObj(row(tenancy)) }
          : NOT_FOUND;
      }
      return page(
        identity.Compartment,
        tenancy.compartments
          .filter(({ parent }) => parent === compartmentId || query.has('compartmentIdInSubtree'))
          .map((each) => ({
            ...row(each),
            compartmentId: each.parent,
            lifecycleState: (each.state ?? 'ACTIVE') as never,
          })),
      );
    case 'policies':
      return page(
        identity.Policy,
        tenancy.policies
          .filter(({ compartment }) => compartment === compartmentId)
          .map((each) => ({ ...row(each), statements: each.statements })),
      );
    case 'domains':
      return page(
        identity.DomainSummary,
        tenancy.domains
          .filter(({ compartment }) => compartment === compartmentId)
          .map(({ id, name, state = 'ACTIVE' }) => ({
            ...common,
            id,
            compartmentId,
            displayName: name,
            url: `${origin}/domain/${name}`,
            homeRegionUrl: `${origin}/domain/${name}`,
            homeRegion: 'eu-frankfurt-1',
            replicaRegions: [],
            type: identity.DomainSummary.Type.Secondary,
            licenseType: 'free',
            isHiddenOnLogin: false,
            lifecycleState: state as never,
          })),
      );
    case 'tagNamespaces':
      return page(identity.TagNamespaceSummary, tenancy.tagNamespaces.map(row));
    case 'tags': {
      const keys = tenancy.tagNamespaces.find((each) => each.id === id)?.keys ?? [];
      return page(
        identity.TagSummary,
        keys.map((name) => row({ id: name, name })),
      );
    }
    case 'groups':
      return page(identity.Group, inDefault(tenancy.groups).map(row));
    case 'dynamicGroups':
      return page(
        identity.DynamicGroup,
        inDefault(tenancy.dynamicGroups).map((each) => ({ ...row(each), matchingRule: each.rule })),
      );
    case 'users':
      return page(
        identity.User,
        inDefault(tenancy.users).map((each) => ({
          ...row(each),
          email: 'someone@example.com',
          isMfaActivated: false,
        })),
      );
    case 'userGroupMemberships': {
      const groupId = query.get('groupId');
      if (groupId === null) return { status: 400, body: { code: 'MissingParameter' } };
      return page(
        identity.UserGroupMembership,
        tenancy.users
          .filter(({ groups }) => groups.includes(groupId))
          .map((user) => ({
            ...common,
            id: user.id + groupId,
            compartmentId,
            groupId,
            userId: user.id,
          })),
      );
    }
    default:
      return NOT_FOUND;
  }
}

/** As in OCI, an attribute that is "returned: request" comes only when it is named. */
export function domainAnswer(tenancy: LiveTenancy, { pathname, searchParams: query }: URL): Answer {
  const [, , domain, , , resource, id] = pathname.split('/');
  const asked = query.get('attributes')?.split(',') ?? [];
  const ifAsked = <T>(name: string, value: T) => (asked.includes(name) ? value : undefined) as T;
  const here = <T extends Principal>(rows: T[]) => rows.filter((row) => row.domain === domain);
  const base = (row: Principal) => ({
    schemas: [],
    id: scimId(row),
    ocid: ifAsked('ocid', row.id),
  });
  const group = (row: Principal): scim.Group => ({
    ...base(row),
    displayName: row.name,
    urnIetfParamsScimSchemasOracleIdcsExtensionOciTags: ifAsked(TAGS, {
      definedTags: Object.entries(row.tags ?? {}).flatMap(([namespace, keys]) =>
        Object.entries(keys).map(([key, value]) => ({ namespace, key, value })),
      ),
    }),
  });
  const page = <T>(rows: T[]) => {
    const startIndex = Number(query.get('startIndex') ?? 1);
    const resources = rows.slice(startIndex - 1, startIndex - 1 + PAGE_SIZE);
    const totalResults = rows.length;
    return { schemas: [], totalResults, startIndex, itemsPerPage: PAGE_SIZE, resources };
  };

  if (resource === 'Groups')
    return { body: scim.Groups.getJsonObj(page(here(tenancy.groups).map(group))) };
  if (resource === 'Users') {
    const users = here(tenancy.users).map((user) => ({
      ...base(user),
      userName: user.name,
      groups: ifAsked(
        'groups',
        user.groups.map((id) => ({ value: scimId({ id }) })),
      ),
    }));
    return { body: scim.Users.getJsonObj(page(users)) };
  }
  if (resource !== 'DynamicResourceGroups') return NOT_FOUND;
  const groups = here(tenancy.dynamicGroups).map((row) => ({
    ...group(row),
    matchingRule: ifAsked('matchingRule', row.rule),
  }));
  if (id === undefined) return { body: scim.DynamicResourceGroups.getJsonObj(page(groups)) };
  const one = groups.find((each) => each.id === id);
  return one ? { body: scim.DynamicResourceGroup.getJsonObj(one) } : NOT_FOUND;
}
