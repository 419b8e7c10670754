// Imports 50,000 users from each kind of source with the built command, each in a new process.
// Run `npm run build` first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readSnapshotFile } from '../src/snapshot/read.js';
import { cacheOf } from '../test/snapshot/cache-file.js';
import { cisFiles, cisRows } from '../test/snapshot/cis-files.js';
import { acme, ocid, ROOT, type LiveTenancy } from '../test/support/fake-oci-tenancy.js';

const USERS = 50_000;
const GROUPS = 5000;
const COMPARTMENTS = 500;
const RUNS = 3;
const TARGET = { seconds: 5, megabytes: 500 };

const CLI = process.argv[2] ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** OCIDs of their real length, three groups a user, and ten statements a compartment. */
function largeTenancy(): LiveTenancy {
  const id = (type: string, index: number): string => ocid(type, String(index).padStart(60, 'a'));
  const times = <T>(length: number, make: (index: number) => T): T[] =>
    Array.from({ length }, (_, index) => make(index));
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

function writeSources(folder: string): { name: string; path: string; megabytes: number }[] {
  const tenancy = largeTenancy();
  const cache = 'combined_cache_acme_2026-12-01-08-00-00-UTC.json';
  return Object.entries({
    'CIS 3.2': () => cisFiles(cisRows(tenancy, '3.2')),
    'CIS 3.1': () => cisFiles(cisRows(tenancy, '3.1')),
    cache: () => ({ [cache]: JSON.stringify(cacheOf(tenancy)) }),
  }).map(([name, make]) => {
    const path = join(folder, name);
    mkdirSync(path);
    let bytes = 0;
    for (const [file, text] of Object.entries(make())) {
      writeFileSync(join(path, file), text);
      bytes += Buffer.byteLength(text);
    }
    return { name, path, megabytes: Math.round(bytes / 1e6) };
  });
}

function measure(source: string, out: string): { seconds: number; megabytes: number } {
  rmSync(out, { force: true });
  const start = performance.now();
  const args = ['--import', REPORT_MEMORY, CLI, 'snapshot', 'import', source, '--out', out];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(stdout) * 1024) / 1e6 };
}

const folder = mkdtempSync(join(tmpdir(), 'bench-import-'));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  const out = join(folder, 'snapshot.json');
  for (const source of writeSources(folder)) {
    const runs = Array.from({ length: RUNS }, () => measure(source.path, out));
    const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b)[RUNS >> 1] ?? NaN;
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    const users = (await readSnapshotFile(out)).users?.filter(
      (user) => user.group_ids.length === 3,
    );
    const met = users?.length === USERS && seconds < TARGET.seconds && megabytes < TARGET.megabytes;
    if (!met) process.exitCode = 1;
    console.log(
      `${source.name} (${source.megabytes} MB): ${users?.length} users in ${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB, target ${met ? 'met' : 'missed'}`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
