import { groupBy } from '../core/collections.js';
import { InputError } from '../core/problem.js';
import type { SnapshotCompartment } from '../core/tenancy/snapshot.js';

export interface Place {
  id: string;
  /** The whole path, such as `ROOT/Apps`. */
  name: string;
}

/** The root and every compartment, each named by its path, parents first. */
export function placesOf(rootId: string, compartments: SnapshotCompartment[]): Place[] {
  const children = groupBy(compartments, ({ parent_id }) => parent_id);
  const places = new Map([[rootId, 'ROOT']]);
  for (const [parent, path] of places) {
    for (const { id, name } of children.get(parent) ?? []) places.set(id, `${path}/${name}`);
  }
  return [...places].map(([id, name]) => ({ id, name }));
}

/** The compartment with this path or id, then all below it. */
export function subtree(places: Place[], pathOrId: string): Place[] {
  const path = pathOrId.toLowerCase().replaceAll(':', '/').replace(/\/$/, '');
  const named = (wanted: string): Place | undefined =>
    places.find(({ name }) => name.toLowerCase() === wanted);
  const top = places.find(({ id }) => id === pathOrId) ?? named(path) ?? named(`root/${path}`);
  if (top === undefined) {
    throw new InputError({
      message: `The tenancy has no compartment ${pathOrId}.`,
      hint: 'Give its whole path, such as ROOT/Apps/Prod, or its OCID.',
    });
  }
  return places.filter(({ name }) => `${name}/`.startsWith(`${top.name}/`));
}
