import { describe, expect, it } from 'vitest';
import { diffAccess } from '../../src/core/access/diff.js';
import { parseCondition } from '../../src/core/language/parse.js';
import { compileCondition } from '../../src/core/logic/compile.js';
import { TRUE } from '../../src/core/logic/formula.js';
import { ABSENT, reduce } from '../../src/core/logic/reduce.js';
import { solve } from '../../src/core/logic/solve.js';
import { contextFacts } from '../../src/core/simulation/context.js';
import { times } from '../support/random.js';
import { readCases, tenanciesOf } from './support.js';

describe('the solver', () => {
  it.each(readCases('solver'))('%s can hold: %s', (text, possible) => {
    const { ok, value } = parseCondition(text);
    expect(ok).toBe(true);
    const formula = compileCondition(value, 'allow');
    const witness = solve(formula);
    expect(witness !== undefined).toBe(possible);
    if (!witness) return;
    const facts = contextFacts(Object.fromEntries(witness.values));
    expect(reduce(formula, (variable) => facts(variable) ?? ABSENT)).toBe(TRUE);
  });

  const HOLES = 12;
  const pigeons = times(
    HOLES + 1,
    (pigeon) => `any {${times(HOLES, (hole) => `h.v${hole} = 'p${pigeon}'`)}}`,
  );
  const letters = times(24, (index) => `x.y = /*${String.fromCharCode(97 + index)}0*/`);

  it.each([
    ['more pigeons than holes', `all {${pigeons}}`],
    ['many patterns on one variable', `all {${letters}, x.y != /*0*/}`],
  ])('gives up on %s, and the row is uncertain', (_, condition) => {
    const after = [`allow group Ops to read buckets in tenancy where ${condition}`];
    expect(diffAccess(...tenanciesOf({ after })).access).toMatchObject([
      { change: 'gained', certain: false, doubts: ['the conditions are too intricate to decide'] },
    ]);
  });

  it('decides a condition with a thousand values', () => {
    const statement = (count) =>
      `allow group Ops to read buckets in tenancy where any {${times(count, (it) => `target.bucket.name = 'b${it}'`)}}`;
    const { access } = diffAccess(
      ...tenanciesOf({ before: [statement(999)], after: [statement(1000)] }),
    );
    expect(access).toMatchObject([
      {
        certain: true,
        condition: "target.bucket.name = 'b999'",
        example: { where_context: { 'target.bucket.name': 'b999' } },
      },
    ]);
  });
});
