import { z } from 'zod';
import { unique } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type { Snapshot } from '../../core/tenancy/snapshot.js';
import { accessBasis, sitesIn, type Scope } from '../../review/queries/basis.js';
import { diffSnapshots } from '../../review/snapshot-diff.js';
import { tenancyOf } from '../../review/workspace/site.js';
import type { Workspace } from '../../review/workspace/workspace.js';
import type { Host } from '../host.js';
import { pageArguments, pageFields, pageOf, warned, warningFields } from '../paging.js';
import { changeRow, maybeText, shortened, texts, verdict } from '../rows.js';
import { defineTool, tenancyArgument } from '../tool.js';

const statusSchema = z.object({
  tenancies: z.array(
    z.object({ name: z.string(), statement_count: z.int(), captured_at: maybeText }),
  ),
  snapshots: texts.describe('The names that `compare_snapshots` takes.'),
  ...warningFields,
});

const status = defineTool({
  name: 'get_status',
  description:
    'Says what is loaded: the stacks or tenancies, their snapshots, and what could not be read.',
  input: z.strictObject({}),
  output: statusSchema,
  run: (_, { host }) => statusOf(host),
});

const reload = defineTool({
  name: 'reload',
  description:
    'Reads the policy files and the snapshot again, for every client. Prospective statements stay. If the reading fails, nothing changes.',
  input: z.strictObject({}),
  output: statusSchema,
  changes: 'host',
  async run(_, { host }) {
    await host.reload();
    return statusOf(host);
  },
});

const compare = defineTool({
  name: 'compare_snapshots',
  description:
    'Says what changed between two captures of a tenancy, and what that did to access. `get_status` lists their names.',
  input: z.strictObject({
    before: z
      .string()
      .default('previous')
      .describe('`previous` is the snapshot before the last reload.'),
    after: z.string().default('current'),
    ...tenancyArgument,
    ...pageArguments,
  }),
  output: z.object({
    verdict,
    not_compared: texts.describe('The lists that only one of the two holds.'),
    ...pageFields,
    access: z.array(changeRow),
    changes: z.array(z.object({ list: z.string(), change: z.string(), name: z.string() })),
  }),
  async run(args, { host }) {
    const named = (name: string): Promise<Snapshot> => snapshotNamed(name, host, args);
    const { access, changes, ...diff } = diffSnapshots(
      await named(args.before),
      await named(args.after),
    );
    return { ...diff, ...pageOf({ access: shortened(access), changes }, args) };
  },
});

export const SNAPSHOT_TOOLS = [status, reload, compare];

function statusOf(host: Host): z.input<typeof statusSchema> {
  const workspace = { ...host.workspace, now: new Date() };
  return {
    tenancies: workspace.sites.map((site) => ({
      name: site.name,
      statement_count: tenancyOf(site).statements.length,
      captured_at: site.snapshot?.captured_at ?? null,
    })),
    snapshots: [...snapshotsOf(host, {}).keys()],
    ...warned(accessBasis(workspace, workspace.sites)),
  };
}

async function snapshotNamed(name: string, host: Host, scope: Scope): Promise<Snapshot> {
  const snapshots = snapshotsOf(host, scope);
  const read = snapshots.get(name);
  if (read) return read();
  const names = [...snapshots.keys()].map((it) => `\`${it}\``).join(', ') || 'none';
  throw new InputError({
    message: `No snapshot is named \`${name}\`.`,
    hint: `There are: ${names}. Start the server with \`--reference FILE\` to add one.`,
  });
}

function snapshotsOf(host: Host, scope: Scope): Map<string, () => Promise<Snapshot>> {
  const loaded = (name: string, workspace?: Workspace): [string, () => Promise<Snapshot>][] => {
    const sites = workspace ? sitesIn(workspace, scope) : [];
    const [snapshot, other] = unique(sites.flatMap((site) => site.snapshot ?? []));
    if (!snapshot) return [];
    const problem = { message: 'Several tenancies have a snapshot.', hint: 'Set `tenancy`.' };
    return [
      [name, () => (other ? Promise.reject(new InputError(problem)) : Promise.resolve(snapshot))],
    ];
  };
  return new Map([
    ...(host.references ?? []),
    ...loaded('previous', host.previous),
    ...loaded('current', host.workspace),
  ]);
}
