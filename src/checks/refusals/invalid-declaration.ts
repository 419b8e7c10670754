import { knownParts } from '../../core/symbol.js';
import type { CompartmentTree } from '../../core/tenancy/compartment-tree.js';
import type { DeclaredCompartment, DeclaredGroup } from '../../core/tenancy/declarations.js';
import type { Group } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { cite, describeGrantee } from '../wording.js';

const LONGEST_NAME = 100;

/** Flags compartments and dynamic groups that OCI refuses to create, or misreads. */
export const invalidDeclaration: Strategy = {
  id: 'invalid-declaration',
  run: ({ tenancy: { declared, directory, tree } }) => [
    ...declared.compartments.flatMap(compartmentName),
    ...declared.groups.flatMap((group) => outsideRoot(group, tree)),
    ...[...directory.groups.values()].flatMap(matchingRule),
  ],
};

function compartmentName({ name, origin }: DeclaredCompartment): Report[] {
  const known = knownParts(name).join('');
  if (/^[\w.-]*$/.test(known) && known.length <= LONGEST_NAME) return [];
  return [
    {
      rule: 'invalid-name',
      severity: 'high',
      message: `OCI refuses ${cite(name)} as the name of a compartment.`,
      hint: `Use up to ${LONGEST_NAME} letters, digits, periods, hyphens and underscores.`,
      ...{ origin, identity: name.toLowerCase() },
    },
  ];
}

function outsideRoot(
  { name, compartment = '', origin }: DeclaredGroup,
  tree: CompartmentTree,
): Report[] {
  // Any other symbol may turn out to be the tenancy.
  const place = tree.references.get(compartment.toLowerCase());
  if (!(place ? place.parent : compartment.startsWith('ocid1.compartment.'))) return [];
  return [
    {
      rule: 'dynamic-group-outside-root',
      severity: 'high',
      message: `OCI refuses to create the dynamic group ${cite(name)} outside the root compartment.`,
      hint: "Set its `compartment_id` to the tenancy's OCID.",
      ...{ origin, identity: name.toLowerCase() },
    },
  ];
}

function matchingRule(group: Group): Report[] {
  const { origin, error, text = '' } = group.matchingRule ?? {};
  if (!origin) return [];
  const about = { rule: 'invalid-matching-rule', origin };
  const subject = `The matching rule of ${describeGrantee(group)}`;
  if (error) {
    const identity = `${group.id} ${text.replaceAll(/\s+/g, '').toLowerCase()}`;
    const message = `${subject} does not parse.`;
    return [{ ...about, severity: 'high', message, hint: error, identity }];
  }
  if (!/^\s+all\s*\{/i.test(text)) return [];
  return [
    {
      ...about,
      severity: 'low',
      message: `${subject} has white space before \`all\`, and the Console has been reported to show such a rule as \`any\`.`,
      hint: 'Write it on one line, or wrap it in `trimspace`.',
      identity: group.id,
    },
  ];
}
