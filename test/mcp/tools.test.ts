import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/core/problem.js';
import {
  BROKEN_FILE,
  fileWorkspace,
  keysOf,
  liveWorkspace,
  snapshotOf,
} from '../queries/support.js';
import { clientOf, DRAFT, hostOf, LIVE, SCENARIO } from './support.js';

const CROSS = [
  'Define tenancy P as ocid1.tenancy.oc1..p',
  'Endorse group Ops to read objects in tenancy P',
];
const TAGGED =
  "Allow group Ops to use keys in tenancy where target.resource.tag.Org.Stage = 'Live'";

describe('the tools', () => {
  it.each([
    [
      'filter_policy_statements',
      { filters: { verb: ['manage'], resource: null } },
      { total_count: 1 },
    ],
    ['search_users', { search: ['anita'] }, { users: [{ groups: ['group:Default/Finance'] }] }],
    ['search_groups', { user: 'omar' }, { groups: [{ group_name: 'Ops' }] }],
    ['search_dynamic_groups', { in_use: false }, { total_count: 2 }],
    ['search_tag_based_statements', {}, { statements: [{ tag_key: 'Stage' }] }],
    ['list_cross_tenancy_aliases', {}, { aliases: [{ alias: 'P' }] }],
    ['filter_cross_tenancy_statements', { alias: 'P' }, { statements: [{ direction: 'endorse' }] }],
    [
      'prepare_simulation',
      { request: { compartment_path: 'ROOT', principal_type: 'any-user' } },
      { principal_key: 'any-user:None/any-user' },
    ],
    [
      'prepare_simulation',
      { compartment_path: 'ROOT', principal_type: 'service', principal: 'faas' },
      { principal_key: 'service:None/faas' },
    ],
    [
      'prepare_simulation',
      { compartment_path: 'ROOT', principal_type: 'group', principal: [null, 'ops'] },
      { principal_key: 'group:Default/Ops' },
    ],
    ['who_can', { operation: 'DeleteBucket', compartment_path: 'ROOT/Apps' }, { total_count: 6 }],
    ['can', { principal_key: 'user:root' }, { access: [{ summary: [{ type: 'all-resources' }] }] }],
    ['get_overlay', { section: 'compartments' }, { total_count: 5, counts: { compartments: 5 } }],
    [
      'lookup_resource_type',
      { name: 'buckets' },
      { matches: [{ permissions: { inspect: ['BUCKET_INSPECT'] } }] },
    ],
    [
      'lookup_permission',
      { name: 'bucket_delete' },
      {
        matches: [
          { granted_by: expect.arrayContaining([{ resource_type: 'buckets', verb: 'manage' }]) },
        ],
      },
    ],
    [
      'lookup_operation',
      { name: 'oci:ListBuckets' },
      { matches: [{ alternatives: [['BUCKET_INSPECT']] }] },
    ],
    ['get_status', undefined, { tenancies: [{ name: 'acme', statement_count: 4 }] }],
  ])('%s answers %j', async (name, args, expected) => {
    const { call } = await clientOf(hostOf(() => liveWorkspace([...LIVE, ...CROSS, TAGGED])));
    expect(await call(name, args)).toMatchObject(expected);
  });

  it.each([
    ['filter_policy_statements', { verbs: ['read'] }, 'Did you mean `verb`?'],
    [
      'prepare_simulation',
      { compartment_path: 'ROOT', principal_type: 'user' },
      'names no principal',
    ],
    ['run_simulation_batch', {}, 'The request has no `scenarios`'],
    ['review_prospective_statements', {}, 'no prospective statement'],
    ['compare_snapshots', { before: 'package.json' }, 'No snapshot is named'],
    ['nothing', {}, 'no tool named'],
  ])('%s refuses %j', async (name, args, message) => {
    const { call } = await clientOf(hostOf());
    await expect(call(name, args)).rejects.toThrow(message);
  });

  it('pages a long answer, says so, and loses nothing', async () => {
    const long = (index) =>
      `Allow group Ops to read buckets in tenancy where target.bucket.name = '${index}${'x'.repeat(900)}'`;
    const statements = Array.from({ length: 90 }, (_, index) => long(index));
    const { call } = await clientOf(hostOf(() => liveWorkspace(statements)));
    const pages = [await call('filter_policy_statements')];
    while (pages.at(-1).next_offset !== null) {
      pages.push(await call('filter_policy_statements', { offset: pages.at(-1).next_offset }));
    }
    expect(pages[0].note).toContain(`\`offset\` ${pages[0].statements.length}`);
    expect(pages.flatMap((page) => page.statements.map((it) => it.statement_text))).toEqual(
      statements,
    );
  });

  it('warns of a source that could not be read', async () => {
    const { call } = await clientOf(hostOf(() => liveWorkspace(LIVE, { 'a.yaml': BROKEN_FILE })));
    const { warnings } = await call('run_simulation_batch', { scenarios: [SCENARIO] });
    expect(warnings).toContainEqual(expect.stringContaining('may be incomplete: a.yaml'));
  });
});

describe('prospective statements', () => {
  it.each([
    [{ statement_text: 'Allow Finance to read' }, false],
    [{ statement_text: 'Allow group Finnance to read buckets in tenancy' }, true],
    [{ statement_text: 'Allow group Finance to read buckets in compartment Nowhere' }, true],
    [{ ...DRAFT, compartment_path: 'ROOT/Nowhere' }, true],
  ])('change nothing for %j', async (wrong, parsed) => {
    const { call } = await clientOf(hostOf());
    await call('add_prospective_statement', { statement: DRAFT });
    expect(await call('add_prospective_statement', wrong)).toMatchObject({ parsed, valid: false });
    await expect(
      call('set_prospective_statements', { statements: [{ statement_text: TAGGED }, wrong] }),
    ).rejects.toThrow('Nothing was changed');
    expect((await call('list_prospective_statements')).statements).toMatchObject([
      { statement_text: DRAFT.statement_text },
    ]);
  });

  it('replace no policy of the same name, and share their aliases', async () => {
    const { call } = await clientOf(hostOf());
    const statements = CROSS.map((statement_text) => ({ statement_text, policy_name: 'base' }));
    await call('set_prospective_statements', { statements });
    expect(await call('filter_policy_statements', { valid: true })).toMatchObject({
      total_count: 3,
    });
  });

  it("are held against the repository's guardrails", async () => {
    const guardrails = [
      {
        name: 'Nobody reads',
        never: { permissions: ['BUCKET_READ'], compartment_path: 'ROOT/Finance' },
      },
    ];
    const { call } = await clientOf(
      hostOf(() => liveWorkspace(LIVE, { 'g.json': JSON.stringify({ guardrails }) })),
    );
    await call('add_prospective_statement', DRAFT);
    const { conclusion, findings } = await call('review_prospective_statements');
    expect(conclusion).toBe('failure');
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'guardrail', blocking: true }));
  });

  it('count once among several stacks', async () => {
    const { call } = await clientOf(
      hostOf(() => fileWorkspace({ 'a/a.policy': LIVE[0], 'b/b.policy': TAGGED })),
    );
    await call('add_prospective_statement', DRAFT);
    const scenarios = [{ ...SCENARIO, principal_key: 'group:Finance' }];
    expect((await call('run_simulation_batch', { scenarios })).results).toMatchObject([
      { result: 'YES', trace_statements: [{ internal_id: 'prospective-1' }] },
    ]);
    expect(keysOf((await call('review_prospective_statements')).access)).toEqual(['Finance']);
  });

  it('must name one of several tenancies', async () => {
    const config = 'tenancies:\n- {name: dev, paths: [a]}\n- {name: prod, paths: [b]}';
    const files = {
      'a/a.policy': LIVE[0],
      'b/b.policy': TAGGED,
      '.github/oci-policy-review.yml': config,
    };
    const { call } = await clientOf(hostOf(() => fileWorkspace(files)));
    await expect(call('add_prospective_statement', DRAFT)).rejects.toThrow('`dev`, `prod`');
    await call('add_prospective_statement', { ...DRAFT, tenancy: 'prod' });
    expect((await call('review_prospective_statements')).access).toMatchObject([
      { tenancy: 'prod' },
    ]);
  });
});

describe('reloading', () => {
  it('keeps prospective statements, and the earlier snapshot to compare with', async () => {
    const captures = [LIVE, []];
    const references = new Map([['old.json', async () => snapshotOf([TAGGED])]]);
    const { call } = await clientOf(hostOf(() => liveWorkspace(captures.shift()), references));
    await call('add_prospective_statement', DRAFT);
    expect((await call('reload')).snapshots).toEqual(['old.json', 'previous', 'current']);
    expect((await call('filter_policy_statements')).statements).toMatchObject([
      { internal_id: 'prospective-1' },
    ]);
    expect(await call('compare_snapshots')).toMatchObject({
      verdict: 'narrower',
      changes: [{ removed: LIVE }],
    });
    expect(await call('compare_snapshots', { before: 'old.json' })).toMatchObject({
      changes: [{ removed: [TAGGED] }],
    });
  });

  it('changes nothing when it fails', async () => {
    const loads = [
      () => liveWorkspace(LIVE),
      () => Promise.reject(new InputError({ message: 'Cut short.' })),
    ];
    const { call } = await clientOf(hostOf(() => loads.shift()()));
    await expect(call('reload')).rejects.toThrow('Cut short.');
    expect(await call('filter_policy_statements')).toMatchObject({ total_count: 1 });
  });
});
