import { describe, expect, it } from 'vitest';
import { renderComment } from '../../src/renderers/markdown/comment.js';
import {
  accessRow,
  finding,
  gap,
  links,
  review,
  scenarioRow,
  statementRef,
  times,
} from './samples.js';

const comment = (more, options = {}) => renderComment(review(more), options);
const unfolded = (text) => text.replace(/<details>.*?<\/details>/gs, '');
const failing = (kind, count = 1) => ({ conclusion: 'failure', blockers: [{ kind, count }] });
const rowsOf = (text) => text.split('\n').filter((line) => /^\| (Gains|Loses|May)/.test(line));
const blob = (sha, place) => `${links.repository_url}/blob/${sha}/${place}`;

describe('the first line', () => {
  const narrowsWith = (more) => ({
    verdict: 'narrower',
    findings: [finding({ blocking: false, ...more })],
  });

  it.each([
    [{ changed: false, verdict: 'unchanged' }, '✅ No policy changes'],
    [{ verdict: 'unchanged' }, '✅ No change in access'],
    [{ verdict: 'narrower' }, '✅ Access narrows'],
    [{ verdict: 'unchanged', not_analysed: [gap()] }, '⚠️ No change in access: nothing blocks'],
    [narrowsWith({ severity: 'medium' }), '⚠️ Access narrows: nothing blocks'],
    [narrowsWith({ severity: 'low' }), '✅ Access narrows'],
    [narrowsWith({ status: 'resolved' }), '✅ Access narrows'],
    [{}, '⚠️ Access widens: nothing blocks'],
    [failing('finding'), '❌ Access widens: 1 blocking finding'],
    [failing('scenario', 2), '❌ Access widens: 2 failed scenarios'],
    [failing('new-access'), '❌ Access widens: new access needs approval'],
    [
      { ...failing('gap'), verdict: 'undetermined' },
      '❌ Effect on access unknown: 1 change could not be read',
    ],
    [{ ...failing('finding'), conclusion: 'success' }, '⚠️ Access widens: approved'],
  ])('of %j', (more, title) => {
    expect(comment(more).split('\n')[0]).toBe(`### ${title}`);
  });
});

describe('access', () => {
  it.each([
    [{ users: 14 }, '`Ops` (14 users)'],
    [{ principal_key: 'dynamic-group:Corp/Runners' }, 'dynamic group `Corp/Runners`'],
    [{ principal_key: 'any-user:None/any-user' }, 'anyone (`any-user`)'],
    [{ member_of: ['group:Default/Audit'] }, '`Ops` if also in `Audit`'],
    [{ compartment_path: 'ROOT', except_paths: ['ROOT/Vault'] }, 'tenancy except `Vault`'],
    [
      { summary: [{ verb: 'use', type: 'keys', except: ['KEY_SIGN'] }] },
      'use `keys` except `KEY_SIGN`',
    ],
    [{ summary: ['a', 'b'].map((type) => ({ verb: 'read', type })) }, 'read `a`, `b`'],
    [{ condition: "request.region = 'phx'" }, "when `request.region = 'phx'`"],
    [{ certain: false, doubts: ['`var.x` is unknown'] }, 'Not certain: `var.x` is unknown'],
    [
      { certain: false, doubts: ['only if a default is overridden', 'if a', 'if b', 'if c'] },
      'Not certain: if a; if b and 2 more',
    ],
    [{ certain: false, doubts: ['x'], change: 'lost' }, '| May lose |'],
    [{ certain: false }, '| Gains | `Ops` | manage `buckets` |'],
    [
      {
        change: 'lost',
        summary: [
          { verb: 'manage', type: 'a', beyond: 'read' },
          { verb: 'manage', type: 'b' },
        ],
      },
      'manage `a` beyond read<br>manage `b` |',
    ],
    [
      {
        change: 'lost',
        summary: ['a', 'b'].map((type) => ({ verb: 'use', type, beyond: 'read' })),
      },
      'use `a`, `b`, each beyond read',
    ],
    [{ summary: [{ verb: 'use', type: 'a', beyond: 'read' }] }, '| use `a` |'],
    [
      {
        summary: [
          { verb: 'read', type: 'a' },
          { verb: 'manage', type: 'b' },
        ],
      },
      'manage `b`<br>read `a`',
    ],
    [
      { summary: [{ verb: 'use', type: 'all-resources', except: ['use a except X, Y', 'Z'] }] },
      'use `all-resources`, but not: use `a` except `X`, `Y`; `Z`',
    ],
    [
      { causes: [4, 7, 5].map((line) => ({ kind: 'allow', change: 'added', file: 'a.tf', line })) },
      '`a.tf:4-5` added<br>`a.tf:7` added',
    ],
    [
      { causes: [{ kind: 'deny', change: 'removed', policy_name: 'guard' }] },
      'policy `guard` deny removed',
    ],
  ])('says %j', (more, words) => {
    expect(comment({ access: [accessRow(more)] })).toContain(words);
  });

  it('links an added cause to the head and a removed one to the base', () => {
    const causes = [
      { kind: 'allow', change: 'added', file: 'a (1).tf', line: 1 },
      { kind: 'deny', change: 'removed', file: 'b.tf', line: 7 },
    ];
    const text = comment({ access: [accessRow({ causes })] }, { links });
    expect(text).toContain(`(${blob(links.head_sha, 'a%20%281%29.tf#L1')}) added`);
    expect(text).toContain(`(${blob(links.base_sha, 'b.tf#L7')}) deny removed`);
  });

  const grant = (group, path, more = {}) =>
    accessRow({
      principal_key: `group:Default/${group}`,
      compartment_path: `ROOT/${path}`,
      ...more,
    });

  it.each([
    ['by principal', [grant('A', 'X'), grant('B', 'X')], 1],
    ['by both', [grant('A', 'X'), grant('B', 'X'), grant('A', 'Y'), grant('B', 'Y')], 1],
    ['never into a pair that is not granted', [grant('A', 'X'), grant('B', 'Y')], 2],
    ['never across conditions', [grant('A', 'X'), grant('B', 'X', { condition: 'c' })], 2],
    ['never across certainty', [grant('A', 'X'), grant('B', 'X', { certain: false })], 2],
    ['never across tenancies', [grant('A', 'X'), grant('B', 'X', { tenancy: 'dev' })], 2],
  ])('merges rows %s', (_, access, rows) => {
    expect(rowsOf(comment({ access }))).toHaveLength(rows);
  });

  it('names every principal of a merged change', () => {
    const text = comment({ access: times(30, (index) => grant(`G${index}`, 'X')) });
    expect(new Set(text.match(/`G\d+`/g)).size).toBe(30);
  });

  it('folds all but the first rows, unless new access blocks', () => {
    const access = [
      ...times(40, (index) => grant(index, index)),
      grant('A', 'X', { change: 'lost' }),
    ];
    expect(rowsOf(unfolded(comment({ access })))).toHaveLength(11);
    expect(rowsOf(comment({ access }))).toHaveLength(41);
    expect(rowsOf(unfolded(comment({ access, ...failing('new-access') })))).toHaveLength(41);
  });

  it('leaves out a doubtful row that another says with no doubt', () => {
    const access = [['only if a'], []].map((doubts) => grant('A', 'X', { certain: false, doubts }));
    expect(rowsOf(comment({ access }))).toEqual([
      '| Gains | `A` | manage `buckets` | `X` | `iam/ops.tf:4` added |',
    ]);
  });

  it('joins rows that differ only in their doubts, and keeps each', () => {
    const access = ['only if a', 'only if b'].map((doubt) =>
      grant('A', 'X', { certain: false, doubts: [doubt] }),
    );
    expect(rowsOf(comment({ access }))).toEqual([
      expect.stringContaining('Not certain: only if a<br>Or: only if b'),
    ]);
    expect(
      rowsOf(comment({ access: [...access, { ...access[0], principal_key: 'group:Default/B' }] })),
    ).toHaveLength(2);
  });

  it('counts the rows that it shows', () => {
    expect(comment({ access: [grant('A', 'X'), grant('B', 'X')] })).toContain('\n1 gained\n');
  });
});

describe('a stack', () => {
  const several = ['.', 'dev', 'iam', 'prod'];

  it.each([
    ['alone', { tenancy: 'prod' }, ['prod'], '| `Apps` |'],
    ['among several', { tenancy: 'prod' }, several, '| `Apps`<br>stack `prod` |'],
    ['that its file gives away', { tenancy: 'iam' }, several, '| `Apps` |'],
    ['that only starts like the folder', { tenancy: 'ia' }, several, 'stack `ia`'],
    ['at the root', { tenancy: '.' }, several, '| `Apps` |'],
    ['with others like it', { tenancy: '.', also_in: ['dev'] }, several, 'stacks (root), `dev` |'],
  ])('%s', (_, row, tenancies, words) => {
    expect(comment({ access: [accessRow(row)], tenancies })).toContain(words);
  });

  it('is named beside a blocking finding, and counted in long tables', () => {
    const also_in = ['dev', 'prod'];
    const text = comment({
      findings: [finding({ also_in }), finding({ also_in, blocking: false })],
      statements: [{ change: 'added', after: statementRef(), tenancy: 'iam', also_in }],
    });
    expect(text).toContain('(`iam/ops.tf:4`, stacks `iam`, `dev`, `prod`)');
    expect(text.match(/in 3 stacks/g)).toHaveLength(2);
  });
});

describe('nothing is said twice', () => {
  const overlap = (name) => ({
    ...statementRef(),
    kind: 'redundant',
    reason: `\`${name}\` adds nothing.`,
    evidence: [],
  });
  const overlaps = { new: [overlap('${var.a}'), overlap('${module.m.var.a}')], resolved: [] };

  it('counts a resolved overlap only if it is no resolved finding', () => {
    const gone = { overlaps: { new: [], resolved: overlaps.new } };
    const told = finding({ message: overlaps.new[0].reason, blocking: false, status: 'resolved' });
    expect(comment({ ...gone, findings: [told] })).toContain('\n1 finding resolved\n');
    expect(comment(gone)).toContain('\n1 overlap resolved\n');
  });

  it('counts an overlap that is a finding, and lists one that is not', () => {
    const told = finding({ message: overlaps.new[0].reason, blocking: false, severity: 'low' });
    expect(comment({ overlaps, findings: [told] })).toContain('\n1 low finding · 1 overlap\n');
    expect(comment({ overlaps, findings: [told] })).not.toContain('Overlap');
    expect(comment({ overlaps, findings: [{ ...told, line: 9 }] })).toContain('Overlap (1 new)');
    expect(comment({ overlaps, findings: [finding()] })).toContain('Overlap (1 new)');
  });

  it('gives risk in the figures alone', () => {
    const text = comment({ risk: { before: 1000, after: 2240, change: 1240 } });
    expect(text).toContain('risk +1,240 (now 2,240)');
    expect(text).not.toContain('<details>');
  });

  it('leaves to the footer only the checks that no snapshot explains', () => {
    const skipped = [{ rule: 'unused-group', reason: 'It needs a snapshot with users.' }];
    const guardrail = { rule: 'guardrail', reason: 'The snapshot has no such group.' };
    expect(comment({ skipped })).toMatch(
      /^###.*\n\n<sub>no snapshot \(checks skipped: unused-group\)/,
    );
    expect(comment({ skipped: [...skipped, guardrail] })).toContain('Skipped checks (1)');
    expect(comment({ skipped, snapshots: [{ age_hours: 1 }] })).toContain('Skipped checks (1)');
  });
});

describe('what needs attention', () => {
  it('is never folded', () => {
    const fix = {
      description: 'Use `read`.',
      replacement: ['Allow group Ops to read buckets in tenancy'],
    };
    const text = unfolded(
      comment({
        gaps: [gap()],
        findings: [finding({ fix }), finding({ blocking: false, message: 'A trifle.' })],
        scenarios: [
          scenarioRow({ proposed_grant: ['Allow group Ops to {BUCKET_DELETE} in tenancy'] }),
        ],
        snapshots: [{ tenancy: 'iam', age_hours: 240, stale: true }],
        approval: { by: 'octo', reason: 'Planned migration', digest: 'd' },
      }),
    );
    for (const words of [
      'This file is not valid YAML',
      '**High: `Ops` can manage everything** (`iam/ops.tf:4`)',
      'That includes policies. Name the types that they need.',
      fix.replacement[0],
      '`1f3a9c2e`',
      'It should be allowed, but is now denied.',
      '{BUCKET_DELETE}',
      '**Stale:** snapshot 10 days old',
      '**Approved by `octo`**: Planned migration',
    ]) {
      expect(text).toContain(words);
    }
    expect(text).not.toContain('A trifle');
  });

  it("gives a stale snapshot's age once", () => {
    const snapshots = [{ tenancy: 'acme', age_hours: 240, stale: true }];
    expect(comment({ snapshots }).match(/10 days old/g)).toHaveLength(1);
  });

  it('leaves out empty sections', () => {
    expect(comment({ access: [accessRow()] })).not.toContain('<details>');
  });

  it('offers approval only where it would work', () => {
    const offered = (more, commands) =>
      comment({ ...failing('finding'), ...more }, { commands }).includes('/policy approve');
    expect(offered({ approval_digest: 'd' }, true)).toBe(true);
    expect(offered({ approval_digest: 'd' }, false)).toBe(false);
    expect(offered({}, true)).toBe(false);
  });
});

describe('the budget', () => {
  const added = (index) => ({
    change: 'added',
    after: statementRef({ statement_text: `語 ${index}` }),
  });
  const big = {
    ...failing('finding', 20),
    findings: times(20, (index) => finding({ message: `Finding ${index}.` })),
    access: [accessRow()],
    statements: times(5000, added),
  };

  it.each([60_000, 5000, 1000, 400, 20])('of %i bytes is kept', (budget) => {
    expect(Buffer.byteLength(comment(big, { links, budget }))).toBeLessThanOrEqual(budget);
  });

  it('drops the least important first, and says how many', () => {
    const text = comment(big, { links });
    const shown = text.match(/^\| Added/gm).length;
    expect(Buffer.byteLength(text)).toBeGreaterThan(59_500);
    expect(text.match(/High: Finding/g)).toHaveLength(20);
    expect(text).toContain(
      `lack of room: ${(5000 - shown).toLocaleString('en')} statement changes.`,
    );
    expect(text.match(/<details>/g)).toHaveLength(text.match(/<\/details>/g).length);
  });

  it('keeps the first access rows in a flood of findings', () => {
    const text = comment({ ...big, findings: times(3000, () => finding()) });
    expect(rowsOf(text)).toHaveLength(1);
    expect(text).toMatch(/lack of room: [\d,]+ blocking findings, 5,000 statement changes/);
  });

  it('does not let one enormous statement take the rest', () => {
    const findings = [
      finding({ statement_text: '<'.repeat(1e6) }),
      finding({ message: 'Second.' }),
    ];
    expect(comment({ findings })).toContain('High: Second');
  });
});

it('gives a line at most to the many findings of one kind that one statement causes', () => {
  const statement_text = 'Allow dynamic-group Runners to manage policies in tenancy';
  const routes = times(15, (n) =>
    finding({ id: `id${n}`, message: `Team ${n} can take over.`, statement_text }),
  );
  const other = finding({ id: 'other', rule: 'other-rule', message: 'Something else is wrong.' });
  const text = comment({ ...failing('finding', 16), findings: [...routes, other] });
  expect(text).toContain('16 blocking findings');
  expect(text).toContain('13 more findings of this kind from the same statement');
  expect(text.match(/can take over/g)).toHaveLength(5);
  expect(text).toContain('and 10 more');
  expect(unfolded(text)).toContain('Something else is wrong');
});
