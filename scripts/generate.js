// Writes the code that is built rather than committed: the parsers and the compiled catalog.
// `node scripts/generate.js hcl` runs one step.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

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

const steps = {
  policy: () => generateParser(['Policy.g4'], 'src/core/language/generated'),
  hcl: () => generateParser(['HclLexer.g4', 'HclParser.g4'], 'src/sources/hcl/generated'),
  catalog: () => import('./compile-catalog.js'),
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(steps)) await steps[name]();
