import { describe, expect, it } from 'vitest';
import { check, findingsOf } from '../support/checks.js';
import { stubOci, withoutIds } from './stub-oci.js';

const WIDE = 'allow group Ops to manage buckets in tenancy';
const NARROW = 'allow group Ops to read buckets in tenancy';
const AWKWARD = `allow group A to read keys in tenancy where a.b = '$(>x) \`>y\` $HOME "\\ ;  é\u202e ##[ !' \n`;

function fixOf(policies) {
  const { tenancy, findings } = check({ snapshot: { policies } });
  const { commands } = findings.find(({ rule }) => rule === 'redundant-statement').fix;
  return { commands, before: tenancy.snapshot.policies, shell: stubOci(tenancy.snapshot.policies) };
}

describe("a fix's commands", () => {
  it('carry every other statement through the shell unchanged, both ways', () => {
    const { commands, before, shell } = fixOf([{ name: 'p', statements: [WIDE, NARROW, AWKWARD] }]);
    expect(commands.apply).toMatch(/^[ -~]+$/);
    expect(shell.run(commands.apply)[0].statements).toEqual([WIDE, AWKWARD]);
    expect(shell.run(commands.rollback)).toEqual(before);
    expect(shell.files()).toEqual(['oci', 'policies.json']);
  });

  it('delete a policy that would be empty, and make it anew to roll back', () => {
    const { commands, before, shell } = fixOf([
      { name: 'a', statements: [WIDE] },
      { name: `it's "$(>x)"; b`, statements: [NARROW] },
    ]);
    expect(shell.run(commands.apply)).toEqual([before[0]]);
    expect(withoutIds(shell.run(commands.rollback))).toEqual(withoutIds(before));
    expect(shell.files()).toEqual(['oci', 'policies.json']);
  });

  it("are not given for the repository's policies", () => {
    const [{ fix }] = findingsOf('redundant-statement', [WIDE, NARROW]);
    expect(fix).toEqual({ description: expect.any(String), replacement: [], literal: true });
  });
});
