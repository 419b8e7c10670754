// A plan is for one root module. A change to any other must not pass unseen because of it.
import { posix } from 'node:path';
import { unique } from '../../core/collections.js';
import { sameData } from '../../core/same-data.js';
import { readPlan } from '../../sources/terraform/read-plan.js';
import type { Sources, Unread } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import type { ReviewOptions } from '../options.js';
import { includedBy, isTerraformFile } from './paths.js';
import { readBothSides, withParts } from './read-side.js';

type Part = Pick<Sources, 'stacks' | 'unread'>;

/** Both sides: the plan, the other roots that change, and the files that are not Terraform. */
export async function readWithPlan(
  { base, head }: ReviewOptions,
  plan: NonNullable<ReviewOptions['plan']>,
  config: Config,
): Promise<[Sources, Sources]> {
  const included = includedBy(config);
  const read = (terraform: boolean): Promise<[Sources, Sources]> =>
    readBothSides(
      base,
      head,
      config,
      (path) => included(path) && path !== plan.file && isTerraformFile(path) === terraform,
    );
  const [plain, written] = [await read(false), await read(true)];
  const { root, ...planned } = await readPlan(plan.file, plan.content, head);
  const changed = changedRoots(...written);
  const own = root ?? (changed.length === 1 ? changed[0] : posix.dirname(plan.file));
  // A root whose source stays the same may be the plan's, and would hide what the plan removes.
  const others = changed.filter((folder) => folder !== own);
  const side = (at: 0 | 1, part: Part): Sources => {
    const { stacks, unread } = withParts(plain[at], part);
    const rest = partIn(written[at], others);
    return {
      ...plain[at],
      stacks: [...stacks, ...rest.stacks],
      unread: [...unread, ...rest.unread],
    };
  };
  return [side(0, planned.before), side(1, planned.after)];
}

function changedRoots(before: Sources, after: Sources): string[] {
  const folders = [before, after].flatMap(({ stacks, unread }) => [
    ...stacks.map(({ directory }) => directory),
    ...unread.map(rootOf),
  ]);
  const contentOf = (side: Sources, folder: string): unknown => {
    const { stacks, unread } = partIn(side, [folder]);
    return [stacks, unread.map(({ fingerprint }) => fingerprint)];
  };
  return unique(folders).filter(
    (folder) => !sameData(contentOf(before, folder), contentOf(after, folder), 'origin'),
  );
}

function partIn({ stacks, unread }: Sources, folders: readonly string[]): Part {
  return {
    stacks: stacks.filter(({ directory }) => folders.includes(directory)),
    unread: unread.filter((it) => folders.includes(rootOf(it))),
  };
}

function rootOf({ root, file }: Unread): string {
  return root ?? posix.dirname(file);
}
