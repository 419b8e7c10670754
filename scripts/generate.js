// Writes the code that is built rather than committed: the parsers, the compiled catalog and the
// report's assets. `node scripts/generate.js hcl` runs one step; `--missing` runs those never run.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

function generateParser(grammars, out) {
  const tool = 'node_modules/antlr-ng/dist/cli/runner.js';
  const options = ['-Dlanguage=TypeScript', '--exact-output-dir', '-l', 'false', '--lib', out];
  for (const grammar of grammars) {
    execFileSync(process.execPath, [tool, ...options, '-o', out, '--', `grammar/${grammar}`], {
      stdio: 'inherit',
    });
  }
  for (const name of readdirSync(out).filter((file) => file.endsWith('.ts'))) {
    const code = readFileSync(join(out, name), 'utf8');
    if (!code.startsWith('// @ts-')) writeFileSync(join(out, name), `// @ts-nocheck\n${code}`);
  }
}

/** Each step, with the last file that it writes. */
const steps = {
  policy: {
    run: () => generateParser(['Policy.g4'], 'src/core/language/generated'),
    file: 'src/core/language/generated/PolicyParser.ts',
  },
  hcl: {
    run: () => generateParser(['HclParser.g4'], 'src/sources/hcl/generated'),
    file: 'src/sources/hcl/generated/HclParser.ts',
  },
  catalog: {
    run: () => import('./compile-catalog.js'),
    file: 'src/core/catalog/generated/data.ts',
  },
  report: {
    run: () => import('./compile-report.js'),
    file: 'src/renderers/html/generated/assets.ts',
  },
};

const { values, positionals } = parseArgs({
  options: { missing: { type: 'boolean' } },
  allowPositionals: true,
});
for (const name of positionals.length > 0 ? positionals : Object.keys(steps)) {
  if (!values.missing || !existsSync(steps[name].file)) await steps[name].run();
}
