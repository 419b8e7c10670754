import { posix } from 'node:path';
import picomatch from 'picomatch';
import { groupBy } from '../../../core/collections.js';
import { holdsStatements } from '../../readers/statement-text.js';
import { isWithin } from '../../candidates.js';
import type { SourceOptions, TerraformStackOptions } from '../../types.js';
import { closureOf, type Module } from './modules.js';
import type { Repository } from './repository.js';
import { SourceFile } from './source-file.js';
import { automaticFiles, isAutomatic, type VarFile } from './var-files.js';

/** In `environments/test`, the word names a real environment. */
const EXAMPLE =
  /^(?!.*\b(?:envs?|environments?|live|stacks)\/).*(?<![a-z])(?:examples?|samples?|tests?|testdata|fixtures?|e2e)(?![a-z])/i;
const SAMPLE = /(?<![a-z])(?:examples?|samples?|templates?)(?![a-z])[^/]*$/i;
const SHARED = /(?:^|\/)(?:common|shared|globals?|base|defaults?)\.tfvars(?:\.json)?$/;

/** A root module with one set of variables. */
export interface Deployment {
  name: string;
  root: Module;
  /** A later one takes precedence. */
  varFiles: SourceFile[];
  /** From the config. They take precedence over every file. */
  variables: Record<string, unknown>;
  renames?: ReadonlyMap<string, string>;
}

/** A module is a root unless a root calls it. An example or a test stands in for no real caller. */
export function findRoots(
  modules: readonly Module[],
  options: SourceOptions,
  varFiles: readonly VarFile[],
): Module[] {
  const isIncluded = (module: Module): boolean =>
    [
      ...module.files.keys(),
      ...varFiles
        .map(({ path }) => path)
        .filter((path) => posix.dirname(path) === module.directory),
    ].some((path) => options.includes?.(path) ?? true);
  const candidates = modules.filter((module) => module.matters && isIncluded(module));
  const reach = new Map(candidates.map((module) => [module, closureOf(module)]));
  const hides = (caller: Module, module: Module): boolean =>
    reach.get(caller)?.has(module) === true &&
    !reach.get(module)?.has(caller) &&
    !EXAMPLE.test(posix.relative(`/${module.directory}`, `/${caller.directory}`));
  return candidates.filter(
    (module) =>
      !candidates.some((caller) => hides(caller, module)) ||
      options.roots?.includes(module.directory) ||
      options.terraform?.some(({ path }) => normalise(path) === module.directory),
  );
}

/** `claimed` are the variable files that belong to this root. */
export async function deploymentsOf(
  root: Module,
  claimed: readonly VarFile[],
  repository: Repository,
  options: SourceOptions,
): Promise<Deployment[]> {
  const settings = (options.terraform ?? []).filter(({ path }) => isFor(root, path));
  const isHome = ({ path }: VarFile): boolean => posix.dirname(path) === root.directory;
  const automatic = automaticFiles(claimed.filter(isHome));
  const general = settings.filter(({ var_files }) => !var_files?.length);
  const deploy = (
    name: string,
    files: readonly VarFile[],
    own?: TerraformStackOptions,
  ): Deployment => ({
    name,
    root,
    varFiles: [...automatic, ...files].map(({ file }) => file),
    variables: Object.assign({}, ...[...general, own].map((it) => it?.variables)),
    renames: options.renames?.get(root.directory),
  });

  const configured = settings.filter(({ var_files }) => var_files?.length);
  if (configured.length > 0) {
    return Promise.all(
      configured.map(async (own) => {
        const paths = (own.var_files ?? []).map(normalise);
        const files = await Promise.all(paths.map((path) => readConfigured(path, repository)));
        return deploy(
          configured.length === 1 ? root.directory : `${root.directory} with ${paths.join(', ')}`,
          files,
          own,
        );
      }),
    );
  }

  const optional = claimed.filter(
    (it) => !automatic.includes(it) && !isSample(it) && (options.includes?.(it.path) ?? true),
  );
  const named = (path: string): string =>
    isWithin(path, root.directory) ? path : `${root.directory} with ${path}`;
  const alternatives = alternativesAmong(optional).map(([path, files]) =>
    deploy(named(path), files),
  );
  const plain = deploy(root.directory, []);
  const real = alternatives.filter(
    ({ name }) => !EXAMPLE.test(name.slice(root.directory.length - 1)),
  );
  return real.some((other) => lacking(other).length < lacking(plain).length)
    ? alternatives
    : [plain, ...alternatives];
}

/** Its values are there to be replaced. Statements, though, are copied as they stand. */
function isSample({ path, file }: VarFile): boolean {
  return SAMPLE.test(path) && !holdsStatements(file.text);
}

/** Each file is one, but for those that the files beside or below them build on. */
function alternativesAmong(files: readonly VarFile[]): [path: string, files: VarFile[]][] {
  const isBase = (base: VarFile, other: VarFile): boolean =>
    base !== other &&
    (SHARED.test(base.path)
      ? isWithin(other.path, posix.dirname(base.path)) && !SHARED.test(other.path)
      : isAutomatic(base) &&
        !isAutomatic(other) &&
        posix.dirname(base.path) === posix.dirname(other.path));
  const tops = files.filter((file) => !files.some((other) => isBase(file, other)));
  const groups = groupBy(tops, (it) => (isAutomatic(it) ? posix.dirname(it.path) : it.path));
  return [...groups].map(([path, members]) => [
    path,
    [
      ...files.filter((base) => members.some((it) => isBase(base, it))),
      ...(members.length > 1 ? automaticFiles(members) : members),
    ],
  ]);
}

/** The required variables that a deployment does not set. */
function lacking({ root, varFiles, variables }: Deployment): string[] {
  return [...root.contents().blocks.values()]
    .filter(({ type, attributes }) => type === 'variable' && !attributes.has('default'))
    .map(({ labels: [name = ''] }) => name)
    .filter(
      (name) =>
        !Object.hasOwn(variables, name) && !varFiles.some(({ body }) => body.attributes.has(name)),
    );
}

async function readConfigured(path: string, repository: Repository): Promise<VarFile> {
  const message = 'The config names this variable file, and the repository does not have it.';
  const problem = { message, hint: 'Restore it, or correct `var_files`.', file: path, line: 1 };
  return { path, file: (await repository.read(path)) ?? new SourceFile(path, '', problem) };
}

function isFor({ directory }: Module, path: string): boolean {
  return (
    normalise(path) === directory ||
    (directory === '.'
      ? path === '**'
      : picomatch.isMatch(directory, normalise(path), { dot: true }))
  );
}

function normalise(path: string): string {
  return posix.normalize(path).replace(/^\/|\/$/g, '') || '.';
}
