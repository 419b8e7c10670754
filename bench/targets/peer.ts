// The comparison with oci-policy-analysis, whose Python is named by PEER_PYTHON.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groupBy } from '../../src/core/collections.js';
import type { Simulation } from '../../src/core/simulation/types.js';
import { seededRandom, times } from '../../test/support/random.js';
import { CLI, figures, finished, node, REPORT_MEMORY, run } from '../measure.js';
import { typical, verdict, writeFiles, type Run } from '../measure.js';
import { generateTenancy, randomScenario, sizeFor, USUAL_STATEMENTS } from '../tenancy.js';
import { cisExport } from './cis-export.js';

const SCRIPT = fileURLToPath(new URL('peer.py', import.meta.url));
const RUNS = 3;
const SCENARIOS = 1000;
const TIMES_AS_FAST = 50;

/** What peer.py prints. */
interface Peer {
  version: string;
  findings: number;
  loaded: number;
  megabytes: number;
  simulating: number;
  allowed: boolean[];
}

export function peerRows(folder: string, python: string | undefined): string[][] {
  const size = sizeFor(USUAL_STATEMENTS);
  const [tenancy, random] = [generateTenancy(size), seededRandom(2)];
  const requests = times(SCENARIOS, (index) => randomScenario(random, size, index));
  const [snapshot, scenarios] = ['snapshot.json', 'scenarios.json'].map((it) => join(folder, it));
  writeFileSync(snapshot, JSON.stringify(tenancy));
  writeFileSync(scenarios, JSON.stringify({ scenarios: requests }));

  const timed = (...args: string[]): Run => {
    const command = [...REPORT_MEMORY, CLI, ...args, '--snapshot', snapshot, '--format', 'json'];
    return typical(times(RUNS, () => node(command)));
  };
  const [analysis, simulation] = [timed('analyze'), timed('simulate', '--scenarios', scenarios)];
  const rows = [
    ['analyze', ...figures(analysis)],
    ['1,000 simulations, with loading', ...figures(simulation)],
  ];
  if (!python) return rows.map((row) => [...row, 'PEER_PYTHON is not set', 'not compared']);

  const exported = writeFiles(join(folder, 'export'), cisExport(tenancy));
  // It writes a log into the home folder.
  const env = { PATH: process.env.PATH, HOME: folder };
  const result = finished(run(python, [SCRIPT, exported, scenarios], { env }));
  const peer: Peer = JSON.parse(result.stdout);
  const against = (ours: Run, ms: number, note: string): string[] => [
    `${(ms / ours.ms).toFixed(0)} × as fast: ${(ms / 1000).toFixed(0)} s ${note}`,
    `${TIMES_AS_FAST} ×: ${verdict(ms / ours.ms >= TIMES_AS_FAST)}`,
  ];
  const whole = `and ${peer.megabytes.toFixed(0)} MB in ${peer.version}`;
  return [
    [...rows[0], ...against(analysis, peer.loaded, whole)],
    ['  against its findings alone', '', '', ...against(analysis, peer.findings, '')],
    [...rows[1], ...against(simulation, peer.simulating, 'once loaded')],
    ...agreement(JSON.parse(simulation.stdout), peer.allowed),
  ];
}

/** How often the two simulators give each pair of answers. */
function agreement(ours: readonly Simulation[], allowed: readonly boolean[]): string[][] {
  const pairs = ours.map(
    ({ result }, n) => `${result}, and it ${allowed[n] ? 'allows' : 'refuses'}`,
  );
  return [...groupBy(pairs.sort(), (it) => it)].map(([pair, { length }]) => [
    `  ${pair}`,
    '',
    '',
    `${length} scenarios`,
  ]);
}
