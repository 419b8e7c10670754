import { lstat, mkdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { InputError } from '../core/problem.js';
import { CHECK_NAME } from '../renderers/product.js';
import { CONFIG_PATH } from '../review/config.js';
import { fileError } from '../snapshot/files.js';
import { checkoutRoot } from '../sources/trees/git-refs.js';
import { CONFIG, SCENARIOS, workflow } from './init-templates.js';

const USES = /^(?:[\w.-]+\/[\w./-]+@[\w./+-]+|\.\/[\w./-]*)$/;

/** @param uses the Action's address; without it no workflow is written */
export async function init(folder: string, uses: string | undefined): Promise<void> {
  if (uses !== undefined && !USES.test(uses)) {
    throw new InputError({
      message: `\`${uses}\` does not name an action.`,
      hint: 'Write `owner/repository@ref`, or `./folder`.',
    });
  }
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) {
    throw new InputError({ message: `\`${folder}\` is not a folder.`, hint: 'Check `--repo`.' });
  }
  const root = (await checkoutRoot(folder)) ?? folder;
  const files = {
    ...(uses !== undefined && { '.github/workflows/oci-policy-review.yml': workflow(uses) }),
    [CONFIG_PATH]: CONFIG,
    '.github/oci-policy-scenarios.yml': SCENARIOS,
  };
  for (const [path, content] of Object.entries(files)) {
    process.stdout.write(`${await create(relative('.', join(root, path)), content)}\n`);
  }
  process.stdout.write(`Commit them, then make "${CHECK_NAME}" a required check.\n`);
}

/** Says what it did. */
async function create(file: string, content: string): Promise<string> {
  for (const name of [file, file.replace(/\.yml$/, '.yaml')]) {
    if (await lstat(name).catch(() => undefined)) return `Kept  ${name}`;
  }
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content, { flag: 'wx' });
  } catch (error) {
    throw fileError('write', file, error);
  }
  return `Wrote ${file}`;
}
