// Passes each limit of docs/limits.md with the built command, under a cap on time and memory.
// Run `npm run build` first.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { times } from '../test/support/random.js';
import { CLI, machine, printTable, REPORT_MEMORY, run } from './measure.js';
import { scratchFolder, verdict, writeFiles } from './measure.js';

const CAP = { ms: 20_000, heapMegabytes: 1024 };
const MIB = 2 ** 20;
const STATEMENT = 'Allow group A to read buckets in tenancy';

interface Case {
  files: () => Record<string, string | Uint8Array>;
  /** Symlinks, from their paths to their targets. */
  links?: Record<string, string>;
  /** What the output must hold. */
  says: RegExp;
}

const filled = (line: string, bytes: number): string => line.repeat(bytes / line.length + 1);
const nested = (open: string, inner: string, close: string, depth = 100_000): string =>
  open.repeat(depth) + inner + close.repeat(depth);
const lines = (count: number, make: (n: number) => string): string => times(count, make).join('\n');
const policy = (statements: string): string =>
  `\nresource "oci_identity_policy" "p" {\n  name = "p"\n  statements = ${statements}\n}\n`;
const YAML = `policies:\n  - name: p\n    statements:\n      - ${STATEMENT}\n`;
const JSON_START = `{"policies": [{"name": "p", "statements": ["${STATEMENT}"`;
const BILLION = policy(
  `flatten([for a in range(1000) : [for b in range(1000) : [for c in range(1000) : "${STATEMENT}"]]])`,
);

const CASES: Record<string, Case> = {
  'statement length': {
    files: () => ({
      'a.policy': `Allow group ${filled('A, ', 10 * MIB)}A to read keys in tenancy`,
    }),
    says: /100,000/,
  },
  'condition nesting': {
    files: () => ({ 'a.policy': `${STATEMENT} where ${nested('any {', "a.b = 'c'", '}', 9999)}` }),
    says: /\b32\b/,
  },
  '.policy file': {
    files: () => ({ 'a.policy': filled(`${STATEMENT}\n`, 32 * MIB) }),
    says: /larger than 32 MiB/,
  },
  'JSON file': {
    files: () => ({ 'a.json': `${JSON_START}${filled(`, "${STATEMENT}"`, 129 * MIB)}]}]}` }),
    says: /larger than 32 MiB/,
  },
  'YAML file': {
    files: () => ({ 'a.yaml': YAML + filled(`      - ${STATEMENT}\n`, 8 * MIB) }),
    says: /8 MiB/,
  },
  'YAML aliases': {
    files: () => ({
      'a.yaml': `${YAML}a0: &a0 x\n${lines(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    }),
    says: /500,000/,
  },
  'YAML nesting': {
    files: () => ({ 'a.yaml': `${YAML}a: ${nested('[', '', ']')}` }),
    says: /\b200\b/,
  },
  'JSON nesting': {
    files: () => ({ 'a.json': `${JSON_START}, ${nested('[', '', ']')}]}]}` }),
    says: /\b200\b/,
  },
  'symlinks in a path': {
    files: () => ({ link41: STATEMENT }),
    links: Object.fromEntries(times(41, (n) => [n ? `link${n}` : 'a.policy', `link${n + 1}`])),
    says: /symlink/,
  },
  'files behind symlinks': {
    files: () => Object.fromEntries(times(21, (n) => [`d${n}/a.policy`, STATEMENT])),
    links: Object.fromEntries(times(40, (n) => [`d${n >> 1}/l${n}`, `../d${(n >> 1) + 1}`])),
    says: /50,000/,
  },
  'Terraform file': {
    files: () => ({ 'a.tf': policy(`[${filled(`"${STATEMENT}",\n`, 8 * MIB)}]`) }),
    says: /8 MiB/,
  },
  'Terraform nesting': {
    files: () => ({ 'a.tf': policy(nested('[', '', ']')) }),
    says: /more than 100 levels/,
  },
  'depth of evaluation': {
    files: () => ({
      'a.tf': `locals {\n${lines(5000, (n) => `a${n} = local.a${n + 1}`)}\n}${policy('local.a0')}`,
    }),
    says: /more than 400 levels/,
  },
  'work for a stack': { files: () => ({ 'a.tf': BILLION }), says: /3,000,000 steps/ },
  'work for a repository': {
    files: () => Object.fromEntries(times(100, (n) => [`s${n}/a.tf`, BILLION])),
    says: /limit for a repository/,
  },
  'files that name files': {
    files: () => ({
      'a.tf': policy(`[${nested('file(', '"f0"', ')', 20)}]`),
      ...Object.fromEntries(times(20, (n) => [`f${n}`, `f${n + 1}`])),
    }),
    says: /\b12\b/,
  },
  snapshot: { files: () => ({ snapshot: Buffer.alloc(257 * MIB, ' ') }), says: /256 MiB/ },
  'gzipped snapshot': {
    files: () => ({ snapshot: Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(MIB, ' ')))) }),
    says: /256 MiB/,
  },
};

const scratch = scratchFolder();
const rows = Object.entries(CASES).map(([name, { files, links = {}, says }]) => {
  const written = files();
  const cwd = writeFiles(join(scratch, name), written);
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(cwd, path));
  const flags = [`--max-old-space-size=${CAP.heapMegabytes}`, ...REPORT_MEMORY];
  const input = written.snapshot ? ['--snapshot', 'snapshot'] : ['.'];
  const result = run(process.execPath, [...flags, CLI, 'analyze', ...input], {
    cwd,
    timeout: CAP.ms,
  });
  const output = result.stdout + result.stderr;
  const refused = (result.status === 1 || result.status === 2) && says.test(output);
  if (!refused || process.argv.includes('--show')) console.log(`${name}:\n${output.slice(0, 600)}`);
  const figures = [`${(result.ms / 1000).toFixed(1)} s`, `${result.megabytes.toFixed(0)} MB`];
  return [name, ...figures, `exit ${result.status}`, verdict(refused)];
});
console.log(`${machine()}; caps of ${CAP.ms / 1000} s and ${CAP.heapMegabytes} MB of heap\n`);
printTable(rows);
