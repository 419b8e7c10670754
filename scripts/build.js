// Writes dist/ afresh. Node spends about a millisecond on each module that it loads, so the code is
// bundled, and split where it is imported lazily.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

const OUT = 'dist';

const { outputFiles } = await build({
  entryPoints: {
    cli: 'src/cli.ts',
    index: 'src/index.ts',
    bot: 'src/bot.ts',
    action: 'src/action.ts',
    // Its supervisor looks for it beside itself, so dist/ keeps all the code in one folder.
    thread: 'src/github/service/thread.ts',
  },
  outdir: OUT,
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.20',
  write: false,
});
const files = new Map([...outputFiles.map(({ path, text }) => [path, text]), ...declarations()]);

rmSync(OUT, { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
chmodSync(join(OUT, 'cli.js'), 0o755);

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
