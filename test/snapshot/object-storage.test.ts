import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readBucketGrants } from '../../src/snapshot/bucket-grants.js';
import { createGrantedFetcher, fetchObjectSnapshot } from '../../src/snapshot/object-storage.js';
import { folderOf } from '../cli/support.js';
import { OCI_ENV, startFakeOci } from '../support/fake-oci.js';
import { problemsOf, snapshotOf } from './support.js';

const BUCKET = { region: 'eu-frankfurt-1', namespace: 'acme', bucket: 'iam' };
const LOCATION = { ...BUCKET, object: 'team/tenancy.json' };
const OPTIONS = { env: OCI_ENV, backOffMs: 1 };

async function bucket(grant = {}) {
  const [oci, snapshot] = [await startFakeOci(), await snapshotOf()];
  const { endpoint } = oci;
  const put = (data, name = LOCATION.object) =>
    oci.objects.set(`acme/iam/${name}`, gzipSync(JSON.stringify(data)));
  put(snapshot);
  const grants = [{ repository: 'acme/infra', ...BUCKET, prefix: 'team', endpoint, ...grant }];
  const fetchOwn = (location) => fetchObjectSnapshot(location, { ...OPTIONS, endpoint });
  return { oci, snapshot, put, fetchOwn, fetchFor: createGrantedFetcher(grants, OPTIONS) };
}

describe("with the user's own credentials", () => {
  test.each(['a.json', 'my team/é?x=1#%2e%2e.json'])(
    'fetches %s through a cut connection',
    async (object) => {
      const { oci, snapshot, put, fetchOwn } = await bucket();
      put(snapshot, object);
      oci.fault = () => (oci.requests.length === 0 ? 'cut in the body' : undefined);
      expect(await fetchOwn({ ...BUCKET, object })).toEqual(snapshot);
    },
  );

  test('names an object that is absent or no snapshot', async () => {
    const { oci, put, fetchOwn } = await bucket();
    expect((await problemsOf(() => fetchOwn({ ...BUCKET, object: 'absent' })))[0]).toContain(
      'oci://iam@acme/absent: OCI answered 404',
    );
    put([]);
    expect((await problemsOf(() => fetchOwn(LOCATION)))[0]).toContain('This is not a snapshot');
    expect(oci.requests).toHaveLength(2);
  });
});

describe("with the operator's grants", () => {
  test('a copy is used only while OCI confirms it', async () => {
    const { oci, snapshot, put, fetchFor } = await bucket();
    const first = await fetchFor('Acme/Infra', LOCATION);
    expect(await fetchFor('acme/infra', LOCATION)).toBe(first);
    put({ ...snapshot, policies: [] });
    expect((await fetchFor('acme/infra', LOCATION)).policies).toEqual([]);
    expect(oci.requests.map(({ status }) => status)).toEqual([200, 304, 200]);
    oci.fault = () => ({ status: 503 });
    expect((await problemsOf(() => fetchFor('acme/infra', LOCATION)))[0]).toContain('503');
  });

  test('`owner/*` is for every repository of that owner alone', async () => {
    const { snapshot, fetchFor } = await bucket({ repository: 'acme/*' });
    expect(await fetchFor('acme/app', LOCATION)).toEqual(snapshot);
    expect((await problemsOf(() => fetchFor('acme-two/app', LOCATION)))[0]).toContain(
      'may not read',
    );
  });

  test.each([
    ['acme/other', {}, 'may not read'],
    ['acme/infra', { bucket: 'other' }, 'may not read'],
    ['acme/infra', { namespace: 'other' }, 'may not read'],
    ['acme/infra', { region: 'us-phoenix-1' }, 'may not read'],
    ['acme/infra', { object: 'team-two/tenancy.json' }, 'may not read'],
    ['acme/infra', { object: 'team/../tenancy.json' }, 'cannot be named'],
  ])(
    '%s with %j is refused before any request, though a copy is held',
    async (repository, change, message) => {
      const { oci, fetchFor } = await bucket();
      await fetchFor('acme/infra', LOCATION);
      expect(
        (await problemsOf(() => fetchFor(repository, { ...LOCATION, ...change })))[0],
      ).toContain(message);
      expect(oci.requests).toHaveLength(1);
    },
  );

  test('they come from a variable or a file, and there are none by default', async () => {
    const grants = [{ repository: 'acme/*', ...BUCKET }];
    const file = join(folderOf({ 'g.yml': JSON.stringify(grants) }), 'g.yml');
    expect(await readBucketGrants({})).toEqual([]);
    expect(await readBucketGrants({ SNAPSHOT_BUCKETS: JSON.stringify(grants) })).toEqual(grants);
    expect(await readBucketGrants({ SNAPSHOT_BUCKETS_FILE: file })).toEqual(grants);
  });

  test.each([
    [{ repository: '*/*' }, 'Write `owner/name` or `owner/*`'],
    [{ prefixes: 'team' }, 'Did you mean `prefix`?'],
  ])('a grant with %j is refused', async (change, message) => {
    const SNAPSHOT_BUCKETS = JSON.stringify([{ repository: 'a/b', ...BUCKET, ...change }]);
    expect((await problemsOf(() => readBucketGrants({ SNAPSHOT_BUCKETS })))[0]).toContain(message);
  });
});
