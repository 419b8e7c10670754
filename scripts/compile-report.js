// Type-checks the HTML report's script against the browser's library, and writes it and the styles
// as a module, so that the built package needs no files beside its code.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const OUT = 'src/renderers/html/generated';

const { config } = ts.readConfigFile('report/tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, 'report');
const program = ts.createProgram(fileNames, options);
const problems = ts.getPreEmitDiagnostics(program);
if (problems.length > 0) {
  console.error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  process.exit(1);
}

let script = '';
program.emit(undefined, (_, text) => (script += text));
// A browser hashes a style sheet after turning CRLF into LF.
const styles = ['page', 'table', 'tree', 'narrow']
  .map((name) => readFileSync(`report/${name}.css`, 'utf8').replaceAll('\r\n', '\n'))
  .join('\n');

mkdirSync(OUT, { recursive: true });
writeFileSync(
  `${OUT}/assets.ts`,
  `export const SCRIPT: string = ${JSON.stringify(script)};\n` +
    `export const STYLES: string = ${JSON.stringify(styles)};\n`,
);
