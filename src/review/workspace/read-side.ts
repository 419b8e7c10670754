import { parseStatement } from '../../core/language/parse.js';
import { readSources } from '../../sources/read-sources.js';
import type { FileTree, Sources, Stack, Unread } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import type { PathTest } from './paths.js';

/** What one tree declares, as the config asks for it to be read. */
export async function readSide(
  tree: FileTree,
  config: Config,
  includes: PathTest,
): Promise<Sources> {
  return withParts(await readSources(tree, { includes, terraform: config.terraform }));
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

function unknownStatements({ name, declarations }: Stack): Unread[] {
  return declarations.policies.flatMap(({ statements, compartment }) =>
    statements
      .filter(({ text }) => text.trimStart().startsWith('${') && !parseStatement(text).ok)
      .map(({ text, origin }) => ({
        kind: 'statements' as const,
        message: `The statement \`${text}\` starts with a value that the repository does not supply.`,
        hint: 'Write `allow` or `deny` out, or give the value under `terraform` in the config.',
        ...origin,
        subject: `${name} ${compartment} ${text}`,
        fingerprint: `${compartment} ${text}`,
      })),
  );
}
