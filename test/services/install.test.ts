// Installs the package as users do, so these need the npm registry or its cache.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const MINUTES = 60_000;
const DEMO = resolve('fixtures/demo');
const TSC = resolve('node_modules/typescript/bin/tsc');
const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];
const CONSUMER = `
import { readFileSync } from 'node:fs';
import { directoryTree, parseSnapshot, review, type Review } from 'oci-policy-review';

const [base, head, file] = process.argv.slice(2) as [string, string, string];
const snapshot = parseSnapshot(readFileSync(file), file);
const result: Review = await review({ base: directoryTree(base), head: directoryTree(head), snapshot });
// @ts-expect-error The verdict has a type of its own, and is not \`any\`.
const count: number = result.verdict;
console.log(JSON.stringify(result.access));
`;

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const root = mkdtempSync(join(tmpdir(), 'install-'));
const source = join(root, 'source');
const tarball = join(root, `${manifest.name}-${manifest.version}.tgz`);
const [base, head, snapshot] = ['base', 'head', 'snapshot.json'].map((it) => join(DEMO, it));

function run(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

beforeAll(() => {
  // What a clone would hold, were everything committed.
  const files = run('.', 'git', 'ls-files', '-zco', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(source, file));
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(source, 'git', '-c', 'user.name=Test', '-c', 'user.email=t@example.com', 'commit', '-qm.');
  run(source, 'npm', 'ci', '--ignore-scripts', ...QUIETLY);
}, 10 * MINUTES);

afterAll(() => rmSync(root, { recursive: true }), MINUTES);

it('runs the demo in a clone that was never built', () => {
  expect(run(source, 'npm', 'run', 'demo')).toContain('Access widens');
});

describe.each([
  ['a tarball', tarball],
  ['a git URL', `git+${pathToFileURL(source)}`],
])('installed from %s', (name, spec) => {
  const project = join(root, name);
  const installed = join(project, 'node_modules', manifest.name);
  const command = join(project, 'node_modules/.bin', manifest.name);
  const reviewed = () => {
    const flags = ['--base', base, '--head', head, '--snapshot', snapshot, '--format', 'json'];
    const { status, stdout } = spawnSync(command, ['review', ...flags], { cwd: project });
    return { status, ...JSON.parse(stdout) };
  };

  beforeAll(() => {
    if (spec === tarball) {
      mkdirSync(join(source, 'dist'), { recursive: true });
      writeFileSync(join(source, 'dist/stale.js'), '');
      run(source, 'npm', 'pack', '--pack-destination', root);
    }
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    const types = `@types/node@${manifest.devDependencies['@types/node']}`;
    run(project, 'npm', 'install', spec, types, ...QUIETLY);
  }, 10 * MINUTES);

  it('reviews a change', () => {
    expect(reviewed()).toMatchObject({ status: 1, conclusion: 'failure' });
    expect(run(project, command, '--version').trim()).toBe(manifest.version);
  });

  it.each(['true', 'false'])('is a typed library, with skipLibCheck %s', (skip) => {
    writeFileSync(join(project, 'main.ts'), CONSUMER);
    const flags = ['--strict', '--module', 'nodenext', '--types', 'node', '--skipLibCheck', skip];
    run(project, process.execPath, TSC, ...flags, 'main.ts');
    const access = JSON.parse(run(project, process.execPath, 'main.js', base, head, snapshot));
    expect(access).not.toEqual([]);
    expect(access).toEqual(reviewed().access);
  });

  it('exports the Probot app', () => {
    const script = `import bot from '${manifest.name}/bot'; console.log(typeof bot);`;
    expect(run(project, process.execPath, '--input-type=module', '-e', script)).toBe('function\n');
  });

  it('holds only what it needs', () => {
    const needed = /^(dist|schemas|node_modules|app\.yml|package\.json|LICENSE|NOTICE|README\.md)$/;
    expect(readdirSync(installed).filter((it) => !needed.test(it))).toEqual([]);
    expect(readdirSync(join(installed, 'dist'))).not.toContain('stale.js');
  });

  it('depends on exactly the packages that its code and its types load', () => {
    const loads =
      /(?:^import .*|^\} from |\b(?:import|lazyPackage)\()["']((?:@[\w-]+\/)?\w[\w:-]*)/gm;
    const loaded = readdirSync(join(installed, 'dist'), { recursive: true })
      .filter((file) => /\.(js|d\.ts)$/.test(file))
      .flatMap((file) => [...readFileSync(join(installed, 'dist', file), 'utf8').matchAll(loads)])
      .map(([, it]) => it)
      .filter((it) => !isBuiltin(it));
    expect(new Set(loaded)).toEqual(new Set(Object.keys(manifest.dependencies)));
  });
});
