import { posix } from 'node:path';
import { digest } from '../../../core/digest.js';
import { InputError } from '../../../core/problem.js';
import { isWithin } from '../../candidates.js';
import { spend } from '../../hcl/limits.js';
import type { Files } from '../../hcl/scope.js';
import type { Repository } from './repository.js';
import type { SourceFile } from './source-file.js';

/** How long a chain of files may be in which each names the next. */
export const MAX_FILE_ROUNDS = 12;

interface Found {
  /** The path, free of symlinks. Undefined if it leaves the tree. */
  real?: string;
  file?: SourceFile;
}

/** For each path that an evaluation looked up, a digest of what was there. */
export type Consulted = ReadonlyMap<string, string>;

/**
 * What `file()` and its kin see. Evaluation is synchronous and reading is not, so a path that has
 * not been looked up is noted and counts as absent; the stack is evaluated again once it is loaded.
 */
export class StackFiles implements Files {
  readonly #loaded = new Map<string, Found>();
  readonly #wanted = new Set<string>();

  constructor(
    private readonly repository: Repository,
    private readonly directory: string,
  ) {}

  get used(): SourceFile[] {
    return [...this.#loaded.values()].flatMap(({ file }) => file ?? []);
  }

  get consulted(): Consulted {
    return new Map([...this.#loaded].map(([path, it]) => [path, describe(it, this.repository)]));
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
    const paths = pathsBelow(real, this.repository);
    return real === '.' ? paths : paths.map((path) => path.slice(real.length + 1));
  }

  /** Evaluates again until all that is asked for is loaded, or the chain of files is too long. */
  async untilLoaded<T>(evaluate: () => T): Promise<T> {
    const load = async (path: string): Promise<unknown> =>
      this.#loaded.set(path, await find(path, this.repository));
    for (let round = 0; ; round++) {
      const result = evaluate();
      if (this.isComplete || round === MAX_FILE_ROUNDS) return result;
      await Promise.all([...this.#wanted].map(load));
      this.#wanted.clear();
    }
  }

  #lookUp(relative: string): Found {
    if (posix.isAbsolute(relative)) return {};
    const path = `${this.directory}/${relative}`;
    if (!this.#loaded.has(path)) this.#wanted.add(path);
    return this.#loaded.get(path) ?? {};
  }
}

/** Whether an evaluation would find the same in another tree. */
export async function isStillTrue(consulted: Consulted, repository: Repository): Promise<boolean> {
  const isSame = async ([path, was]: [string, string]): Promise<boolean> =>
    describe(await find(path, repository), repository) === was;
  return (await Promise.all([...consulted].map(isSame))).every(Boolean);
}

async function find(path: string, { resolve, read }: Repository): Promise<Found> {
  return { real: await resolve(path), file: await read(path) };
}

function describe({ real, file }: Found, repository: Repository): string {
  return file?.identity ?? digest([real, real && pathsBelow(real, repository)]);
}

function pathsBelow(folder: string, { entries }: Repository): string[] {
  return [...entries.keys()].filter((path) => isWithin(path, folder));
}
