import { unique } from '../../core/collections.js';
import { formatCondition } from '../../core/language/format.js';
import { parseMatchingRule } from '../../core/language/parse.js';
import { compileMatchingRule } from '../../core/logic/compile.js';
import { leavesOf, TRUE, type Formula } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { RESOURCE_TYPE } from '../../core/logic/variables.js';
import type { Group } from '../../core/tenancy/types.js';
import type { CheckContext, Report, Strategy } from '../strategy.js';
import { cite, describeGrantee, listOf } from '../wording.js';
import { bind, UNNAMED, valuesNamed } from './binding.js';
import { OTHER_TYPE, PROGRAMMABLE } from './strangers.js';
import { verbOf } from './strength.js';

/** Flags dynamic groups that take in resources wherever they are, and whoever creates them. */
export const broadMatchingRule: Strategy = {
  id: 'broad-matching-rule',
  run(context) {
    const named = new Set(
      context.statements.flatMap(({ grants }) => grants.map(({ grantee }) => grantee.id)),
    );
    return [...context.tenancy.directory.groups.values()]
      .filter(({ matchingRule, origin, id }) => matchingRule && (origin ?? named.has(id)))
      .flatMap((group) => judge(group, context) ?? []);
  },
};

function judge(group: Group, { tenancy }: CheckContext): Report | undefined {
  const { formula = TRUE, text = '', origin } = group.matchingRule ?? {};
  const types = typesTakenIn(formula);
  if (types.length === 0) return undefined;
  const everything = types.includes(OTHER_TYPE);
  const grants = (tenancy.grants.get(group.id) ?? []).filter(
    (grant) => grant.effect === 'allow' && verbOf(grant, tenancy.catalog) !== 'inspect',
  );
  const usable = everything || types.some((it) => PROGRAMMABLE.includes(it));
  const what = everything ? 'resource' : listOf(types.map(cite));
  const narrowed = withAll(text);
  return {
    severity: usable ? (grants.length > 0 ? 'high' : 'medium') : 'low',
    message: `${describeGrantee(group)} takes in every ${what} in the tenancy, so whoever can create one gets its access.`,
    hint: narrowed
      ? `One match is enough for \`any\`. Write ${cite(narrowed)}.`
      : 'Require `resource.compartment.id` or `resource.id` inside `all {…}`.',
    ...(origin ? { origin } : { statement: grants[0]?.statement }),
    related: unique(grants.map(({ statement }) => statement)),
    identity: `${group.id} ${everything ? '' : types.toSorted().join()}`,
  };
}

/** The types of which it matches an untagged resource in a compartment that it does not name. */
function typesTakenIn(rule: Formula): string[] {
  const named = valuesNamed(leavesOf(rule), RESOURCE_TYPE).map((it) => it.toLowerCase());
  return unique([OTHER_TYPE, ...named]).filter((type) => {
    const stranger = bind(rule, (variable) => {
      if (variable === RESOURCE_TYPE) return [type];
      return variable.startsWith('resource.') ? UNNAMED : [];
    });
    return stranger === TRUE;
  });
}

/** The rule with `all` for its outer `any`, if that is what its author must have meant. */
function withAll(text: string): string | undefined {
  const parsed = parseMatchingRule(text);
  if (!parsed.ok || parsed.value.kind !== 'any') return undefined;
  const rule = { ...parsed.value, kind: 'all' as const };
  const formula = compileMatchingRule(rule);
  const narrow = isPossible(formula) && typesTakenIn(formula).length === 0;
  return narrow ? formatCondition(rule) : undefined;
}
