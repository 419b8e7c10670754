import { posix } from 'node:path';
import { loadCatalog } from '../../core/catalog/catalog.js';
import { compareText, groupBy, unique } from '../../core/collections.js';
import type { Origin } from '../../core/problem.js';
import type { Stack } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import { matchesAny, type PathTest } from './paths.js';
import { followRenames } from './renamed-stacks.js';
import { createSite, type Site, type SiteHead } from './site.js';
import type { Snapshots } from './snapshots.js';

/** The index of no entry in the config's `tenancies`. */
const NONE = -1;

/** Stacks stay apart unless the config or a snapshot says that they share a tenancy. */
export function groupIntoSites(
  config: Config,
  snapshots: Snapshots,
  stacks: readonly Stack[],
  before?: readonly Stack[],
): Site[] {
  const catalog = loadCatalog(config.catalog);
  const tests = config.tenancies.map(({ paths }) => matchesAny(paths));
  const owned = (all: readonly Stack[]): [number, Stack][] =>
    all.flatMap((stack) => splitByTenancy(stack, tests));
  const [old, now] = [before && owned(followRenames(before, stacks)), owned(stacks)];
  const site = (head: Omit<SiteHead, 'catalog'>, owner: number, name?: string): Site => {
    const own = (side: [number, Stack][]): Stack[] =>
      side.flatMap(([index, stack]) =>
        index === owner && (name ?? stack.name) === stack.name ? stack : [],
      );
    return createSite({ ...head, catalog }, ...(old ? [own(old)] : []), own(now));
  };

  const configured = config.tenancies.map(({ name, paths }, index) =>
    site({ name, paths, whole: true, snapshot: snapshots.tenancies[index] }, index),
  );
  const loose = unique(
    [...now, ...(old ?? [])].flatMap(([index, { name }]) => (index === NONE ? name : [])),
  );
  const { rest: snapshot } = snapshots;
  if (loose.length === 0 && configured.length > 0 && config.snapshot === undefined)
    return configured;
  if (snapshot)
    return [...configured, site({ name: snapshot.tenancy.name, whole: true, snapshot }, NONE)];
  const names = loose.length > 0 ? loose.sort(compareText) : ['.'];
  return [...configured, ...names.map((name) => site({ name, whole: false }, NONE, name))];
}

/** A stack goes whole to its tenancy, unless the config gives the files of its folder to several. */
function splitByTenancy(stack: Stack, tests: readonly PathTest[]): [number, Stack][] {
  const ownerOf = (path: string): number => tests.findIndex((test) => test(path));
  if (tests.length === 0) return [[NONE, stack]];
  const { name, directory, declarations } = stack;
  const whole = [name, directory].map(ownerOf).find((owner) => owner !== NONE);
  if (whole !== undefined) return [[whole, stack]];

  const { policies, compartments, groups, users, memberships } = declarations;
  const files = [policies, compartments, groups, users, memberships]
    .flat()
    .map(({ origin }) => origin.file);
  const beside = files.filter((file) => posix.dirname(file) === directory);
  const owners = [
    ...groupBy(beside.length > 0 ? beside : [posix.join(directory, 'main.tf')], ownerOf).keys(),
  ];
  if (owners.length === 1) return [[owners[0] ?? NONE, stack]];
  return unique(files.map(ownerOf)).map((owner) => {
    const own = <T extends { origin: Origin }>(list: T[]): T[] =>
      list.filter(({ origin }) => ownerOf(origin.file) === owner);
    const part = {
      ...declarations,
      policies: own(policies),
      compartments: own(compartments),
      groups: own(groups),
      users: own(users),
      memberships: own(memberships),
    };
    return [owner, { ...stack, declarations: part }];
  });
}
