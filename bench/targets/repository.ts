// A git repository for a generated tenancy, with a small change on each of several branches.
import { execFileSync } from 'node:child_process';
import { stringify } from 'yaml';
import { seededRandom, times } from '../../test/support/random.js';
import { writeFiles } from '../measure.js';
import { ocid, randomStatement, type TenancySize } from '../tenancy.js';

interface Policy {
  name: string;
  statements: string[];
}

export const BRANCHES = times(21, (n) => `change-${n}`);

/** A policy as the text of one file, by the file's extension. */
const WRITERS = {
  policy: ({ statements }: Policy): string => `${statements.join('\n')}\n`,
  yaml: ({ name, statements }: Policy): string =>
    stringify({ policies: [{ name, statements }] }, { lineWidth: 0 }),
  tf: ({ name, statements }: Policy): string => `resource "oci_identity_policy" "${name}" {
  name           = "${name}"
  compartment_id = "${ocid('tenancy', 0)}"
  statements     = ${JSON.stringify(statements, undefined, 4)}
}
`,
};

export type Format = keyof typeof WRITERS;

/** Each branch takes one statement out of a policy and puts three in. */
export function createRepository(
  folder: string,
  policies: Policy[],
  size: TenancySize,
  format: Format,
): string {
  const fileOf = (policy: Policy): [string, string] => [
    `policies/${policy.name}.${format}`,
    WRITERS[format](policy),
  ];
  const commit = (branch: string, changed: Policy[]): string =>
    [
      `commit refs/heads/${branch}\ncommitter Bench <bench@example.com> 0 +0000\ndata 0\n`,
      branch === 'main' ? '' : 'from refs/heads/main\n',
      ...changed
        .map(fileOf)
        .map(([path, text]) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`),
    ].join('');
  const changes = BRANCHES.map((branch, seed) => {
    const random = seededRandom(100 + seed);
    const { name, statements } = random.pick(policies);
    const added = times(3, () => randomStatement(random, size));
    return commit(branch, [{ name, statements: [...statements.slice(1), ...added] }]);
  });
  const cwd = writeFiles(folder, { '.keep': '' });
  execFileSync('git', ['init', '--quiet'], { cwd });
  const input = [commit('main', policies), ...changes].join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd, input });
  return folder;
}
