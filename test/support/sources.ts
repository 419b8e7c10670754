import { readSources } from '../../src/sources/read-sources.js';
import { memoryTree } from '../../src/sources/trees/memory.js';

export const GRANT = 'Allow group Ops to read buckets in tenancy';
export const OTHER_GRANT = 'Allow group Dev to use instances in compartment Apps';

/** Reads files given as text or bytes, or as data that is written as indented JSON. */
export function sourcesOf(files, links?, options?) {
  const asFile = (content) =>
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content, null, 2);
  const contents = Object.entries(files).map(([path, content]) => [path, asFile(content)]);
  return readSources(memoryTree(Object.fromEntries(contents), links), options);
}

export function policiesOf(sources) {
  return sources.stacks.flatMap(({ declarations }) => declarations.policies);
}

/** Each statement as `file:line text`. */
export function placedStatements(sources) {
  return policiesOf(sources)
    .flatMap(({ statements }) => statements)
    .map(({ origin, text }) => `${origin.file}:${origin.line} ${text}`);
}
