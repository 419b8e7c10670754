import { findRenames, unprovedRenames } from '../../sources/terraform/renames.js';
import type { SourceOptions, Sources } from '../../sources/types.js';

/** Both sides of a change, with the base read again if the head renames what symbols stand for. */
export async function underNewNames(
  before: Sources,
  after: Sources,
  readBase: (renames: SourceOptions['renames']) => Promise<Sources>,
): Promise<[Sources, Sources]> {
  const roots = [...(after.outlines ?? [])].flatMap(([folder, outline]) => {
    const earlier = before.outlines?.get(folder);
    const renames = earlier && findRenames(earlier, outline);
    return renames?.size ? { folder, outline, renames } : [];
  });
  if (roots.length === 0) return [before, after];
  const renamed = await readBase(new Map(roots.map((it) => [it.folder, it.renames])));
  const unproved = roots
    .filter(({ folder }) => contentOf(before, folder) !== contentOf(renamed, folder))
    .flatMap(({ renames, outline }) => unprovedRenames(renames, outline));
  return [renamed, { ...after, unread: [...after.unread, ...unproved] }];
}

function contentOf({ stacks, unread }: Sources, folder: string): string {
  return JSON.stringify([stacks.filter(({ directory }) => directory === folder), unread]);
}
