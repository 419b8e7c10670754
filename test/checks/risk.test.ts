import { describe, expect, it } from 'vitest';
import { riskScores } from '../../src/checks/risk-scores.js';
import { check } from '../support/checks.js';
import { seededRandom, times } from '../support/random.js';

const snapshot = {
  compartments: ['Apps', 'Apps/Prod', 'Net'],
  groups: ['A', 'B', 'Crowd'],
  users: Object.fromEntries(times(12, (index) => [`user${index}`, ['Crowd']])),
};

const overlayOf = (statements, given = snapshot) =>
  check({ statements, snapshot: given ?? undefined }, [riskScores]).overlay;
const scoreOf = (text, given) => overlayOf([text], given).risk_scores[0].score;

describe('a risk score', () => {
  it('is the product of its factors', () => {
    const { risk_scores, policy_risk } = overlayOf([
      "allow group A, Crowd to read buckets in compartment Apps where request.region = 'phx'",
      'allow group A to inspect buckets in compartment Net',
      'deny group A to manage buckets in tenancy',
    ]);
    expect(risk_scores).toMatchObject([
      { score: 18, relative_risk: 100, effective_path: 'ROOT/Apps' },
      { score: 1, relative_risk: 1 },
    ]);
    expect(risk_scores[0].factors.map(({ name, value }) => `${name} ${value}`)).toEqual([
      'exposure 6',
      'reach 2',
      'subject 3',
      'condition 0.5',
    ]);
    expect(policy_risk).toMatchObject([{ statements: 3, max_score: 18, total_score: 19 }]);
  });

  const plain = 'allow group A to manage buckets in tenancy';
  it.each([
    ["target.bucket.name = 'logs'", 0.5],
    ['target.bucket.name = /logs-*/', 0.5],
    ["request.utc-timestamp before '2030-09-01Z'", 0.5],
    ["request.utc-timestamp.time-of-day between '09:00:00' and '17:00:00'", 0.5],
    ["request.permission != 'BUCKET_DELETE'", 456 / 556],
    ["target.bucket.name != 'nothing'", 1],
    ['target.bucket.name = /*/', 1],
    ["request.utc-timestamp after '2020-01-01Z'", 1],
    ["request.principal.type = 'user'", 1],
    ["request.groups.id = 'ocid1.group.oc1..a'", 1],
    ['${var.condition}', 1],
    ["all {request.region = 'phx', request.region = 'iad'}", 0],
  ])('credits `%s` with %d', (condition, share) => {
    expect(scoreOf(`${plain} where ${condition}`) / scoreOf(plain)).toBeCloseTo(share);
  });

  it('counts anyone as many, unless the condition says who', () => {
    const anyone = plain.replace('group A', 'any-user');
    expect(scoreOf(anyone)).toBe(50 * scoreOf(plain));
    expect(scoreOf(`${anyone} where request.principal.id = 'x'`)).toBe(scoreOf(plain) / 2);
  });

  it('adds up to the same when statements are merged', () => {
    const parts = ['A', 'Crowd'].map((name) => scoreOf(plain.replace('A', name)));
    expect(scoreOf(plain.replace('A', 'A, Crowd'))).toBe(parts[0] + parts[1]);
  });

  it('never falls when a statement widens', () => {
    const tests = [
      ...["request.region = 'phx'", "request.region != 'phx'", 'target.bucket.name = /a*/'],
      ...["request.permission != 'BUCKET_DELETE'", "request.permission = 'BUCKET_READ'"],
      ...["request.principal.id = 'x'", "request.principal.type = 'user'", '!target.bucket.name'],
      ...["request.groups.id = 'ocid1.group.oc1..a'", "target.resource.tag.a.b != 'c'"],
      ...[
        "request.utc-timestamp before '2031-03-01Z'",
        "request.utc-timestamp.day-of-week != 'monday'",
      ],
    ];
    for (let seed = 0; seed < 400; seed++) {
      const random = seededRandom(seed);
      const [a, b, c] = times(3, () => random.pick(tests));
      const ladders = [
        ['group A', 'group A, B', 'group A, B, Crowd', 'any-group', 'any-user'],
        ['inspect', 'read', 'use', 'manage'],
        random.pick([
          ['buckets', 'object-family', 'all-resources'],
          ['widgets', 'all-resources'],
        ]),
        ['compartment Apps:Prod', 'compartment Apps', 'tenancy'],
        [`where all {${a}, ${b}}`, `where ${a}`, `where any {${a}, ${c}}`, ''],
      ];
      const rungs = ladders.map(({ length }) => random.below(length - 1));
      const textAt = (raised) => {
        const [who, verb, type, place, where] = ladders.map(
          (it, i) => it[rungs[i] + (i === raised ? 1 : 0)],
        );
        return `allow ${who} to ${verb} ${type} in ${place} ${where}`;
      };
      const texts = [-1, 0, 1, 2, 3, 4].map(textAt);
      const [narrow, ...wider] = overlayOf(texts, random.pick([snapshot, null])).risk_scores;
      for (const { score, statement_text } of wider) {
        expect(score, `${texts[0]} → ${statement_text}`).toBeGreaterThanOrEqual(narrow.score);
      }
    }
  });
});
