// What a change does to the config and the snapshots that later reviews will trust.
import { isDeepStrictEqual } from 'node:util';
import type { Report } from '../../checks/strategy.js';
import { digest } from '../../core/digest.js';
import { attempt, InputError, type Origin } from '../../core/problem.js';
import type { DataPath } from '../../sources/documents/types.js';
import type { FileTree } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import { CONFIG_PATH, DEFAULT_CONFIG, findConfig, readConfig } from '../config.js';
import type { ReviewOptions } from '../options.js';
import { snapshotPaths } from '../workspace/paths.js';
import { loadSnapshot } from '../workspace/snapshots.js';
import { loosenings, type Loosening } from './loosenings.js';
import { unknownRuleReport, unknownRules } from './unknown-rules.js';

type Sides = Pick<ReviewOptions, 'base' | 'head' | 'strategies'>;

export async function judgeSettings(sides: Sides): Promise<Report[]> {
  const { base, head } = sides;
  const [old, now] = await Promise.all([
    attempt(() => readConfig(base)),
    attempt(() => readConfig(head)),
  ]);
  if (now instanceof InputError) {
    return old instanceof InputError && old.message === now.message ? [] : invalid(now);
  }
  const before = old instanceof InputError ? DEFAULT_CONFIG : old;
  const snapshots = await Promise.all(
    snapshotPaths(now).map((path) =>
      judgeSnapshot(path, base, head, snapshotPaths(before).includes(path)),
    ),
  );
  return [...(await judgeConfig(before, now, sides)), ...snapshots.flat()];
}

async function judgeConfig(
  before: Config,
  after: Config,
  { head, strategies }: Sides,
): Promise<Report[]> {
  const old = unknownRules(before, strategies).map(({ name }) => name);
  const unknown = unknownRules(after, strategies).filter(({ name }) => !old.includes(name));
  // A misspelt setting loosens nothing.
  const isMisspelt = ({ path }: Loosening): boolean =>
    unknown.some((it) => it.meant && isDeepStrictEqual(it.path.slice(0, 2), path));
  const loosened = loosenings(before, after).filter((it) => !isMisspelt(it));
  if (unknown.length + loosened.length === 0) return [];
  const { file = CONFIG_PATH, bytes = '' } = (await findConfig(head)) ?? {};
  const { configDocument } = await import('../parse-config.js');
  const document = configDocument(bytes, file);
  const originOf = (path: DataPath): Origin => ({ file, line: document.lineOf(path) });
  return [
    ...unknown.map((it) => ({ ...unknownRuleReport(it), origin: originOf(it.path) })),
    ...loosened.map(({ path, message, value }): Report => ({
      rule: 'weakened-config',
      severity: 'high',
      message,
      hint: 'It takes effect once it is merged, so it needs approval.',
      origin: originOf(path),
      identity: digest([path[0], message, value]),
    })),
  ];
}

async function judgeSnapshot(
  path: string,
  base: FileTree,
  head: FileTree,
  inUse: boolean,
): Promise<Report[]> {
  if (inUse && (await isSameFile(path, base, head))) return [];
  const snapshot = await attempt(() => loadSnapshot(path, head));
  if (snapshot instanceof InputError) return invalid(snapshot);
  return [
    {
      rule: 'snapshot-changed',
      severity: 'medium',
      message: `The snapshot \`${path}\` ${inUse ? 'changes' : 'comes into use'}, and later reviews will trust it.`,
      hint: 'Check that it comes from a capture. `oci-policy-review snapshot diff` shows what differs.',
      origin: { file: path, line: 1 },
    },
  ];
}

async function isSameFile(path: string, base: FileTree, head: FileTree): Promise<boolean> {
  const [old, now] = await Promise.all(
    [base, head].map(async (tree) => (await tree.list()).find((it) => it.path === path)),
  );
  if (!old || !now) return old === now;
  if (old.id && now.id) return old.id === now.id;
  return Buffer.compare(await base.read(path), await head.read(path)) === 0;
}

function invalid({ problems }: InputError): Report[] {
  return problems.slice(0, 5).map(({ message, hint, file = CONFIG_PATH, line = 1 }) => ({
    rule: 'invalid-config',
    severity: 'high',
    message: `Once this is merged, no review can run. ${message}`,
    hint,
    origin: { file, line },
  }));
}
