import { expect, test } from 'vitest';
import { review } from '../../src/review/review.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import { acme, withoutDomains } from '../support/fake-oci-tenancy.js';
import { startFakeOci } from '../support/fake-oci.js';
import { captured } from './capturing.js';
import { cisFiles, cisRows } from './cis-files.js';
import { CAPTURED, importFiles, snapshotOf, stored } from './support.js';

const POLICY = `# compartment: ROOT/Apps
# name: apps
${acme().policies[1].statements.join('\n')}
`;
const ADDED = `Allow group Finance to manage buckets in compartment Prod where target.resource.compartment.tag.Org.Stage = 'Live'
Allow group Nobody to read buckets in compartment Dev
`;
const SCENARIOS = `scenarios:
  - name: Anita deletes a bucket
    principal_key: user:Default/anita@example.com
    compartment_path: ROOT/Apps/Prod
    permissions: [BUCKET_DELETE]
`;

function reviewWith(snapshot) {
  const tree = (policy) => memoryTree({ 'apps.policy': policy, 'scenarios.yml': SCENARIOS });
  return review({ base: tree(POLICY), head: tree(POLICY + ADDED), snapshot, now: CAPTURED });
}

test.each([
  ['with', acme()],
  ['without', withoutDomains(acme())],
])('capture and the imports give one review of a tenancy %s domains', async (_, tenancy) => {
  const expected = await reviewWith(await captured(await startFakeOci(tenancy)));
  expect(expected.verdict).toBe('wider');
  expect(expected.access).toContainEqual(
    expect.objectContaining({ principal_key: 'group:Default/Finance', certain: true, users: 1 }),
  );
  expect(expected.findings).toContainEqual(expect.objectContaining({ rule: 'unknown-principal' }));
  expect(expected.scenarios).toMatchObject([{ before: 'deny', after: 'allow' }]);

  expect(await reviewWith(await snapshotOf(tenancy))).toEqual(expected);
  for (const release of ['3.1', '3.2'] as const) {
    const { snapshot } = await importFiles(cisFiles(cisRows(tenancy, release)));
    expect(await reviewWith(stored(snapshot))).toEqual(expected);
  }
});
