// Times the access diff, the simulator and the search for overlaps in a loaded tenancy.
import { diffAccess } from '../src/core/access/diff.js';
import { findOverlaps } from '../src/core/access/overlap.js';
import { simulate } from '../src/core/simulation/simulate.js';
import { buildTenancy } from '../src/core/tenancy/build.js';
import { mergeDeclarations } from '../src/core/tenancy/declarations.js';
import type { Snapshot } from '../src/core/tenancy/snapshot.js';
import type { Tenancy } from '../src/core/tenancy/types.js';
import { seededRandom, times, type Random } from '../test/support/random.js';
import { machine } from './measure.js';
import {
  generateTenancy,
  locationOf,
  randomScenario,
  randomStatement,
  sizeFor,
} from './tenancy.js';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [5000, 50_000];
const RUNS = 21;
const TARGET = { statements: 5000, ms: 50 };

type Change = [before: string[], after: string[]];

function changes(statements: number): Record<string, (random: Random) => Change> {
  const size = sizeFor(statements);
  const allows = (random: Random, count: number): string[] =>
    times(count * 5, () => randomStatement(random, size))
      .filter((text) => text.startsWith('Allow') && !text.includes('any-user'))
      .slice(0, count);
  const on = (random: Random, types: string[]): string =>
    `${random.pick(types)} in compartment ${locationOf(random.below(72))}`;
  const deny = (random: Random): string =>
    `Deny group team-${random.below(size.groups)} to manage ${on(random, ['buckets', 'volumes'])}`;
  return {
    '10 allows added': (random) => [[], allows(random, 10)],
    '5 allows added, 5 removed': (random) => [allows(random, 5), allows(random, 5)],
    '8 allows, a deny added, a deny lifted': (random) => [
      [...allows(random, 4), deny(random)],
      [...allows(random, 4), deny(random)],
    ],
    '9 allows, an allow for any-user': (random) => [
      allows(random, 4),
      [...allows(random, 5), `Allow any-user to read ${on(random, ['objects', 'repos'])}`],
    ],
    '9 allows, a deny for any-user': (random) => [
      allows(random, 4),
      [...allows(random, 5), `Deny any-user to manage ${on(random, ['buckets', 'vaults'])}`],
    ],
  };
}

function sides(snapshot: Snapshot, [old, now]: Change): [Tenancy, Tenancy] {
  const build = (texts: string[], previous?: Tenancy): Tenancy => {
    const origin = { file: 'change.policy', line: 1 };
    const statements = texts.map((text) => ({ text, origin }));
    const policies = [{ name: 'change', compartment: 'ROOT', origin, statements }];
    return buildTenancy({ snapshot, declared: { ...mergeDeclarations(), policies }, previous });
  };
  const before = build(old);
  return [before, build(now, before)];
}

function timed<T>(work: () => T): [ms: number, result: T] {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

function report(label: string, ms: number, note: string): void {
  console.log(`  ${label.padEnd(44)}${ms.toFixed(1).padStart(9)} ms  ${note}`);
}

function timeSmallChanges(snapshot: Snapshot, statements: number): void {
  const kinds = Object.entries(changes(statements));
  // Each run is another change, so that none finds its answer in a cache. The kinds take turns.
  const rounds = times(RUNS, (round) =>
    kinds.map(([, make], kind) => {
      const [before, after] = sides(snapshot, make(seededRandom(round * kinds.length + kind)));
      return timed(() => diffAccess(before, after).access.length);
    }),
  );
  kinds.forEach(([label], kind) => {
    const runs = rounds.map((round) => round[kind]).sort(([a], [b]) => a - b);
    const [median = 0, rows] = runs[RUNS >> 1] ?? [];
    report(label, median, `median, ${rows} rows; slowest ${runs.at(-1)?.[0].toFixed(0)} ms`);
    if (statements === TARGET.statements && median > TARGET.ms) process.exitCode = 1;
  });
}

function timeLargeWork(snapshot: Snapshot, statements: number): void {
  const size = sizeFor(statements);
  const random = seededRandom(2);
  const tenancy = buildTenancy({ snapshot });
  const scenarios = times(1000, (index) => randomScenario(random, size, index));
  const [simulating, results] = timed(() => scenarios.map((it) => simulate(tenancy, it).result));
  report('1,000 simulations', simulating, `${results.filter((it) => it === 'YES').length} allowed`);
  const [searching, overlaps] = timed(() => findOverlaps(tenancy, tenancy.statements));
  report('overlaps among all statements', searching, `${overlaps.length} found`);
  if (statements > TARGET.statements) return;

  const large: Record<string, Change> = {
    '2,000 statements added': [[], times(2000, () => randomStatement(random, size))],
    'a deny of everything lifted': [['Deny any-user to inspect all-resources in tenancy'], []],
  };
  for (const [label, change] of Object.entries(large)) {
    const [before, after] = sides(snapshot, change);
    const [ms, { access }] = timed(() => diffAccess(before, after));
    report(label, ms, `${access.length} rows`);
  }
}

console.log(machine());
for (const statements of SIZES) {
  const snapshot = generateTenancy(sizeFor(statements));
  console.log(`${statements} statements`);
  timeSmallChanges(snapshot, statements);
  timeLargeWork(snapshot, statements);
}
