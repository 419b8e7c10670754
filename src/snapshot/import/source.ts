import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { compareText, groupBy, unique } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import { fileError } from '../files.js';
import { SUBJECTS, type CisFiles } from './cis-reader.js';

export type Source = { kind: 'cis'; files: CisFiles } | { kind: 'cache'; file: string };

const CIS_FILE = new RegExp(`^(.*)raw_data_identity_(${SUBJECTS.join('|')})\\.csv$`, 'i');
const CACHE_FILE = /^combined_cache_(.*)_\d{4}(?:-\d\d){5}-UTC\.json$/;

/** A cache, one of the CSV files of a run, or a folder that holds either. */
export async function findSource(path: string): Promise<Source> {
  const refuse = (error: unknown): never => {
    throw fileError('read', path, error);
  };
  const isFolder = (await stat(path).catch(refuse)).isDirectory();
  if (!isFolder && !/\.(csv|xlsx?|zip)$/i.test(path)) return { kind: 'cache', file: path };
  const folder = isFolder ? path : dirname(path);
  const names = (await readdir(folder).catch(refuse)).sort(compareText);
  const prefix = CIS_FILE.exec(basename(path))?.[1];
  const ofRun = (name: string): boolean =>
    prefix !== undefined && CIS_FILE.exec(name)?.[1] === prefix;
  const source = isFolder
    ? (cisRun(folder, names) ?? newestCache(folder, names))
    : cisRun(folder, names.filter(ofRun));
  if (source) return source;
  throw new InputError({
    message: 'There is nothing here to import.',
    hint: 'Give the folder with the `raw_data_identity_*.csv` files of `cis_reports.py --raw`, or a `combined_cache_*.json`.',
    file: path,
  });
}

function cisRun(folder: string, names: string[]): Source | undefined {
  const matches = names.map((name) => CIS_FILE.exec(name)).filter((match) => match !== null);
  const [run, second] = groupBy(matches, ([, prefix]) => prefix).values();
  if (run === undefined) return undefined;
  if (second) throw ambiguous(folder, 'CSV files of several runs');
  const files: CisFiles = Object.fromEntries(
    run.map(([name, , subject]) => [subject?.toLowerCase(), join(folder, name)]),
  );
  if (files.compartments) return { kind: 'cis', files };
  throw new InputError({
    message: 'There is no `raw_data_identity_compartments.csv`, which names the tenancy.',
    hint: 'Keep the files of a run together in one folder.',
    file: folder,
  });
}

function newestCache(folder: string, names: string[]): Source | undefined {
  const caches = names.filter((name) => CACHE_FILE.test(name));
  if (unique(caches.map((name) => CACHE_FILE.exec(name)?.[1])).length > 1) {
    throw ambiguous(folder, 'caches of several tenancies');
  }
  const newest = caches.at(-1);
  return newest === undefined ? undefined : { kind: 'cache', file: join(folder, newest) };
}

function ambiguous(file: string, what: string): InputError {
  return new InputError({ message: `This folder holds ${what}.`, hint: 'Name one file.', file });
}
