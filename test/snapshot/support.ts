import { join } from 'node:path';
import { expect } from 'vitest';
import { describeProblem, InputError } from '../../src/core/problem.js';
import { importSnapshot } from '../../src/snapshot/import/import.js';
import { serialiseSnapshot } from '../../src/snapshot/serialise.js';
import { folderOf } from '../cli/support.js';
import { acme } from '../support/fake-oci-tenancy.js';
import { cacheOf } from './cache-file.js';

export const CAPTURED = new Date('2026-12-01T08:00:00Z');

/** A snapshot as it stands in its file. */
export const stored = (snapshot) => JSON.parse(serialiseSnapshot(snapshot));

/** Imports a folder of these files. */
export function importFiles(files, options?) {
  return importSnapshot(folderOf(files), options);
}

export function importCache(cache, options?) {
  return importSnapshot(
    join(folderOf({ 'c.json': JSON.stringify(cache, null, 1) }), 'c.json'),
    options,
  );
}

export async function snapshotOf(tenancy = acme()) {
  return stored((await importCache(cacheOf(tenancy))).snapshot);
}

/** What a user is told when the work fails, with files named without their folder. */
export async function problemsOf(work: () => unknown): Promise<string[]> {
  const error = await (async () => work())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.problems.map((problem) =>
    describeProblem({ ...problem, file: problem.file?.split('/').at(-1) }),
  );
}

/** Each user with the names of their groups. */
export function membershipsOf({ users, groups }) {
  const names = new Map(groups.map(({ id, domain, name }) => [id, `${domain}/${name}`]));
  return Object.fromEntries(
    users.map(({ domain, name, group_ids }) => [
      `${domain}/${name.replace(/~[\da-f]{10}$/, '~')}`,
      group_ids.map((id) => names.get(id)).sort(),
    ]),
  );
}

export const MEMBERSHIPS = {
  'Default/anita~': ['Default/Developers', 'Default/Finance'],
  'Default/deploy': ['Default/Developers'],
  'Default/idle': [],
  'Default/root': ['Default/Administrators'],
  'Partners/bo~': ['Partners/Auditors', 'Partners/Finance'],
};
