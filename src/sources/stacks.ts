import { posix } from 'node:path';
import { compareText, groupBy } from '../core/collections.js';
import { mergeDeclarations, type Declarations } from '../core/tenancy/declarations.js';
import { borrowKeys, type KeyedStack } from './landing-zone/borrow.js';
import { compartmentRefsOf } from './readers/roots.js';
import type { Content } from './readers/types.js';
import type { Stack } from './types.js';

/** What one file declares, at the path where it appears. */
export interface DeclaringFile {
  path: string;
  declarations: Declarations;
  /** One for each of its landing-zone documents. */
  keys: NonNullable<Content['keys']>[];
}

/** The files of a folder are one stack, but for landing-zone alternatives. */
export function groupIntoStacks(files: readonly DeclaringFile[]): Stack[] {
  const folders = groupBy(files, ({ path }) => posix.dirname(path));
  return borrowKeys([...folders].flatMap(([folder, inside]) => stacksOf(folder, inside)));
}

/** Joins the stacks that have one name, and orders them by it. */
export function mergeStacks(stacks: readonly Stack[]): Stack[] {
  return [...groupBy(stacks, ({ name }) => name)]
    .map(([name, parts]) => ({
      name,
      directory: parts[0]?.directory ?? name,
      declarations: mergeDeclarations(parts.map(({ declarations }) => declarations)),
    }))
    .sort((a, b) => compareText(a.name, b.name));
}

function stacksOf(directory: string, files: DeclaringFile[]): KeyedStack[] {
  const stack = (name: string, members: DeclaringFile[]): KeyedStack => ({
    name,
    directory,
    declarations: mergeDeclarations(members.map(({ declarations }) => declarations)),
    domains: new Map(members.flatMap(({ keys }) => keys.flatMap(({ domains }) => [...domains]))),
  });
  const alternatives = findAlternatives(files);
  if (alternatives.size === 0) return [stack(directory, files)];

  // A shared file's policies go only where they are attached, or each would be reported many times.
  const shared = files.filter((file) => !alternatives.has(file));
  const goesWith = (file: DeclaringFile, alternative: DeclaringFile): boolean =>
    !hasPolicies(file) || refersTo(file, alternative);
  const stacks = [...alternatives].map((alternative) =>
    stack(alternative.path, [alternative, ...shared.filter((file) => goesWith(file, alternative))]),
  );
  const rest = shared.filter(
    (file) => !hasPolicies(file) || ![...alternatives].some((other) => refersTo(file, other)),
  );
  return rest.some(hasPolicies) ? [stack(directory, rest), ...stacks] : stacks;
}

/** Two files that define one key cannot be deployed together. */
function findAlternatives(files: DeclaringFile[]): Set<DeclaringFile> {
  const definitions = files
    .filter(({ keys }) => keys.length > 0)
    .flatMap((file) =>
      [
        ...file.keys.flatMap(({ policyKeys }) => policyKeys.map((key) => `policy ${key}`)),
        ...file.declarations.compartments.map(({ id }) => `compartment ${id}`),
      ].map((key) => ({ key, file })),
    );
  const rivals = [...groupBy(definitions, ({ key }) => key).values()]
    .map((same) => new Set(same.map(({ file }) => file)))
    .filter(({ size }) => size > 1);
  return new Set(rivals.flatMap((rival) => [...rival]));
}

function hasPolicies({ declarations }: DeclaringFile): boolean {
  return declarations.policies.length > 0;
}

function refersTo(file: DeclaringFile, other: DeclaringFile): boolean {
  const refs = new Set(compartmentRefsOf(file.declarations));
  return other.declarations.compartments.some(({ id }) => refs.has(id));
}
