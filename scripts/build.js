// Writes dist/ afresh. Node spends over a millisecond on each module that it loads, so the code is
// bundled, and split where it is imported lazily.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';

const OUT = 'dist';

const ENTRIES = {
  cli: 'src/cli.ts',
  index: 'src/index.ts',
  bot: 'src/bot.ts',
  action: 'src/action.ts',
  // Its supervisor looks for it beside itself, so dist/ keeps all the code in one folder.
  thread: 'src/github/service/thread.ts',
};

/** Each piece holds these modules and all that they import, unless an earlier piece does. */
const PIECES = {
  // What `--help` shares with a review, so that neither loads the other's code.
  basics: ['core/problem', 'core/language/ast', 'renderers/product', 'renderers/safe-text'],
  program: ['cli/program'],
  // Git starts on its answers before the rest is loaded.
  trees: ['sources/trees/directory', 'sources/trees/git'],
  review: ['review/review', 'renderers/review-document', 'renderers/text/document'],
};

// The small packages that every review loads are development dependencies, and are inlined. So is
// zod, of some eighty modules, which stays a dependency for the sake of the library's types.
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const OUTSIDE = Object.keys(dependencies).filter((name) => name !== 'zod');

const groups = Object.entries(PIECES).map(([name, modules]) => ({
  name,
  test: (id) => modules.some((module) => resolve(id) === resolve('src', `${module}.ts`)),
}));
const { output } = await build({
  input: ENTRIES,
  platform: 'node',
  external: (id) => OUTSIDE.some((name) => id === name || id.startsWith(`${name}/`)),
  // The build of `yaml` for Node differs in reading the environment at every token.
  resolve: { conditionNames: ['import', 'default'] },
  transform: { target: 'node20.20' },
  output: { comments: false, codeSplitting: { groups } },
  write: false,
});
const files = new Map([
  ...output.map(({ fileName, code }) => [join(OUT, fileName), code]),
  [join(OUT, 'LICENSES.txt'), licences()],
  ...declarations(),
]);

rmSync(OUT, { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
chmodSync(join(OUT, 'cli.js'), 0o755);

/** Of every package that has code in the output. */
function licences() {
  const modules = output.flatMap(({ moduleIds = [] }) => moduleIds);
  const folders = modules.flatMap((id) => /.*node_modules[\\/][^\\/]+/.exec(id) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      return `# ${basename(folder)}\n\n${readFileSync(join(folder, file), 'utf8')}`;
    })
    .join('\n\n');
}

/** The types that the library's entry point leads to, and no others. */
function declarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve());
  const only = { ...options, outDir: resolve(OUT), emitDeclarationOnly: true, noCheck: true };
  const all = new Map();
  ts.createProgram(['src/index.ts'], only).emit(undefined, (path, text) =>
    all.set(resolve(path), text),
  );
  const reached = new Set([resolve(OUT, 'index.d.ts')]);
  for (const path of reached) {
    for (const { fileName } of ts.preProcessFile(all.get(path)).importedFiles) {
      if (fileName.startsWith('.'))
        reached.add(resolve(path, '..', fileName.replace(/js$/, 'd.ts')));
    }
  }
  return [...reached].map((path) => [path, all.get(path)]);
}
