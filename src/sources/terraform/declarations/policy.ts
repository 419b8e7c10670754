import { compareText, unique } from '../../../core/collections.js';
import { under, usualArm, viableArms } from '../../hcl/values/choice.js';
import { both, includes, isUsual } from '../../hcl/values/guards.js';
import { describeWhen, nameOf } from '../../hcl/values/names.js';
import { list, string, unknown, type Arm } from '../../hcl/values/value.js';
import type { GuardedStatement } from './assumptions.js';
import type { Collector } from './collector.js';
import { readStatements } from './statements.js';
import { textOf } from './text.js';
import type { Resource } from './types.js';

/** A policy that may be attached in several places is declared for each. */
export function declarePolicy(resource: Resource, collector: Collector): void {
  const { address, origin, get } = resource;
  const name = textOf(get('name') ?? string(address), resource.when);
  const statements = get('statements') ?? list([]);
  const places = viableArms(get('compartment_id') ?? unknown(`${address}.compartment_id`));
  const usual = usualArm(places);
  for (const { value: place, when: guards } of under(resource.when, places)) {
    const compartment = textOf(place, guards);
    const { known, unknown: open } = readStatements(statements, guards, origin);
    // A variant that needs a default overridden is shown once, at the usual place if it can be there.
    const isShown = (statement: GuardedStatement): boolean => {
      const own = statement.guards.filter((guard) => !includes(guards, guard));
      return (
        usual !== undefined &&
        usual.value !== place &&
        isUsual(own) === false &&
        both(usual.when, own) !== undefined
      );
    };
    const kept = known.filter((statement) => !isShown(statement));
    // OCI refuses a policy with no statements, so one that is sure to have none is declared too.
    const isEmpty =
      guards.length === 0 && statements.kind === 'list' && known.length + open.length === 0;
    if (kept.length > 0 || isEmpty)
      collector.policies.push({ name, compartment, statements: kept, origin, guards });
    if (open.length > 0) reportUnknown(resource, compartment, open, collector);
  }
}

function reportUnknown(
  { address, origin }: Resource,
  compartment: string,
  open: Arm[],
  collector: Collector,
): void {
  const [{ value: first }] = open as [Arm];
  const names = unique(open.map(({ value }) => `\`${nameOf(value).replace(/\[\*\]$/, '')}\``));
  const sources = names.length > 3 ? `${names.slice(0, 3).join(', ')} and more` : names.join(', ');
  const reason = first.failure
    ? `which cannot be evaluated: ${first.failure.message}`
    : collector.lack;
  const content = open.map(
    ({ value, when }) => `${nameOf(value)} if ${describeWhen(when)} ${isUsual(when)}`,
  );
  collector.report(
    address,
    {
      kind: 'statements',
      message: `The statements of \`${address}\` come from ${sources}, ${reason}.`,
      hint: 'Give the value in a tfvars file or under `terraform` in the config, or review a Terraform plan with `--plan`.',
      ...(first.origin ?? origin),
    },
    [compartment, content.sort(compareText)],
  );
}
