import { posix } from 'node:path';
import { InputError } from '../core/problem.js';
import { MAX_LINKED_FILES } from './limits.js';
import { isDownloaded } from './trees/entries.js';
import { linkResolver } from './trees/links.js';
import type { FileTree, TreeEntry } from './types.js';

const FORMS = [
  ['policy', /\.policy$/i],
  ['data', /\.(?:json|ya?ml)$/i],
  ['Jsonnet', /\.(?:jsonnet|libsonnet)$/],
  ['Terragrunt', /(?<!\.lock|\.tftest|\.tofutest|\.tfmock|\.pkr)\.hcl$/],
  ['a template', /\.(?:j2|jinja2?)$/],
  ['a shell script', /\.(?:sh|bash|ps1)$/],
  ['a text file', /(?:polic|statement|(?<![a-z])iam(?![a-z])).*\.txt$/i],
] as const;

const PULUMI_PROJECT = /(?:^|\/)Pulumi\.ya?ml$/;
const PULUMI_PROGRAM = /\.(?:[cm]?[jt]s|py|go|cs|fs|java)$/;
const TERRAFORM = /\.(?:tf|tofu)(?:\.json)?$/;
const CONFIG = /(?:^|\/)\.github\/oci-policy-review\.ya?ml$/;
const TOOLING = /(?:^|\/)(?:package(?:-lock)?\.json|tsconfig[^/]*\.json|pnpm-lock\.yaml)$/;

/** A file whose name says that it may hold policies. */
export interface Candidate {
  /** Where it appears, which may be through a symlink. */
  path: string;
  /** What to read. It is a symlink only if that leads to no file in the tree. */
  entry: TreeEntry;
  form: (typeof FORMS)[number][0] | 'a Pulumi program';
}

/** Variable files alone count: they can hold statements for a root that lives elsewhere. */
export function hasTerraform(entries: readonly TreeEntry[]): boolean {
  return entries.some(
    ({ path }) => (TERRAFORM.test(path) || path.endsWith('.tfvars')) && !isDownloaded(path),
  );
}

export function isPulumiProject(path: string): boolean {
  return PULUMI_PROJECT.test(path);
}

/** It reads no file, only the targets of symlinks. */
export async function listCandidates(tree: FileTree): Promise<Candidate[]> {
  const entries = (await tree.list()).filter(({ path }) => !isDownloaded(path));
  const projects = entries.filter(({ path }) => isPulumiProject(path));
  const formOf = (path: string): Candidate['form'] | undefined => {
    if (TERRAFORM.test(path) || CONFIG.test(path) || TOOLING.test(path)) return undefined;
    const inProject =
      PULUMI_PROGRAM.test(path) &&
      projects.some((project) => isWithin(path, posix.dirname(project.path)));
    return inProject ? 'a Pulumi program' : FORMS.find(([, name]) => name.test(path))?.[0];
  };
  return (await followLinks(tree, entries)).flatMap(({ path, entry }) => {
    const form = formOf(path);
    return form === undefined ? [] : { path, entry, form };
  });
}

type Appearance = Omit<Candidate, 'form'>;

/** Every path at which a file appears. A link to a folder that is already open is a loop. */
async function followLinks(tree: FileTree, entries: TreeEntry[]): Promise<Appearance[]> {
  const resolve = await linkResolver(tree);
  const files = new Map((await tree.list()).map((entry) => [entry.path, entry]));
  const links = entries.filter(({ kind }) => kind === 'symlink');
  const targets = new Map(
    await Promise.all(links.map(async (link) => [link, await resolve(link.path)] as const)),
  );
  const found: Appearance[] = [];
  let linked = 0;

  const add = (path: string, entry: TreeEntry, through: string[]): void => {
    if (through.length > 0 && ++linked > MAX_LINKED_FILES) throw tooManyLinks(through[0]);
    if (entry.kind === 'submodule') return;
    const target = targets.get(entry);
    const file = target === undefined ? entry : files.get(target);
    if (target === undefined || file?.kind === 'file')
      return void found.push({ path, entry: file ?? entry });
    const open = [...through, entry.path];
    if (open.some((link) => isWithin(link, target))) return;
    const inside = entries.filter((other) => isWithin(other.path, target));
    if (inside.length === 0) found.push({ path, entry });
    for (const other of inside) add(path + other.path.slice(target.length), other, open);
  };
  for (const entry of entries) add(entry.path, entry, []);
  return found;
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '.' || (path[folder.length] === '/' && path.startsWith(folder));
}

function tooManyLinks(file: string | undefined): InputError {
  const message = `Symlinked folders add more than ${MAX_LINKED_FILES.toLocaleString('en')} files to the repository.`;
  return new InputError({ message, hint: 'Link fewer folders, or smaller ones.', file });
}
