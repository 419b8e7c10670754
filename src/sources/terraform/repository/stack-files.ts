import { posix } from 'node:path';
import { InputError } from '../../../core/problem.js';
import { spend } from '../../hcl/limits.js';
import type { Files } from '../../hcl/scope.js';
import type { Repository } from './repository.js';
import type { SourceFile } from './source-file.js';
import { isWithin } from '../../candidates.js';

/**
 * What `file()` and its kin see. Evaluation is synchronous and reading is not, so a path that has
 * not been looked up is noted and counts as absent; the stack is evaluated again once it is loaded.
 */
export class StackFiles implements Files {
  readonly #loaded = new Map<string, { real?: string; file?: SourceFile }>();
  readonly #wanted = new Set<string>();

  constructor(
    private readonly repository: Repository,
    private readonly directory: string,
  ) {}

  get used(): SourceFile[] {
    return [...this.#loaded.values()].flatMap(({ file }) => file ?? []);
  }

  get isComplete(): boolean {
    return this.#wanted.size === 0;
  }

  read(path: string): SourceFile | undefined {
    const { file } = this.#lookUp(path);
    if (file?.refused) throw new InputError(file.refused);
    return file;
  }

  list(folder: string): string[] | undefined {
    const { real } = this.#lookUp(folder);
    if (real === undefined) return undefined;
    spend(this.repository.entries.size / 16);
    const paths = [...this.repository.entries.keys()].filter((path) => isWithin(path, real));
    return real === '.' ? paths : paths.map((path) => path.slice(real.length + 1));
  }

  async loadWanted(): Promise<void> {
    const { resolve, read } = this.repository;
    const load = async (path: string): Promise<unknown> =>
      this.#loaded.set(path, { real: await resolve(path), file: await read(path) });
    await Promise.all([...this.#wanted].map(load));
    this.#wanted.clear();
  }

  #lookUp(relative: string): { real?: string; file?: SourceFile } {
    if (posix.isAbsolute(relative)) return {};
    const path = `${this.directory}/${relative}`;
    if (!this.#loaded.has(path)) this.#wanted.add(path);
    return this.#loaded.get(path) ?? {};
  }
}
