import { describe, expect, it } from 'vitest';
import { searchAliases, searchCrossTenancy } from '../../src/review/queries/cross-tenancy.js';
import {
  searchDynamicGroups,
  searchGroups,
  searchUsers,
} from '../../src/review/queries/identities.js';
import { filterStatements } from '../../src/review/queries/statements.js';
import { searchTags } from '../../src/review/queries/tags.js';
import { fileWorkspace, keysOf, liveWorkspace } from './support.js';

const STATEMENTS = [
  'Allow group Ops to manage object-family in compartment Apps:Prod',
  'Allow group id ocid1.group.oc1..ops to read instances in compartment Apps:Prod2',
  "Deny any-user to manage buckets in tenancy where target.resource.compartment.tag.Org.Stage = 'Live'",
  "Allow group Partners/Auditors to {BUCKET_READ} in compartment Apps where any {request.region='phx', request.principal.group.tag.Org.Team in ('Money', 'Law')}",
  'Allow dynamic-group Runners to use keys in compartment Finance',
  'Allow group Ops to read buckets in compartment Nowhere',
  'Allow group Ops read',
  'Define tenancy Partner as ocid1.tenancy.oc1..partner',
  'Endorse group Network to read objects in tenancy Partner',
  'Admit any-user of any-tenancy to inspect users in compartment Finance',
];
const APPS =
  'policies:\n- {name: apps, compartment: ROOT/Apps, statements: [Allow service faas to read repos in compartment Prod]}';
const workspace = await liveWorkspace(STATEMENTS, { 'apps.yaml': APPS });
/** The repository's statement is -1. */
const positions = ({ rows }) => rows.map((row) => STATEMENTS.indexOf(row.statement_text));

describe('statement filters', () => {
  it.each([
    [{ verb: ['manage', 'use'] }, [0, 2, 4]],
    [{ verb: ['manage', 'use'], action: 'allow' }, [0, 4]],
    [{ verb: [], action: ['endorse', 'unknown'] }, [6, 8]],
    [{ resource: 'OBJECT' }, [0, 8]],
    [{ permission: 'bucket_delete' }, [0, 2]],
    [{ permission: 'BUCKET_READ' }, [0, 3, 5]],
    [{ permission: 'BUCKET_RE' }, [3]],
    [{ statement_text: 'use  KEYS' }, [4]],
    [{ policy_name: 'app' }, [-1]],
    [{ file: '.yaml' }, [-1]],
    [{ compartment_path: 'ROOT/Apps' }, [-1]],
    [{ compartment_path: 'ROOTONLY', subject_type: ['service', 'dynamic-group'] }, [4]],
    [{ effective_path: 'ROOT/Apps/Prod' }, [0, 2, 3, -1]],
    [{ effective_path: 'root/apps/prod2' }, [1, 2, 3]],
    [{ location: 'tenancy' }, [2, 8]],
    [{ location: 'apps:prod2' }, [1]],
    [{ subject: 'auditors' }, [3]],
    [{ principal_key: 'user:Default/omar' }, [0, 1, 2, 5]],
    [{ principals: [{ principal_type: 'dynamic-group', name: 'Runners' }] }, [2, 4]],
    [{ exact_groups: [{ domain_name: 'Default', group_name: 'ops' }] }, [0, 1, 5]],
    [{ exact_groups: ['Partners/Auditors', 'ocid1.group.oc1..network'] }, [3, 8]],
    [{ exact_groups: 'Auditors' }, []],
    [{ exact_users: [{ domain_name: 'Partners', user_name: 'ben' }] }, [3]],
    [{ exact_dynamic_groups: 'Runners' }, [4]],
    [{ search_users: { search: 'nor' } }, [0, 1, 5, 8]],
    [{ search_groups: { group_name: 'nobody' } }, []],
    [{ search_dynamic_groups: { matching_rule: 'instance.' } }, [4]],
    [{ conditions: "request.region='phx'" }, [3]],
    [{ conditions: "request.region = 'phx'" }, [3]],
    [{ valid: false }, [5, 6]],
    [{ tag_namespace: 'org' }, [2, 3]],
    [{ tag_key: 'Team', tag_value: 'Live' }, []],
  ])('%j', (filter, expected) => {
    expect(positions(filterStatements(workspace, filter))).toEqual(expected);
  });

  it.each([
    [{ effective_path: 'ROOT/Aps' }, 'Did you mean'],
    [{ principal_key: 'Ops' }, 'not a principal key'],
    [{ exact_users: 'nobody' }, 'no user'],
    [{ permission: 'BUCKET_DELEET' }, 'Did you mean `BUCKET_DELETE`'],
  ])('refuses %j rather than find nothing', (filter, message) => {
    expect(() => filterStatements(workspace, filter)).toThrow(message);
  });

  it('finds the group of a statement that grants nothing where it is attached', async () => {
    const misplaced = APPS.replace(
      /Allow service.*Prod/,
      'Allow group Ops to read repos in tenancy',
    );
    const { rows } = filterStatements(await liveWorkspace([], { 'a.yaml': misplaced }), {
      exact_groups: 'Ops',
    });
    expect(rows).toMatchObject([{ valid: false, effective_path: null }]);
  });
});

describe('identity searches', () => {
  it.each([
    [searchUsers, { group: 'Ops', search: ['om', 'in', 'ben'] }, ['ines', 'omar']],
    [searchUsers, { domain_name: 'partners' }, ['ben']],
    [searchUsers, { user_ocid: '..anita' }, ['anita']],
    [searchGroups, { user: 'nora' }, ['Network', 'Ops']],
    [searchGroups, { group_name: 'or', domain_name: 'Partners' }, ['Auditors']],
    [searchDynamicGroups, { in_use: false }, ['Functions']],
    [searchDynamicGroups, { in_use: true }, ['Runners']],
  ])('%o %j', (search, filter, expected) => {
    expect(keysOf(search(workspace, filter).rows)).toEqual(expected);
  });

  it('counts members and statements', () => {
    expect(searchGroups(workspace, { group_name: 'Ops' }).rows).toMatchObject([
      { user_count: 3, statement_count: 3 },
    ]);
  });

  it('calls nothing empty or unused without a snapshot', async () => {
    const files = await fileWorkspace({
      'a.policy': STATEMENTS[0],
      'b.yaml': `version: 1\ndynamic_groups: [{name: Idle, matching_rule: "resource.type = 'x'"}]`,
    });
    expect(searchUsers(files, {}).caveats).toEqual([expect.stringContaining('No snapshot')]);
    expect(searchGroups(files, { group_name: 'Ops' }).rows).toMatchObject([{ user_count: null }]);
    expect(searchDynamicGroups(files, {}).rows).toMatchObject([{ in_use: null }]);
  });
});

describe('tag and cross-tenancy look-ups', () => {
  it('gives each test of a tag, and who carries the tag', () => {
    expect(searchTags(workspace, {}).rows).toMatchObject([
      { tag_key: 'Stage', tag_operator: '=', tagged: ['ROOT/Apps/Prod=Live'] },
      {
        tag_access_type: 'request.principal.group',
        tag_values: ['Money', 'Law'],
        tagged: ['group:Default/Finance=Money'],
      },
    ]);
  });

  it('finds a tag on either side of a comparison', async () => {
    const both = await liveWorkspace([
      'Allow any-user to use keys in tenancy where request.principal.group.tag.Org.Team = target.resource.tag.Org.Owner',
    ]);
    expect(searchTags(both, {}).rows.map((it) => it.tag_key)).toEqual(['Team', 'Owner']);
  });

  it('resolves aliases, and counts any tenancy as each of them', () => {
    expect(searchAliases(workspace, {}).rows).toMatchObject([
      { alias: 'Partner', statement_count: 1 },
    ]);
    expect(searchCrossTenancy(workspace, { alias: 'oc1..partner' }).rows).toMatchObject([
      { direction: 'endorse', other_tenancy_ocid: 'ocid1.tenancy.oc1..partner' },
      { direction: 'admit', other_tenancy: 'any-tenancy' },
    ]);
    expect(positions(searchCrossTenancy(workspace, { alias: 'other' }))).toEqual([9]);
    expect(positions(searchCrossTenancy(workspace, { direction: 'endorse' }))).toEqual([8]);
  });
});
