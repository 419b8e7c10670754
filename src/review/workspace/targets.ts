// Which sites a scenario or a guardrail is about.
import { posix } from 'node:path';
import { remember } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type { Located } from '../../sources/types.js';
import { isWithin, matchesAny } from './paths.js';
import { createSite, type Site } from './site.js';

type Placed = Pick<Located<unknown>, 'origin' | 'tenancy'>;

/** The tenancy that it names or lies in; else those below the nearest folder that holds any. */
export function sitesFor({ origin, tenancy }: Placed, sites: readonly Site[]): Site[] {
  if (tenancy !== undefined) return [siteNamed(tenancy, sites, origin)];
  const claimed = sites.find(({ paths }) => paths && matchesAny(paths)(origin.file));
  if (claimed) return [claimed];
  for (
    let folder = posix.dirname(origin.file);
    folder !== posix.dirname(folder);
    folder = posix.dirname(folder)
  ) {
    const near = sites.filter(({ stacks, previous }) =>
      [...stacks, ...(previous?.stacks ?? [])].some(({ directory }) => isWithin(directory, folder)),
    );
    if (near.length > 0) return near;
  }
  return [...sites];
}

export function siteNamed(name: string, sites: readonly Site[], origin?: Placed['origin']): Site {
  const site = sites.find((it) => it.name === name);
  if (site) return site;
  throw new InputError({
    message: `No tenancy is named \`${name}\`.`,
    hint: `The names are ${sites.map((it) => `\`${it.name}\``).join(', ')}; the config's \`tenancies\` sets them.`,
    file: origin?.file,
    line: origin?.line,
  });
}

const joined = new WeakMap<Site, Map<string, Site>>();

/** A request may need grants from several stacks, so those in no known tenancy count as one. */
export function joinLooseSites(sites: readonly Site[]): Site[] {
  const loose = sites.filter(({ whole }) => !whole);
  const [first] = loose;
  if (!first || loose.length === 1) return [...sites];
  const name = loose.map((site) => site.name).join(' + ');
  const before = first.previous ? [loose.flatMap(({ previous }) => previous?.stacks ?? [])] : [];
  const one = remember(
    remember(joined, first, () => new Map()),
    name,
    () =>
      createSite(
        { name, whole: false, catalog: first.catalog },
        ...before,
        loose.flatMap(({ stacks }) => stacks),
      ),
  );
  return [...sites.filter(({ whole }) => whole), one];
}
