import { isUnknown } from '../../core/tenancy/statement.js';
import { readSources } from '../../sources/read-sources.js';
import type { FileTree, SourceOptions, Sources, Stack, Unread } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import type { PathTest } from './paths.js';
import { underNewNames } from './renamed-symbols.js';

/** What one tree declares, as the config asks for it to be read. */
export async function readSide(
  tree: FileTree,
  config: Config,
  includes: PathTest,
  more: Pick<SourceOptions, 'roots' | 'renames'> = {},
): Promise<Sources> {
  return withParts(await readSources(tree, { includes, ...more, terraform: config.terraform }));
}

/**
 * Both sides of a change. A module that is a root on one side is read as one on the other too, so
 * that adding or removing a call can neither hide its changes nor pass for deleting it.
 */
export async function readBothSides(
  base: FileTree,
  head: FileTree,
  config: Config,
  includes: PathTest,
): Promise<[Sources, Sources]> {
  const [before, after] = await Promise.all([
    readSide(base, config, includes),
    readSide(head, config, includes),
  ]);
  const withRootsOf = (
    other: Sources,
    own: Sources,
    tree: FileTree,
  ): Promise<Sources> | Sources => {
    const roots = own.modules?.called.filter((it) => other.modules?.roots.includes(it)) ?? [];
    return roots.length > 0 ? readSide(tree, config, includes, { roots }) : own;
  };
  const [old, now] = await Promise.all([
    withRootsOf(after, before, base),
    withRootsOf(before, after, head),
  ]);
  const roots = old.modules?.roots;
  return underNewNames(old, now, (renames) => readSide(base, config, includes, { roots, renames }));
}

/** Adds stacks that were read some other way, and notes the statements that cannot be known. */
export function withParts(sources: Sources, part?: Pick<Sources, 'stacks' | 'unread'>): Sources {
  const unknown = (part ?? sources).stacks.flatMap(unknownStatements);
  return {
    ...sources,
    stacks: [...sources.stacks, ...(part?.stacks ?? [])],
    unread: [...sources.unread, ...(part?.unread ?? []), ...unknown],
  };
}

function unknownStatements({ name, directory, declarations }: Stack): Unread[] {
  return declarations.policies.flatMap(({ statements, compartment }) =>
    statements.filter(isUnknown).map(({ text, origin }) => ({
      kind: 'statements' as const,
      message: `The statement \`${text}\` starts with a value that the repository does not supply.`,
      hint: 'Write `allow` or `deny` out, or give the value under `terraform` in the config.',
      ...origin,
      root: directory,
      subject: `${name} ${compartment} ${text}`,
      fingerprint: `${compartment} ${text}`,
    })),
  );
}
