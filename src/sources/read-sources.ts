import { posix } from 'node:path';
import pLimit from 'p-limit';
import { compareText, unique, uniqueBy } from '../core/collections.js';
import { mergeDeclarations } from '../core/tenancy/declarations.js';
import { hasTerraform, listCandidates, type Candidate } from './candidates.js';
import { READS_AT_ONCE } from './limits.js';
import { readCandidate } from './readers/read-file.js';
import type { Content } from './readers/types.js';
import { groupIntoStacks, mergeStacks, type DeclaringFile } from './stacks.js';
import type { TerraformSources } from './terraform/read-terraform.js';
import type { FileTree, SourceOptions, Sources } from './types.js';

interface ReadFile extends Candidate {
  contents: Content[];
}

/** Every policy, scenario and guardrail in a tree, and whatever may hold more but is unreadable. */
export async function readSources(tree: FileTree, options: SourceOptions = {}): Promise<Sources> {
  const [terraform, plain] = await Promise.all([
    readTerraformIfAny(tree, options),
    readPlainFiles(tree, options),
  ]);
  const throughTerraform = new Set(terraform.files);
  const own = plain.filter(({ entry }) => !throughTerraform.has(entry.path));
  const recognised = plain.filter(({ contents }) =>
    contents.some((content) => content.declarations),
  );
  return {
    stacks: mergeStacks([...terraform.stacks, ...groupIntoStacks(own.flatMap(declaringFile))]),
    scenarios: contentsOf(plain).flatMap(({ scenarios }) => scenarios ?? []),
    guardrails: contentsOf(plain).flatMap(({ guardrails }) => guardrails ?? []),
    unread: [...terraform.unread, ...contentsOf(own).flatMap(({ unread }) => unread ?? [])],
    files: unique([
      ...terraform.files,
      ...recognised.flatMap(({ path, entry }) => [path, entry.path]),
    ]).sort(compareText),
    modules: terraform.modules,
    outlines: terraform.outlines,
  };
}

async function readTerraformIfAny(
  tree: FileTree,
  options: SourceOptions,
): Promise<TerraformSources> {
  if (!hasTerraform(await tree.list())) return { stacks: [], unread: [], files: [] };
  const { readTerraform } = await import('./terraform/read-terraform.js');
  return readTerraform(tree, options);
}

async function readPlainFiles(tree: FileTree, { includes }: SourceOptions): Promise<ReadFile[]> {
  const included = (await listCandidates(tree)).filter(({ path }) => includes?.(path) ?? true);
  // A link to a file beside it declares nothing more.
  const candidates = uniqueBy(
    included,
    ({ path, entry }) => `${posix.dirname(path)}\0${entry.path}`,
  );
  const whenFree = pLimit(READS_AT_ONCE);
  const files = await Promise.all(
    candidates.map(async (candidate) => ({
      ...candidate,
      contents: await whenFree(() => readCandidate(tree, candidate)),
    })),
  );
  const hasPolicies = ({ declarations, tentative }: Content): boolean =>
    !tentative && declarations !== undefined && declarations.policies.length > 0;
  const policyFolders = new Set(
    files
      .filter(({ contents }) => contents.some(hasPolicies))
      .map(({ path }) => posix.dirname(path)),
  );
  return files.map((file) =>
    policyFolders.has(posix.dirname(file.path))
      ? file
      : { ...file, contents: file.contents.filter(({ tentative }) => !tentative) },
  );
}

/** Once for each file, however many links lead to it. */
function contentsOf(files: readonly ReadFile[]): Content[] {
  return uniqueBy(files, ({ entry }) => entry.path).flatMap(({ contents }) => contents);
}

function declaringFile({ path, contents }: ReadFile): DeclaringFile[] {
  const declarations = mergeDeclarations(contents.flatMap((content) => content.declarations ?? []));
  const keys = contents.flatMap((content) => content.keys ?? []);
  const declaresAny =
    Object.values(declarations).some((list) => list.length > 0) ||
    keys.some(({ domains }) => domains.size > 0);
  return declaresAny ? [{ path, declarations, keys }] : [];
}
