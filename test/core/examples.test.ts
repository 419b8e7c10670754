import { describe, expect, it } from 'vitest';
import { diffAccess, sameAccess } from '../../src/core/access/diff.js';
import { checkGuardrail } from '../../src/core/access/guardrails.js';
import { accessOf, whoCan } from '../../src/core/access/holdings.js';
import { findOverlaps } from '../../src/core/access/overlap.js';
import { simulate } from '../../src/core/simulation/simulate.js';
import { statementCounts } from '../../src/core/tenancy/statement.js';
import { causeText, readCases, rowText, tenanciesOf } from './support.js';

function forEachCase(file, check) {
  for (const example of readCases(file))
    it(example.name, () => check(example, ...tenanciesOf(example)));
}

describe('the tenancy', () => {
  forEachCase('tenancy', ({ statements, counts = {} }, _, tenancy) => {
    const found = tenancy.statements.map(({ policy, scope, problems }) =>
      [policy.name, scope?.path ?? [], problems.map(({ rule }) => rule)].flat().join(' '),
    );
    expect(found).toEqual(statements);
    const counted = [...statementCounts(tenancy)].map(([{ path }, it]) => [
      path,
      [it.direct, it.cumulative],
    ]);
    expect(Object.fromEntries(counted)).toMatchObject(counts);
  });
});

describe('the simulator', () => {
  const usual = {
    name: 'request',
    principal_key: 'group:Default/Ops',
    compartment_path: 'ROOT/Apps/Prod',
    permissions: ['BUCKET_READ'],
  };

  forEachCase('simulation', ({ requests }, tenancy) => {
    const results = requests.map(([it]) => [it, simulate(tenancy, { ...usual, ...it }).result]);
    expect(results).toEqual(requests);
  });

  it('says what is missing, which values it needs, and what each statement did', () => {
    const [tenancy] = tenanciesOf({
      before: [
        'allow group Ops to read buckets in tenancy',
        "allow group Ops to use buckets in tenancy where target.bucket.name = 'logs'",
        'allow group Devs to manage buckets in tenancy',
      ],
    });
    const permissions = ['BUCKET_READ', 'BUCKET_UPDATE', 'BUCKET_DELETE'];
    expect(simulate(tenancy, { ...usual, permissions })).toMatchObject({
      missing_permissions: ['BUCKET_UPDATE', 'BUCKET_DELETE'],
      failure_reason: 'Conditions rule out `BUCKET_UPDATE`. No statement grants `BUCKET_DELETE`.',
      required_where_fields: ['target.bucket.name'],
      trace_statements: [
        { line: 1, passed: true, permissions: ['BUCKET_READ'] },
        { line: 2, passed: false, fail_reason: expect.stringContaining('no `target.bucket.name`') },
      ],
    });
  });
});

describe('the access diff', () => {
  forEachCase('diff', ({ verdict, rows, causes }, before, after) => {
    const { access, ...diff } = diffAccess(before, after);
    if (rows) expect(access.map(rowText)).toEqual(rows);
    if (verdict || !rows) expect(diff.verdict, access.map(rowText).join('\n')).toBe(verdict);
    if (causes) expect(access[0].causes.map(causeText)).toEqual(causes);
    expect(sameAccess(before, after)).toBe(access.length === 0);
    for (const { change, example } of access.filter(({ certain }) => certain)) {
      const results = [simulate(before, example, after), simulate(after, example, before)];
      expect(results.map(({ result }) => result)).toEqual(
        change === 'gained' ? ['NO', 'YES'] : ['YES', 'NO'],
      );
    }
  });
});

describe('guardrails', () => {
  forEachCase('guardrails', (example, before, after) => {
    const found = checkGuardrail(example.guardrail, after, example.after && before);
    expect(found.violations.map(rowText)).toEqual(example.rows);
    expect(found.problems).toEqual(example.problems ?? []);
  });
});

describe('overlap', () => {
  forEachCase('overlap', ({ found }, tenancy) => {
    const lines = findOverlaps(tenancy, tenancy.statements).map(({ statement, kind, evidence }) =>
      [statement.origin.line, kind, ...evidence.map(({ origin }) => origin.line)].join(' '),
    );
    expect(lines).toEqual(found);
  });
});

describe('who holds what', () => {
  const [tenancy] = tenanciesOf({
    before: [
      'allow group Ops, Temps to manage buckets in compartment Apps',
      'deny group Temps to manage buckets in tenancy',
    ],
  });

  it('lists who can call an operation', () => {
    const rows = whoCan(tenancy, {
      operations: ['DeleteBucket'],
      compartment_path: 'ROOT/Apps/Dev',
    });
    expect(rows.map(rowText)).toEqual([
      'Administrators (1) can BUCKET_DELETE in ROOT/Apps/Dev',
      'Ops (1) can BUCKET_DELETE in ROOT/Apps/Dev',
    ]);
  });

  it('lists what a user can do through all their groups, and refuses a misspelt one', () => {
    const rows = accessOf(tenancy, { principal_key: 'user:Default/tam' });
    expect(rows.map(rowText)).toEqual(['user tam (1) can use buckets in ROOT/Apps']);
    expect(() => accessOf(tenancy, { principal_key: 'user:Default/tom' })).toThrow('has no user');
  });
});
