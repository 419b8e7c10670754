import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/core/simulation/simulate.js';
import { renderMarkdown } from '../../src/renderers/markdown/document.js';
import { canDocument, whoCanDocument } from '../../src/renderers/queries/access.js';
import { renderText } from '../../src/renderers/text/document.js';
import { can } from '../../src/review/queries/can.js';
import { whoCan } from '../../src/review/queries/who-can.js';
import { tenancyOf } from '../../src/review/workspace/site.js';
import { loadWorkspace } from '../../src/review/workspace/workspace.js';
import { BROKEN_FILE, fileWorkspace, keysOf, liveWorkspace, snapshotOf } from './support.js';

const OPS = 'Allow group Ops to manage buckets in compartment Apps';
const DENY = 'Deny group Interns to manage buckets in tenancy';
const DELETE = { permissions: ['BUCKET_DELETE'], compartment_path: 'ROOT/Apps/Prod' };
const textsOf = ({ causes }) => causes.map(({ text }) => text);

describe('who-can', () => {
  it("counts the denies of a user's other groups, but not against an administrator", async () => {
    const answer = whoCan(await liveWorkspace([OPS, DENY]), DELETE);
    expect(keysOf(answer.access)).toEqual(['Administrators', 'Ops']);
    expect(keysOf(answer.users)).toEqual(['nora', 'omar', 'root']);
  });

  it('finds a user who gathers what an operation needs from several groups', async () => {
    const statements = [
      'Allow group Ops to manage instance-family in compartment Apps',
      'Allow group Network to use virtual-network-family in compartment Apps',
    ];
    const question = { operations: ['LaunchInstance'], compartment_path: 'ROOT/Apps' };
    const { access, users } = whoCan(await liveWorkspace(statements), question);
    expect(keysOf(access)).toEqual(['Administrators']);
    expect(keysOf(users)).toEqual(['nora', 'root']);
    expect(users[0].through).toEqual(['group:Default/Ops', 'group:Default/Network']);
    expect(textsOf(users[0])).toEqual(statements);
  });

  it('names every statement that would have to go', async () => {
    const other = 'Allow group Ops to manage object-family in tenancy';
    const { access } = whoCan(await liveWorkspace([OPS, other]), DELETE);
    expect(textsOf(access.find((row) => row.principal_key.endsWith('/Ops')))).toEqual([OPS, other]);
  });

  it('lists conditional access, unless the given values rule it out', async () => {
    const workspace = await liveWorkspace([`${OPS} where request.region = 'phx'`]);
    const omar = whoCan(workspace, DELETE).users.find((it) => it.principal_key.endsWith('omar'));
    expect(omar.condition).toContain('request.region');
    const elsewhere = { ...DELETE, where_context: { 'request.region': 'fra' } };
    expect(keysOf(whoCan(workspace, elsewhere).users)).toEqual(['root']);
  });

  it('names exactly the users whom the simulator allows', async () => {
    const statement = fc
      .tuple(
        fc.constantFrom('Allow', 'Allow', 'Deny'),
        fc.constantFrom('group Ops', 'group Interns', 'group Network', 'any-user', 'any-group'),
        fc.constantFrom('read buckets', 'manage buckets', 'manage all-resources'),
        fc.constantFrom('tenancy', 'compartment Apps:Prod', 'compartment Apps:Prod2'),
        fc.constantFrom(
          '',
          '',
          " where request.user.name = 'omar'",
          " where request.groups.id = 'ocid1.group.oc1..network'",
          " where request.principal.group.tag.Org.Team = 'Money'",
        ),
      )
      .map(([effect, who, what, where, when]) => `${effect} ${who} to ${what} in ${where}${when}`);
    const property = fc.asyncProperty(fc.array(statement, { maxLength: 5 }), async (statements) => {
      const workspace = await liveWorkspace(statements);
      const tenancy = tenancyOf(workspace.sites[0]);
      const allowed = [...tenancy.directory.users.values()]
        .map(({ key }) => ({ ...DELETE, name: key, principal_key: key }))
        .filter((request) => simulate(tenancy, request).api_call_allowed);
      expect(keysOf(whoCan(workspace, DELETE).users)).toEqual(keysOf(allowed));
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });

  it('lets no deny in one stack hide a grant in another', async () => {
    const workspace = await fileWorkspace({
      'prod/a.policy': OPS,
      'dev/a.policy': 'Deny group Ops to manage buckets in tenancy',
    });
    const ops = (question) =>
      whoCan(workspace, question).access.filter((it) => it.principal_key.endsWith('/Ops'));
    expect(ops(DELETE)).toMatchObject([{ tenancy: 'prod' }]);
    expect(ops({ ...DELETE, tenancy: 'dev' })).toEqual([]);
  });

  it('finds an operation whose grants lie in two stacks', async () => {
    const workspace = await fileWorkspace({
      'compute/a.policy': 'Allow group Ops to manage instance-family in tenancy',
      'network/a.policy': 'Allow group Ops to use virtual-network-family in tenancy',
    });
    const { access } = whoCan(workspace, {
      operations: ['LaunchInstance'],
      compartment_path: 'ROOT',
    });
    expect(access).toContainEqual(
      expect.objectContaining({ principal_key: 'group:Default/Ops', tenancy: 'compute + network' }),
    );
  });

  it.each([
    [{ permissions: ['BUCKET_DELET'] }, 'Did you mean `BUCKET_DELETE`'],
    [{ compartment_path: 'ROOT/Apps/Prud' }, 'Did you mean'],
    [{ permissions: [] }, 'which access'],
    [{ verb: 'manage' }, 'which access'],
    [{ tenancy: 'other' }, '`acme`'],
  ])('refuses %j rather than find nobody', async (change, message) => {
    const workspace = await liveWorkspace([OPS]);
    expect(() => whoCan(workspace, { ...DELETE, ...change })).toThrow(message);
  });

  it('says so when there are no policies to ask', async () => {
    const uncaptured = await loadWorkspace({
      snapshot: { ...snapshotOf([]), policies: undefined },
    });
    expect(whoCan(uncaptured, DELETE).caveats).toEqual([
      expect.stringContaining('holds no policies'),
    ]);
    expect(whoCan(await fileWorkspace({}), DELETE).caveats).toContain('No policy was found.');
  });

  it('doubts a compartment that nothing names, when there is no snapshot', async () => {
    const workspace = await fileWorkspace({ 'a.policy': OPS });
    const caveatsAt = (compartment_path) =>
      whoCan(workspace, { ...DELETE, compartment_path }).caveats;
    expect(caveatsAt('ROOT/Aps')).toEqual([expect.stringContaining('Check its spelling')]);
    expect(caveatsAt('ROOT/Apps')).toEqual([]);
  });

  it('says what it could not read or parse', async () => {
    const workspace = await liveWorkspace([OPS, 'Deny everyone'], { 'iam.yaml': BROKEN_FILE });
    const text = renderText(whoCanDocument(whoCan(workspace, DELETE)));
    expect(text).toContain('Incomplete: 1 source could not be read');
    expect(text).toContain('iam.yaml');
    expect(text).toContain('do not parse are not counted: 1');
  });
});

describe('can', () => {
  it('shows what a deny leaves, and cites the deny', async () => {
    const answer = can(await liveWorkspace([OPS, DENY]), { principal_key: 'user:ines' });
    const [row] = answer.access;
    expect(row.permissions).toContain('BUCKET_READ');
    expect(row.permissions).not.toContain('BUCKET_DELETE');
    expect(textsOf(row)).toEqual([OPS, DENY]);
    expect(renderMarkdown(canDocument(answer))).toContain(DENY);
  });

  it('keeps to the compartment that it is asked about', async () => {
    const workspace = await liveWorkspace([OPS]);
    const places = (compartment_path) =>
      can(workspace, { principal_key: 'group:Ops', compartment_path }).access.map(
        (it) => it.compartment_path,
      );
    expect(places('ROOT/Apps/Prod')).toEqual(['ROOT/Apps/Prod']);
    expect(places('ROOT/Finance')).toEqual([]);
  });

  it('refuses a group that does not exist', async () => {
    const workspace = await liveWorkspace([OPS]);
    expect(() => can(workspace, { principal_key: 'group:Opz' })).toThrow('group:Default/Ops');
  });
});
