import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';

/** A real git checkout of one of the stand-in's commits. A shallow one holds nothing else. */
export function writeCheckout({ git }, sha, folder, { shallow = true } = {}) {
  const run = (...args) => execFileSync('git', args, { cwd: folder, stdio: 'pipe' });
  const below = (id) => [id, ...(git.trees.get(id) ?? []).flatMap((entry) => below(entry.sha))];
  run('init');
  for (const id of shallow ? [sha, ...below(git.commits.get(sha).tree)] : git.objects.keys()) {
    const directory = join(folder, '.git/objects', id.slice(0, 2));
    mkdirSync(directory, { recursive: true });
    writeFileSync(join(directory, id.slice(2)), deflateSync(git.objects.get(id)));
  }
  if (shallow) writeFileSync(join(folder, '.git/shallow'), `${sha}\n`);
  run('checkout', '--detach', sha);
}
