// Flags that several commands share. `--help` loads this file, so it imports nothing heavy.
import { Option, type Command } from 'commander';
import { PRODUCT } from '../renderers/product.js';

export type Format = 'text' | 'markdown' | 'json' | 'sarif' | 'html' | 'csv';

export const DOCUMENT_FORMATS: readonly Format[] = ['text', 'markdown', 'json'];
export const REPORT_FORMATS: readonly Format[] = [...DOCUMENT_FORMATS, 'sarif', 'html'];

export interface OutputFlags {
  format: Format;
  out?: string;
}

export interface SettingFlags {
  snapshot?: string;
  config?: string;
}

export interface WorkspaceFlags extends SettingFlags {
  ref?: string;
}

export function withOutput(command: Command, formats = DOCUMENT_FORMATS): Command {
  return command
    .addOption(new Option('--format <format>', 'the output').choices(formats).default('text'))
    .option('--out <file>', 'write to a file instead of standard output');
}

export function withSettings(command: Command): Command {
  return command
    .option('--snapshot <file>', 'the rest of the tenancy, from `snapshot capture` or `import`')
    .option('--config <file>', 'use this instead of .github/oci-policy-review.yml');
}

/** Adds PATH and the flags that `workspaceOptions` reads. */
export function withWorkspace(command: Command): Command {
  return withSettings(
    command
      .argument('[path]', 'a folder or a file (default: `.`, or with --snapshot only the snapshot)')
      .option('--ref <ref>', 'read a branch, tag or commit instead of the working tree'),
  );
}

/** Help text from what each example is for, and its arguments. */
export function examples(cases: Record<string, string>): string {
  const lines = Object.entries(cases).map(
    ([purpose, args]) => `  # ${purpose}\n  ${PRODUCT.name} ${args}`,
  );
  return `\nExamples:\n${lines.join('\n\n')}`;
}
