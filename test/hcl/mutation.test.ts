import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/problem.js';
import { read } from '../terraform/support.js';
import { confirmed, valueOf } from './support.js';

const SEED = 20_261_221;
const SCRAPS = [
  ...'"{}[]()$%~\\\n#.,:?=!*-<0',
  '${',
  '%{',
  '/*',
  '<<E\n',
  '...',
  '=>',
  ' for ',
  ' if ',
  'null',
  'var.x',
  '[*]',
  '\0',
  '😀',
];

const MODULE = `variable "teams" {
  type    = map(object({ verb = optional(string, "read"), on = optional(bool) }))
  default = { a = { on = true } }
}
locals {
  lines = <<-EOT
    %{ for name, team in var.teams ~}
    Allow group \${upper(name)} to \${team.verb} buckets in tenancy
    %{ endfor ~}
  EOT
}
resource "oci_identity_group" "g" {
  for_each = { for name, team in var.teams : name => team if team.on }
  name     = format("%s-admins", each.key) /* a note */
}
resource "oci_identity_policy" "p" {
  count      = length(var.teams) > 0 && var.on ? 1 : 0
  statements = concat(split("\\n", trimspace(local.lines)), [
    for g in values(oci_identity_group.g)[*].id : "Allow group id \${g} to use keys in tenancy"
  ])
}
`;

const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...SCRAPS));

function mutated(texts) {
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((at, [place, cut, scrap]) => {
        const index = place % (at.length + 1);
        return at.slice(0, index) + scrap + at.slice(index + cut);
      }, text),
    );
}

function expectPlaced({ file, line, message }, text) {
  expect(file).toBe('main.tf');
  expect(line).toBeGreaterThanOrEqual(1);
  expect(line).toBeLessThanOrEqual(text.split('\n').length);
  expect(message).not.toContain('undefined');
}

test('a mutated expression gives a value or a placed error', () => {
  const check = (text) => {
    try {
      expect(valueOf(text)).toHaveProperty('kind');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expectPlaced(error.problems[0], text);
    }
  };
  fc.assert(fc.property(mutated(confirmed.map((it) => it.expression)), check), {
    seed: SEED,
    numRuns: 4000,
  });
}, 30_000);

test('a mutated module gives declarations or placed reports', async () => {
  const check = async (text) => {
    const { stacks, unread } = await read(text);
    for (const it of unread) expectPlaced(it, text);
    for (const it of stacks.flatMap(({ declarations }) => declarations.policies)) {
      expectPlaced({ ...it.origin, message: it.name }, text);
    }
  };
  await fc.assert(fc.asyncProperty(mutated([MODULE]), check), { seed: SEED, numRuns: 600 });
}, 30_000);
