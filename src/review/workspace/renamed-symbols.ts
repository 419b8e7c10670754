import { findRenames } from '../../sources/terraform/renames.js';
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
    return renames?.size ? [[folder, renames] as const] : [];
  });
  return [roots.length > 0 ? await readBase(new Map(roots)) : before, after];
}
