import { requests } from 'oci-identity';
import type {
  Snapshot,
  SnapshotCompartment,
  SnapshotPolicy,
  SnapshotTagNamespace,
} from '../../core/tenancy/snapshot.js';
import { isGone, tagsFromMap } from '../build.js';
import type { Place } from '../places.js';
import type { TenancyReader } from './reader.js';

export async function captureTenancy(reader: TenancyReader): Promise<Snapshot['tenancy']> {
  const { compartment } = await reader.one(
    { what: 'the tenancy', needs: 'inspect compartments' },
    () => reader.identity.getCompartment({ compartmentId: reader.tenancyId }),
  );
  const { id, name, definedTags } = compartment;
  return { id, name, defined_tags: tagsFromMap(definedTags) };
}

export async function captureCompartments(reader: TenancyReader): Promise<SnapshotCompartment[]> {
  const found = await reader.pages(
    { what: 'the compartments', needs: 'inspect compartments' },
    (paging) =>
      reader.identity.listCompartments({
        ...paging,
        compartmentId: reader.tenancyId,
        compartmentIdInSubtree: true,
        // ACCESSIBLE would leave compartments out without a word.
        accessLevel: requests.ListCompartmentsRequest.AccessLevel.Any,
      }),
  );
  return live(found).map(({ id, name, compartmentId, definedTags }) => ({
    id,
    name,
    parent_id: compartmentId,
    defined_tags: tagsFromMap(definedTags),
  }));
}

export async function capturePolicies(
  reader: TenancyReader,
  places: Place[],
): Promise<SnapshotPolicy[]> {
  const task = { what: 'the policies', needs: 'inspect policies' };
  const found = await reader.inEach(places, task, (request) =>
    reader.identity.listPolicies(request),
  );
  return live(found).map(({ id, name, compartmentId, statements }) => ({
    id,
    name,
    compartment_id: compartmentId,
    statements,
  }));
}

export async function captureTagNamespaces(reader: TenancyReader): Promise<SnapshotTagNamespace[]> {
  const needs = 'inspect tag-namespaces';
  const namespaces = await reader.pages({ what: 'the tag namespaces', needs }, (paging) =>
    reader.identity.listTagNamespaces({
      ...paging,
      compartmentId: reader.tenancyId,
      includeSubcompartments: true,
    }),
  );
  return allOf(live(namespaces), async ({ id = '', name = '' }) => {
    const tags = await reader.pages({ what: `the tags of ${name}`, needs }, (paging) =>
      reader.identity.listTags({ ...paging, tagNamespaceId: id }),
    );
    return [{ name, keys: live(tags).flatMap((tag) => tag.name ?? []) }];
  });
}

/** OCI goes on listing what was deleted for up to a year. */
export function live<T extends { lifecycleState?: string }>(rows: T[]): T[] {
  return rows.filter(({ lifecycleState }) => !isGone(lifecycleState));
}

/** The transport bounds how many of these requests are open at once. */
export async function allOf<T, R>(items: T[], read: (item: T) => Promise<R[]>): Promise<R[]> {
  return (await Promise.all(items.map(read))).flat();
}
