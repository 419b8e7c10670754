import { describe, expect, it } from 'vitest';
import { proposeGrant } from '../../src/review/propose-grant.js';
import { tenancyOf } from '../support/checks.js';

const snapshot = {
  compartments: ['Apps', 'Apps/Prod'],
  groups: ['Ops', 'Staff', 'Partners/Night Shift'],
  users: { anita: ['Staff', 'Ops'], ben: ['Staff'], carla: [] },
};

function propose(scenario, statements = []) {
  return proposeGrant(tenancyOf({ statements, snapshot }), {
    name: 'test',
    principal_key: 'group:Default/Ops',
    compartment_path: 'ROOT/Apps/Prod',
    ...scenario,
  });
}

describe('proposeGrant', () => {
  const permissions = ['BUCKET_READ', 'BUCKET_DELETE'];

  it('grants only what is missing, only where it is needed', () => {
    expect(propose({ permissions }, ['allow group Ops to read buckets in tenancy'])).toEqual([
      'allow group Ops to {BUCKET_DELETE} in compartment Apps:Prod',
    ]);
  });

  it.each([
    ['group:Partners/Night Shift', "group 'Partners'/'Night Shift'", ''],
    ['service:faas', 'service faas', ''],
    ['user:Default/anita', 'group Ops', ''],
    ['user:Default/carla', 'any-user', " where request.user.id = 'ocid1.user.oc1..carla'"],
  ])('names %s', (principal_key, subject, where) => {
    const scenario = { principal_key, compartment_path: 'ROOT', api_operation: 'ListBuckets' };
    expect(propose(scenario)).toEqual([`allow ${subject} to {BUCKET_INSPECT} in tenancy${where}`]);
  });

  it('keeps to the resource that the scenario names', () => {
    const where_context = { 'target.bucket.name': 'logs', 'request.region': 'phx' };
    expect(propose({ permissions: ['OBJECT_READ'], where_context })).toEqual([
      "allow group Ops to {OBJECT_READ} in compartment Apps:Prod where target.bucket.name = 'logs'",
    ]);
  });

  it('opens nothing to anyone without pinning the principal', () => {
    const scenario = { principal_key: 'any-user', permissions: ['OBJECT_READ'] };
    expect(propose(scenario)).toBeUndefined();
    const where_context = { 'request.principal.id': 'ocid1.cluster.oc1..a' };
    expect(propose({ ...scenario, where_context })?.[0]).toMatch(/where request.principal.id =/);
  });

  it('takes the alternative that no deny blocks', () => {
    const proposals = ['OBJECT_READ', 'OBJECT_INSPECT'].map((denied) =>
      propose({ api_operation: 'HeadObject' }, [`deny group Ops to {${denied}} in tenancy`]),
    );
    expect(proposals.flat().map((text) => /\{(.*)\}/.exec(text)[1])).toEqual([
      'OBJECT_INSPECT',
      'OBJECT_READ',
    ]);
  });

  it('grants a type that the catalog lacks by its verb', () => {
    expect(propose({ permissions: ['widgets:use'] })).toEqual([
      'allow group Ops to use widgets in compartment Apps:Prod',
    ]);
  });

  it.each([
    ['a deny blocks it', { permissions }, ['deny any-user to manage buckets in compartment Apps']],
    ['it passes already', { permissions }, ['allow group Ops to manage buckets in tenancy']],
    ['the compartment does not exist', { permissions, compartment_path: 'ROOT/Nope' }, []],
    ['the group does not exist', { permissions, principal_key: 'group:Nobody' }, []],
    ['the operation is unknown', { api_operation: 'MakeTea' }, []],
  ])('proposes nothing when %s', (_, scenario, statements) => {
    expect(propose(scenario, statements)).toBeUndefined();
  });
});
