import { posix } from 'node:path';
import type picomatch from 'picomatch';
import { lazyPackage } from '../../sources/documents/lazy-package.js';
import type { Config } from '../config-schema.js';

export type PathTest = (path: string) => boolean;

const glob = lazyPackage<typeof picomatch>('picomatch');

export function isWithin(path: string, folder: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}

/** Each pattern is a file, a folder or a glob, and takes in all below what it names. */
export function matchesAny(patterns: readonly string[]): PathTest {
  const tests = patterns.map((written): PathTest => {
    const pattern = posix.normalize(written).replace(/^\/|\/$/g, '') || '.';
    if (!/[*?[{]/.test(pattern)) return (path) => isWithin(path, pattern);
    const matches = glob()([pattern, `${pattern}/**`], { dot: true, nonegate: true });
    return (path) => matches(path);
  });
  return (path) => tests.some((test) => test(path));
}

/** The files of the repository that the config names as snapshots. */
export function snapshotPaths(config: Config): string[] {
  return [config, ...config.tenancies].flatMap(({ snapshot }) =>
    typeof snapshot === 'string' ? posix.normalize(snapshot) : [],
  );
}

/** @param only a file or folder that the user named, which is read whatever the config says */
export function includedBy(config: Config, only?: string): PathTest {
  const { paths, exclude, tenancies } = config;
  const all =
    paths.length > 0 ? [...paths, ...tenancies.flatMap((it) => it.paths), '.github'] : ['.'];
  const wanted = only === undefined ? matchesAny(all) : (path: string) => isWithin(path, only);
  const excluded = matchesAny(exclude);
  const overruled = only !== undefined && excluded(only);
  const snapshots = snapshotPaths(config);
  return (path) => wanted(path) && (overruled || !excluded(path)) && !snapshots.includes(path);
}

export function isTerraformFile(path: string): boolean {
  return /\.(?:tf|tofu|tfvars)(?:\.json)?$/.test(path);
}
