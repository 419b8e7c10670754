// Imports 50,000 users from each kind of source with the built command, each in a new process.
// Run `npm run build` first.
import { join } from 'node:path';
import { readSnapshotFile } from '../src/snapshot/read.js';
import { cacheOf } from '../test/snapshot/cache-file.js';
import { cisFiles, cisRows } from '../test/snapshot/cis-files.js';
import { acme, ocid, ROOT, type LiveTenancy } from '../test/support/fake-oci-tenancy.js';
import { times } from '../test/support/random.js';
import { CLI, machine, node, REPORT_MEMORY } from './measure.js';
import { scratchFolder, typical, verdict, writeFiles } from './measure.js';

const USERS = 50_000;
const GROUPS = 5000;
const COMPARTMENTS = 500;
const RUNS = 3;
const TARGET = { seconds: 5, megabytes: 500 };

/** OCIDs of their real length, three groups a user, and ten statements a compartment. */
function largeTenancy(): LiveTenancy {
  const id = (type: string, index: number): string => ocid(type, String(index).padStart(60, 'a'));
  return {
    ...acme(),
    domains: acme().domains.slice(0, 1),
    compartments: times(COMPARTMENTS, (n) => ({
      id: id('compartment', n),
      name: `C${n}`,
      parent: ROOT,
    })),
    policies: times(COMPARTMENTS, (n) => ({
      id: id('policy', n),
      name: `policy-${n}`,
      compartment: id('compartment', n),
      statements: times(
        10,
        (k) => `Allow group G${n * 10 + k} to read buckets in compartment C${n}`,
      ),
    })),
    groups: times(GROUPS, (n) => ({ id: id('group', n), domain: 'Default', name: `G${n}` })),
    users: times(USERS, (n) => ({
      id: id('user', n),
      domain: 'Default',
      name: `person.${n}@example.com`,
      groups: times(3, (k) => id('group', (n + k * 1237) % GROUPS)),
    })),
  };
}

const tenancy = largeTenancy();
const sources = {
  'CIS 3.2': () => cisFiles(cisRows(tenancy, '3.2')),
  'CIS 3.1': () => cisFiles(cisRows(tenancy, '3.1')),
  cache: () => ({
    'combined_cache_acme_2026-12-01-08-00-00-UTC.json': JSON.stringify(cacheOf(tenancy)),
  }),
};

console.log(machine());
for (const [name, make] of Object.entries(sources)) {
  const files = make();
  const bytes = Object.values(files).reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  const [source, out] = [writeFiles(scratchFolder(), files), scratchFolder()];
  const runs = times(RUNS, (n) =>
    node([...REPORT_MEMORY, CLI, 'snapshot', 'import', source, '--out', join(out, `${n}.json`)]),
  );
  const { ms, megabytes } = typical(runs);
  const seconds = ms / 1000;
  const { users = [] } = await readSnapshotFile(join(out, '0.json'));
  const whole = users.filter((user) => user.group_ids.length === 3).length;
  const met = whole === USERS && seconds < TARGET.seconds && megabytes < TARGET.megabytes;
  console.log(
    `${name} (${Math.round(bytes / 1e6)} MB): ${whole} users in ${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB, target ${verdict(met)}`,
  );
}
