import fc from 'fast-check';
import { expect, it } from 'vitest';
import { code, verbatim } from '../../src/renderers/document.js';
import { renderComment } from '../../src/renderers/markdown/comment.js';
import { shortenNames } from '../../src/renderers/shorten-names.js';
import { plainText } from '../../src/renderers/text/inline.js';
import { accessRow, finding, links, review } from './samples.js';

const OCID = `ocid1.compartment.oc1..${'a'.repeat(52)}7xk2m4qe`;
const ZONE = 'ROOT/cmp-landingzone/cmp-lz-prod/cmp-lz-prod-projects';

function shortened(names, make = code) {
  const document = { title: '', lead: names.map(make), sections: [], footer: [] };
  return shortenNames(document).lead.map(plainText);
}

it.each([
  ['${var.compartment_ocid}', '${var.compartment_ocid}'],
  ['${module.a.data.x.onboarding.group_ocid#934de0733f3162}', '${…onboarding.group_ocid}'],
  [`where id = '${OCID}'.`, "where id = 'ocid1.compartment…7xk2m4qe'."],
  [`${ZONE}/cmp-lz-prod-proj1`, '…/cmp-lz-prod-proj1'],
  [`${ZONE}/app`, '…/cmp-lz-prod-projects/app'],
  ['ROOT/Apps/Prod', 'ROOT/Apps/Prod'],
  [
    'github.com/oracle-terraform-modules/terraform-oci-oke',
    'github.com/oracle-terraform-modules/terraform-oci-oke',
  ],
])('shows %s as %s', (name, short) => {
  expect(shortened([name])).toEqual([short]);
});

it('keeps what tells two names apart', () => {
  const symbol = (start, digest) =>
    `\${${start}.trusted_oracle_app.onboarding.group_ocid#${digest}}`;
  expect(
    shortened([symbol('module.dev', '934de0733f3162'), symbol('module.prod', '934de0733f3162')]),
  ).toEqual(['${module.dev…onboarding.group_ocid}', '${module.prod…onboarding.group_ocid}']);
  expect(shortened([symbol('data', '934de0733f3162'), symbol('data', '137bb83d7a01a5')])).toEqual([
    '${…onboarding.group_ocid#934d}',
    '${…onboarding.group_ocid#137b}',
  ]);
});

it('never makes two names look alike', () => {
  const parts = fc.array(
    fc.constantFrom('a', 'module', 'a_rather_long_name', 'id#0123456789abcd', 'id#0123ffffffffff'),
    { minLength: 1, maxLength: 5 },
  );
  const name = fc.oneof(
    parts.map((each) => `\${${each.join('.')}}`),
    parts.map((each) => `\${lower(${each.join(', ')})}`),
    parts.map((each) => `ROOT/${each.join('/')}`),
    parts.map((each) => `ocid1.group.oc1..${each.join('').replaceAll('#', '')}`),
  );
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 20, maxLength: 40 }), (names) => {
      expect(new Set(shortened(names)).size).toBe(names.length);
    }),
    { seed: 3 },
  );
});

it('leaves whole what is there to be copied', () => {
  const replacement = [`Allow group Ops to read buckets in compartment id ${OCID}`];
  expect(shortened(replacement, verbatim)).toEqual(replacement);
  const findings = [finding({ fix: { description: 'Write:', replacement } })];
  expect(renderComment(review({ findings }))).toContain(replacement[0]);
});

it('keeps enough of a linked file to tell it from another', () => {
  const causes = ['dev', 'prod'].map((stage) => ({
    kind: 'allow',
    change: 'added',
    file: `infrastructure/environments/${stage}/identity/policies.tf`,
    line: 1,
  }));
  const text = renderComment(review({ access: [accessRow({ causes })] }), { links });
  expect(text).toContain('[…/dev/identity/policies.tf:1]');
  expect(text).toContain('[…/prod/identity/policies.tf:1]');
});
