import { describe, expect, test } from 'vitest';
import { NOT_FOUND } from '../support/fake-oci-routes.js';
import { acme, ocid, ROOT, withoutDomains } from '../support/fake-oci-tenancy.js';
import { startFakeOci, type Fault } from '../support/fake-oci.js';
import { capture, captured } from './capturing.js';
import { MEMBERSHIPS, membershipsOf, problemsOf } from './support.js';

const namesOf = (rows) => rows.map(({ name }) => name);
const asked = (oci, part) => oci.requests.filter(({ url }) => url.href.includes(part));

describe('a capture', () => {
  test('follows every page of every list', async () => {
    const oci = await startFakeOci();
    const snapshot = await captured(oci);
    expect(snapshot).toMatchObject({
      captured_at: '2026-12-01T08:00:00Z',
      tenancy: { id: ROOT, name: 'acme', defined_tags: { Org: { Stage: 'Shared' } } },
      domains: [
        { name: 'Default' },
        { name: 'Partners', compartment_id: ocid('compartment', 'finance') },
      ],
      dynamic_groups: [{ name: 'Runners', matching_rule: acme().dynamicGroups[0].rule }],
      policies: acme()
        .policies.reverse()
        .map(({ id, compartment, statements }) => ({
          id,
          compartment_id: compartment,
          statements,
        })),
      tag_namespaces: [{ name: 'Org', keys: ['Site', 'Stage', 'Team'] }],
    });
    expect(namesOf(snapshot.compartments)).toEqual(['Apps', 'Dev', 'Finance', 'Prod']);
    expect(snapshot.compartments[3].defined_tags.Org).toEqual({ Stage: 'Live' });
    expect(snapshot.groups).toHaveLength(6);
    expect(membershipsOf(snapshot)).toEqual(MEMBERSHIPS);
    expect(asked(oci, 'page=2')).toHaveLength(2);
    expect(asked(oci, 'startIndex=3')).toHaveLength(2);
  });

  test.each([acme, () => withoutDomains(acme())])(
    'keeps the tags of groups, and no e-mail address',
    async (make) => {
      const tenancy = make();
      tenancy.groups[0].tags = { Org: { Team: 'Core', Owner: 'Cy <cy@example.com>' } };
      const { snapshot } = await capture(await startFakeOci(tenancy));
      expect(snapshot.groups[0].defined_tags.Org.Team).toBe('Core');
      expect(JSON.stringify(snapshot)).not.toMatch(/@|example/);
    },
  );

  test('reads a tenancy without identity domains from Identity', async () => {
    const oci = await startFakeOci(withoutDomains(acme()));
    const snapshot = await captured(oci);
    expect(snapshot).toMatchObject({ domains: [], dynamic_groups: [{ domain: 'Default' }] });
    expect(membershipsOf(snapshot)).toEqual({ ...MEMBERSHIPS, 'Partners/bo~': undefined });

    oci.fault = (url) => (url.pathname.endsWith('/domains') ? NOT_FOUND : undefined);
    expect((await problemsOf(() => capture(oci)))[0]).toContain('give `--no-domains`');
    expect(await captured(oci, { domains: false })).toEqual(snapshot);
  });

  test.each([acme, () => withoutDomains(acme())])(
    'without users never asks for them',
    async (make) => {
      const oci = await startFakeOci(make());
      const snapshot = await captured(oci, { users: false });
      expect(snapshot).not.toHaveProperty('users');
      expect(snapshot.groups).not.toHaveLength(0);
      expect(oci.requests.filter(({ url }) => /user/i.test(url.pathname))).toEqual([]);
    },
  );

  test('leaves out what is deleted, and says which domains are inactive', async () => {
    const oci = await startFakeOci();
    oci.tenancy.compartments[2].state = 'DELETED';
    oci.tenancy.domains[1].state = 'INACTIVE';
    const { snapshot, warnings } = await capture(oci);
    expect(namesOf(snapshot.compartments)).toEqual(['Apps', 'Prod', 'Finance']);
    expect(warnings).toEqual(['The identity domain Partners is not active, so it was left out.']);
  });

  test('asks for a matching rule that the list leaves out', async () => {
    const oci = await startFakeOci();
    oci.fault = (_, { body }) =>
      void (body as { Resources? }).Resources?.forEach((row) => delete row.matchingRule);
    expect((await captured(oci)).dynamic_groups[0].matching_rule).toBe(
      acme().dynamicGroups[0].rule,
    );
    expect(asked(oci, 'DynamicResourceGroups/')).toHaveLength(1);
  });

  test('bounds its requests, and reports each', async () => {
    const oci = await startFakeOci();
    const counts = [];
    await capture(oci, { concurrency: 2, onProgress: ({ requests }) => counts.push(requests) });
    expect(oci.mostAtOnce).toBeLessThanOrEqual(2);
    expect(counts).toEqual(oci.requests.map((_, index) => index + 1));
  });
});

describe('when OCI fails', () => {
  const FAULTS: [string, Fault][] = [
    ['429', { status: 429, body: { code: 'TooManyRequests' } }],
    ['500', { status: 500 }],
    ['503', { status: 503, body: Buffer.from('<html>') }],
    ['no whole answer', 'cut before the answer'],
    ['no whole answer', 'cut in the body'],
  ];

  test.each(FAULTS)('every request is tried again after %s (%#)', async (_, fault) => {
    const oci = await startFakeOci();
    const whole = await captured(oci);
    const needed = oci.requests.splice(0).length;
    oci.fault = (url) =>
      oci.requests.some((seen) => seen.url.href === url.href) ? undefined : fault;
    expect(await captured(oci)).toEqual(whole);
    expect(oci.requests).toHaveLength(needed * 2);
  });

  test.each(FAULTS)('a lasting %s on a later page fails the capture (%#)', async (cause, fault) => {
    const oci = await startFakeOci();
    oci.fault = (url) => (/Users.*startIndex=3/.test(url.href) ? fault : undefined);
    const [problem] = await problemsOf(() => capture(oci, { attempts: 3 }));
    expect(problem).toContain('Cannot read the users of the domain Default');
    expect(problem).toContain(cause);
    expect(asked(oci, 'Users').filter(({ status }) => status !== 200)).toHaveLength(3);
  });

  test('silence ends in an error', async () => {
    const oci = await startFakeOci();
    oci.fault = () => 'never answer';
    const [problem] = await problemsOf(() => capture(oci, { attempts: 2, timeoutMs: 20 }));
    expect(problem).toContain('no answer in time');
  });

  test.each([401, 403, 404])(
    'a domain that answers %i is named, and not asked again',
    async (status) => {
      const oci = await startFakeOci();
      const forbidden = '/Partners/admin/v1/Groups';
      oci.fault = (url) =>
        url.href.includes(forbidden) ? { status, body: { detail: 'No.' } } : undefined;
      const [problem] = await problemsOf(() => capture(oci));
      expect(problem).toContain(`the groups of the domain Partners: OCI answered ${status} (No).`);
      expect(problem).toContain('`inspect groups in tenancy`');
      expect(asked(oci, forbidden)).toHaveLength(1);
    },
  );

  test('only the compartment that Oracle manages may be closed', async () => {
    const oci = await startFakeOci();
    const closed = { id: ocid('compartment', 'closed'), name: 'Closed', parent: ROOT };
    oci.tenancy.compartments.push(closed);
    oci.fault = (url) => (url.search.includes(closed.id) ? NOT_FOUND : undefined);
    expect((await problemsOf(() => capture(oci)))[0]).toContain('in ROOT/Closed: OCI answered 404');
    closed.name = 'ManagedCompartmentForPaaS';
    expect((await capture(oci)).warnings).toContain(
      'OCI does not show the policies in ROOT/ManagedCompartmentForPaaS, which Oracle manages.',
    );
  });

  test('a user who leaves between two pages hides no other', async () => {
    const oci = await startFakeOci();
    oci.fault = (url) => {
      if (url.href.includes('Default/admin/v1/Users')) oci.tenancy.users = acme().users.slice(1);
      return undefined;
    };
    expect(membershipsOf(await captured(oci))).toEqual({
      ...MEMBERSHIPS,
      'Default/anita~': undefined,
    });
  });

  test.each([
    [
      'pages that fall short',
      /Groups.*startIndex=3/,
      { body: { totalResults: 4, Resources: [] } },
      'did not add up',
    ],
    [
      'pages in a circle',
      /policies/,
      { headers: { 'opc-next-page': '1' }, body: [] },
      'same page twice',
    ],
    [
      'a page that is no list',
      /policies/,
      { body: { message: 'Sign in to the proxy' } },
      'Cannot read the policies',
    ],
    [
      'a page that is no JSON',
      /policies/,
      { body: Buffer.from('<html>') },
      'Cannot read the policies',
    ],
    ['an empty answer', /policies/, {}, 'Cannot read the policies'],
    [
      'a redirect',
      /policies/,
      { status: 302, headers: { location: '/elsewhere' } },
      'answered 302',
    ],
    [
      'a member of no listed group',
      /Groups/,
      { body: { totalResults: 0 } },
      'changed during the capture',
    ],
  ])('%s never pass for a whole tenancy', async (_, where, fault, cause) => {
    const oci = await startFakeOci();
    oci.fault = (url) => (where.test(url.href) ? fault : undefined);
    expect((await problemsOf(() => capture(oci)))[0]).toContain(cause);
  });
});
