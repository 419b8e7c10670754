import { posix } from 'node:path';
import { remember } from '../../../core/collections.js';
import { InputError } from '../../../core/problem.js';
import { constantText, type Block } from '../../hcl/syntax/ast.js';
import { classifyCall } from '../remote/classify.js';
import { contentsOf, MODULE_FILE, type Contents, type ModuleFiles } from './module.js';
import { ownFolders, type Repository } from './repository.js';

/** An escape could spell any name. */
const MAY_DECLARE =
  /oci_identity_(?:policy|compartment|(?:dynamic_)?group|user|domain|tag)(?![a-z])|oci_identity_domains_|\biam\s|\\[uU]0/;
const MAY_CALL = /module|\\[uU]0/;

export interface Module {
  /** The folder, free of symlinks. */
  directory: string;
  files: ModuleFiles;
  /** The modules of this tree that it calls, by `source`. */
  callees: Map<string, Module>;
  /** The commits of the git submodules that it calls into, by `source`. */
  pinned: Map<string, string | undefined>;
  /** Whether it, or anything that it calls, may declare identities. Other modules are not parsed. */
  matters: boolean;
  contents(): Contents;
}

function newModule(directory: string, files: ModuleFiles): Module {
  let contents: Contents | undefined;
  const matters = [...files.values()].some(
    ({ text, refused }) => refused || MAY_DECLARE.test(text),
  );
  return {
    directory,
    files,
    callees: new Map(),
    pinned: new Map(),
    matters,
    contents: () => (contents ??= contentsOf(files)),
  };
}

/** Every folder with Terraform files, and which calls which. */
export async function loadModules(repository: Repository): Promise<Module[]> {
  const modules = new Map<string, Module>();
  const load = async (directory: string): Promise<Module | undefined> => {
    const paths = (repository.folders.get(directory) ?? []).filter((path) =>
      MODULE_FILE.test(path),
    );
    if (paths.length === 0 || modules.has(directory)) return modules.get(directory);
    // OpenTofu reads `x.tofu` in place of `x.tf`.
    const read = paths.filter(
      (path) =>
        !/\.tf(?:\.json)?$/.test(path) ||
        !paths.includes(path.replace(/\.tf(?=(?:\.json)?$)/, '.tofu')),
    );
    const files = await Promise.all(
      read.map(async (path) => [path, await repository.readListed(path)] as const),
    );
    modules.set(directory, newModule(directory, new Map(files)));
    return modules.get(directory);
  };
  const own = await Promise.all(ownFolders(repository).map(([folder]) => load(folder)));

  const callers = new Map<Module, Module[]>();
  for (const module of modules.values()) {
    const files = [...module.files.values()].filter(({ text }) => MAY_CALL.test(text));
    module.matters ||= files.some((file) => file.problem && /\boci\b|oracle|oci_/i.test(file.text));
    for (const call of files.flatMap(({ body }) =>
      body.blocks.filter(({ type }) => type === 'module'),
    )) {
      const source = sourceOf(call);
      const folder = isLocal(source)
        ? await repository.resolve(`${module.directory}/${source.replaceAll('\\', '/')}`)
        : undefined;
      const callee = folder === undefined ? undefined : await load(folder);
      if (callee) {
        module.callees.set(source, callee);
        remember(callers, callee, () => []).push(module);
      } else {
        module.pinned.set(source, folder && submoduleAbove(folder, repository));
        module.matters ||= classifyCall(source, call) !== undefined;
      }
    }
  }
  const mattering = new Set([...modules.values()].filter(({ matters }) => matters));
  for (const module of mattering) {
    module.matters = true;
    for (const caller of callers.get(module) ?? []) mattering.add(caller);
  }
  return own.filter((module) => module !== undefined);
}

/** Empty if it is not plain text. */
export function sourceOf(call: Block): string {
  try {
    return constantText(call.attributes.get('source')?.expression()) ?? '';
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

/** A module and all that it calls, however indirectly. */
export function closureOf(root: Module): Set<Module> {
  const reached = new Set([root]);
  for (const module of reached) for (const callee of module.callees.values()) reached.add(callee);
  return reached;
}

function isLocal(source: string): boolean {
  return /^\.\.?(?:[/\\]|$)/.test(source);
}

function submoduleAbove(folder: string, { entries }: Repository): string | undefined {
  for (let path = folder; path !== '.'; path = posix.dirname(path)) {
    if (entries.get(path)?.kind === 'submodule') return entries.get(path)?.id;
  }
  return undefined;
}
