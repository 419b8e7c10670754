// The cold command and the warm App, for each place where a tenancy's statements can be.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  CLI,
  figures,
  median,
  node,
  REPORT_MEMORY,
  typical,
  verdict,
  writeFiles,
} from '../measure.js';
import { generateTenancy, sizeFor, USUAL_STATEMENTS } from '../tenancy.js';
import { BRANCHES, createRepository, type Format } from './repository.js';

const COLD_RUNS = { usual: 21, large: 3 };
const WARM = fileURLToPath(new URL('warm.js', import.meta.url));
const PARSE = 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))';

/** How many of the snapshot's policies the repository holds as well, and in which files. */
type Shape = [policies: number, format: Format];

const SHAPES: Record<string, Shape> = {
  'small repository': [2, 'yaml'],
  'all in .policy files': [Infinity, 'policy'],
  'all in YAML': [Infinity, 'yaml'],
  'all in Terraform': [Infinity, 'tf'],
};

interface Setting {
  repository: string;
  snapshot: string;
}

export function reviewRows(folder: string): string[][] {
  return Object.entries(SHAPES).flatMap(([name, shape]) => {
    const [usual, large] = [1, 10].map((scale) => prepare(folder, scale, shape));
    const [small, big, app] = [
      cold(usual, COLD_RUNS.usual),
      cold(large, COLD_RUNS.large),
      warm(usual),
    ];
    const [overNode, overUsual] = [small.ms / small.floor, big.ms / small.ms];
    return [
      [
        `Cold review, ${name}`,
        ...figures(small),
        `${overNode.toFixed(1)} × Node's ${small.floor.toFixed(0)} ms`,
        `12 ×: ${verdict(overNode <= 12)}; 250 MB: ${verdict(small.megabytes < 250)}`,
      ],
      [
        '  ten times the size',
        ...figures(big),
        `${overUsual.toFixed(1)} × the usual size`,
        `10 ×: ${verdict(overUsual <= 10)}; 1 GB: ${verdict(big.megabytes < 1000)}`,
      ],
      [
        '  the App, snapshot loaded',
        ...figures(app),
        `slowest ${app.slowest.toFixed(0)} ms`,
        `100 ms: ${verdict(app.ms < 100)}`,
      ],
    ];
  });
}

function prepare(parent: string, scale: number, [policies, format]: Shape): Setting {
  const size = sizeFor(USUAL_STATEMENTS * scale);
  const tenancy = generateTenancy(size);
  const folder = join(parent, `${scale}-${policies}-${format}`);
  writeFiles(folder, { 'snapshot.json': JSON.stringify(tenancy) });
  return {
    snapshot: join(folder, 'snapshot.json'),
    repository: createRepository(
      join(folder, 'git'),
      tenancy.policies.slice(0, policies),
      size,
      format,
    ),
  };
}

/** Each run is another change, and follows a run of bare Node, so that both meet the same machine. */
function cold({ repository, snapshot }: Setting, count: number) {
  const review = [CLI, 'review', '--repo', repository, '--snapshot', snapshot, '--base', 'main'];
  const runs = BRANCHES.slice(0, count).map((branch) => ({
    floor: node(['-e', PARSE, snapshot]).ms,
    ...node([...REPORT_MEMORY, ...review, '--head', branch]),
  }));
  return { ...typical(runs), floor: median(runs.map(({ floor }) => floor)) };
}

function warm({ repository, snapshot }: Setting) {
  const { stdout, megabytes } = node([...REPORT_MEMORY, WARM, repository, snapshot, ...BRANCHES]);
  const times: number[] = JSON.parse(stdout);
  return { ms: median(times), slowest: Math.max(...times), megabytes };
}
