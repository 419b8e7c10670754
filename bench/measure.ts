import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
export const REPORT_MEMORY = ['--require', fileURLToPath(new URL('peak.cjs', import.meta.url))];

export interface Run {
  ms: number;
  status: number | null;
  stdout: string;
  stderr: string;
  /** Peak resident memory, if the process was given `REPORT_MEMORY`. */
  megabytes: number;
}

/** Times a process from its start to its exit. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}): Run {
  const start = performance.now();
  const { status, output, error } = spawnSync(program, args, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    // Reading extra certificates can double Node's start-up, which would flatter every ratio to it.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    maxBuffer: Infinity,
    ...options,
  });
  const ms = performance.now() - start;
  if (!output) throw error;
  const [, stdout = '', stderr = '', bytes] = output.map(String);
  return { ms, status, stdout, stderr, megabytes: Number(bytes || NaN) / 1e6 };
}

/** Throws unless the program ran to its end. Status 1 after a report is a failed gate. */
export function finished(result: Run): Run {
  if (result.status === 0 || (result.status === 1 && result.stdout !== '')) return result;
  throw new Error(`Status ${result.status}: ${result.stderr}`);
}

export function node(args: string[]): Run {
  return finished(run(process.execPath, args));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The first run, with the median time and the highest peak of them all. */
export function typical(runs: readonly Run[]): Run {
  const megabytes = Math.max(...runs.map((it) => it.megabytes));
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)), megabytes };
}

export function figures({ ms, megabytes }: { ms: number; megabytes: number }): string[] {
  return [`${ms.toFixed(0)} ms`, `${megabytes.toFixed(0)} MB`];
}

/** The word for a target. A miss makes the benchmark exit with 1. */
export function verdict(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'missed';
}

export function machine(): string {
  const load = loadavg()[0]?.toFixed(1);
  return `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load average ${load}`;
}

/** A folder that is removed when the benchmark ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function printTable(rows: readonly string[][]): void {
  const width = (column: number): number => Math.max(...rows.map((it) => it[column]?.length ?? 0));
  const line = (row: string[]): string => row.map((it, n) => it.padEnd(width(n))).join('  ');
  console.log(`${rows.map((row) => line(row).trimEnd()).join('\n')}\n`);
}
