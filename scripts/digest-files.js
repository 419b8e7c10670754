// Prints a digest of the named files and folders, as a cache key. A workflow's `hashFiles` sees only
// the workspace, and an Action lies outside it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';

const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);

function add(path) {
  if (!statSync(path).isDirectory()) return hash.update(`\0${path}\0`).update(readFileSync(path));
  for (const name of readdirSync(path).sort()) add(`${path}/${name}`);
}

process.argv.slice(2).forEach(add);
console.log(hash.digest('hex').slice(0, 20));
