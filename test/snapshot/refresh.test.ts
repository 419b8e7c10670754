import { expect, test } from 'vitest';
import { ocid, ROOT } from '../support/fake-oci-tenancy.js';
import { startFakeOci } from '../support/fake-oci.js';
import { capture, captured } from './capturing.js';
import { problemsOf } from './support.js';

const NEW = 'Allow group Finance to use buckets in compartment Apps';
const day = (number) => `2026-12-0${number}T08:00:00Z`;

/** A first capture, after which every policy gains a statement and a group is added. */
async function changedTenancy() {
  const oci = await startFakeOci();
  const previous = await captured(oci);
  for (const { statements } of oci.tenancy.policies) statements.push(NEW);
  oci.tenancy.groups.push({ id: ocid('group', 'new'), domain: 'Default', name: 'New' });
  oci.requests.length = 0;
  const refresh = (options) => captured(oci, { previous, now: new Date(day(2)), ...options });
  return { oci, previous, refresh };
}

const refreshed = ({ policies }) =>
  policies.filter(({ statements }) => statements.includes(NEW)).map(({ name }) => name);

test('`only` reads those parts, and keeps the rest and their age', async () => {
  const { oci, previous, refresh } = await changedTenancy();
  const snapshot = await refresh({ only: ['policies'] });
  expect(refreshed(snapshot)).toEqual(['apps', 'base']);
  expect(snapshot).toEqual({
    ...previous,
    policies: snapshot.policies,
    refreshes: [{ captured_at: day(2), parts: ['compartments', 'policies'] }],
  });
  expect(oci.requests.filter(({ url }) => !/compartments|policies/.test(url.pathname))).toEqual([]);
});

test('a snapshot is as old as its oldest part', async () => {
  const { refresh } = await changedTenancy();
  const second = await refresh({ only: ['policies'] });
  const third = await refresh({
    previous: second,
    only: ['identities', 'tag_namespaces'],
    now: new Date(day(3)),
  });
  expect(third).toMatchObject({ captured_at: day(2), refreshes: [{ captured_at: day(3) }] });
  expect(third.groups).toHaveLength(7);
});

test.each(['ROOT/Apps', 'apps', ocid('compartment', 'apps')])(
  'the compartment %s is refreshed with those below it',
  async (compartment) => {
    const { oci, refresh } = await changedTenancy();
    const below = {
      id: ocid('policy', 'prod'),
      name: 'prod',
      compartment: ocid('compartment', 'prod'),
    };
    oci.tenancy.policies.push({ ...below, statements: [NEW] });
    const snapshot = await refresh({ compartment });
    expect(refreshed(snapshot)).toEqual(['apps', 'prod']);
    expect(snapshot.policies).toHaveLength(3);
    expect(snapshot.captured_at).toBe(day(1));
  },
);

test('a policy that is gone goes, also with a deleted compartment elsewhere', async () => {
  const { oci, refresh } = await changedTenancy();
  oci.tenancy.policies.pop();
  expect((await refresh({ compartment: 'Apps' })).policies).toMatchObject([{ name: 'base' }]);
  oci.tenancy.compartments.splice(0, 3);
  expect((await refresh({ compartment: 'Finance' })).policies).toMatchObject([{ name: 'base' }]);
});

test('with nothing to refresh, the other parts are absent, not empty', async () => {
  const snapshot = await captured(await startFakeOci(), { only: ['policies'] });
  expect(Object.keys(snapshot).slice(4)).toEqual(['compartments', 'policies']);
});

test.each([
  [{ compartment: 'Apps', previous: undefined }, 'already holds the other policies'],
  [{ compartment: 'Apps', only: ['identities'] }, 'only policies and compartments'],
  [{ compartment: 'Prod' }, 'has no compartment Prod'],
  [{ only: ['policies'], tenancy: ocid('tenancy', 'other') }, `is of ${ROOT}, not of`],
])('%j is refused', async (options, message) => {
  const { oci, previous } = await changedTenancy();
  expect((await problemsOf(() => capture(oci, { previous, ...options })))[0]).toContain(message);
});
