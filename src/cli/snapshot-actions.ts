import { clip, visible } from '../renderers/safe-text.js';
import { count } from '../renderers/words.js';
import type { Built } from '../snapshot/build.js';
import type { CaptureOptions } from '../snapshot/capture/capture.js';
import type { Progress } from '../snapshot/capture/reader.js';
import type { ImportOptions } from '../snapshot/import/options.js';
import { readSnapshotFile } from '../snapshot/read.js';
import { keepAdditions, readReplaced } from '../snapshot/replace.js';
import { serialiseSnapshot } from '../snapshot/serialise.js';
import { writeSnapshotFile } from '../snapshot/write.js';
import { warn } from './exit.js';
import type { OutputFlags } from './options.js';
import { printResult, writeOutput } from './output.js';

export type CaptureFlags = CaptureOptions & Pick<OutputFlags, 'out'>;
export type ImportFlags = ImportOptions & Pick<OutputFlags, 'out'>;

const CLEAR_LINE = '\r\x1b[K';

export async function capture(flags: CaptureFlags): Promise<void> {
  const { captureSnapshot } = await import('../snapshot/capture/capture.js');
  const { out, only, compartment } = flags;
  const onTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  await save(out, async (replacing) => {
    const refreshes = out !== undefined && replacing && (only ?? compartment) !== undefined;
    const previous = refreshes ? await readSnapshotFile(out) : undefined;
    try {
      const onProgress = onTerminal ? showProgress : undefined;
      return await captureSnapshot({ ...flags, previous, onProgress });
    } finally {
      if (onTerminal) process.stderr.write(CLEAR_LINE);
    }
  });
}

export async function convert(source: string, flags: ImportFlags): Promise<void> {
  const { importSnapshot } = await import('../snapshot/import/import.js');
  await save(flags.out, () => importSnapshot(source, flags));
}

export async function diff(before: string, after: string, flags: OutputFlags): Promise<void> {
  const { diffSnapshots } = await import('../review/snapshot-diff.js');
  const { snapshotDiffDocument } = await import('../renderers/snapshot-diff.js');
  const data = diffSnapshots(await readSnapshotFile(before), await readSnapshotFile(after));
  await printResult({ data, document: () => snapshotDiffDocument(data) }, flags);
}

async function save(
  out: string | undefined,
  build: (replacing: boolean) => Promise<Built>,
): Promise<void> {
  const old = out === undefined ? undefined : await readReplaced(out);
  const built = keepAdditions(await build(old !== undefined), old);
  warn(...built.warnings.map((warning) => `warning: ${warning}`));
  if (out === undefined) return writeOutput(serialiseSnapshot(built.snapshot), {});
  await writeSnapshotFile(out, built.snapshot);
  warn(`Wrote ${out}: ${summary(built)}.`);
}

function summary({ snapshot }: Built): string {
  const counts = Object.entries({
    compartment: snapshot.compartments,
    policy: snapshot.policies,
    statement: snapshot.policies?.flatMap(({ statements }) => statements),
    group: snapshot.groups,
    'dynamic group': snapshot.dynamic_groups,
    user: snapshot.users,
  }).flatMap(([noun, rows]) => (rows ? count(rows.length, noun) : []));
  return [`${snapshot.tenancy.name} as of ${snapshot.captured_at}`, ...counts].join(', ');
}

function showProgress({ requests, what }: Progress): void {
  const line = visible(`${count(requests, 'request')}: read ${what}`);
  process.stderr.write(CLEAR_LINE + clip(line, (process.stderr.columns || 80) - 1));
}
