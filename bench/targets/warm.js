// Reviews branches one after another, as a thread of the App does, and prints the time of each.
// Plain JavaScript, so that no compiler counts toward the memory.
import { readFileSync } from 'node:fs';
import { gitTree, parseSnapshot, renderComment, review } from '../../dist/index.js';

const [repository, snapshotFile, ...branches] = process.argv.slice(2);
const snapshotBytes = readFileSync(snapshotFile);

/** Read beforehand, to leave out the time that would be GitHub's. */
async function fetched(ref) {
  const tree = gitTree(repository, ref);
  const entries = await tree.list();
  const read = async ({ path }) => [path, await tree.read(path)];
  const files = new Map(await Promise.all(entries.map(read)));
  return { list: async () => entries, read: async (path) => files.get(path) };
}

// All first: starting git slows this process for a while, and the App never does that.
const changes = [];
for (const branch of branches) changes.push([branch, await fetched('main'), await fetched(branch)]);

const times = [];
for (const [branch, base, head] of changes) {
  const start = performance.now();
  const snapshot = parseSnapshot(snapshotBytes, snapshotFile);
  const result = await review({ base, head, snapshot, quick: true });
  renderComment(result);
  times.push(performance.now() - start);
  if (!result.changed) throw new Error(`No change was found in ${branch}.`);
}
// The first review loads the snapshot.
console.log(JSON.stringify(times.slice(1)));
