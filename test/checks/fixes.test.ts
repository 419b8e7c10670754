import { expect, it } from 'vitest';
import { overlaps } from '../../src/checks/overlaps.js';
import { findOverlaps } from '../../src/core/access/overlap.js';
import { sameAccess } from '../../src/core/access/diff.js';
import { check, tenancyOf } from '../support/checks.js';
import { seededRandom } from '../support/random.js';
import { randomSnapshot } from './random-tenancy.js';

it('keeps access with every fix that says so, alone and all together', () => {
  let tried = 0;
  for (let seed = 0; seed < 120; seed++) {
    const snapshot = randomSnapshot(seededRandom(seed));
    const { tenancy, checked } = check({ snapshot }, [overlaps]);
    const fixes = checked
      .map(({ report }) => report)
      .filter(({ fix }) => /stays the same/.test(fix?.description));
    for (const chosen of [fixes, ...fixes.map((it) => [it])]) {
      const fixed = (it) =>
        chosen.find(({ statement }) => statement === it)?.fix.replacement ?? it.text;
      const policies = snapshot.policies.map((policy, index) => ({
        ...policy,
        statements: tenancy.policies[index].statements.flatMap(fixed),
      }));
      const after = tenancyOf({ snapshot: { ...snapshot, policies } });
      expect(sameAccess(tenancy, after), `seed ${seed}`).toBe(true);
    }
    tried += fixes.length;
  }
  expect(tried).toBeGreaterThan(100);
});

it('finds among the nearby grants all that the whole tenancy shows', () => {
  for (let seed = 0; seed < 200; seed++) {
    const { tenancy, overlay } = check({ snapshot: randomSnapshot(seededRandom(seed)) }, [
      overlaps,
    ]);
    expect(
      overlay.overlaps.map((it) => [it.statement_internal_id, it.kind]),
      `seed ${seed}`,
    ).toEqual(findOverlaps(tenancy, tenancy.statements).map((it) => [it.statement.id, it.kind]));
  }
});
