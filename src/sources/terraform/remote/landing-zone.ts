import type { Origin } from '../../../core/problem.js';
import { symbol } from '../../../core/symbol.js';
import type { DataPath } from '../../document.js';
import { access } from '../../hcl/access.js';
import { spend } from '../../hcl/limits.js';
import { lift, under, viableArms } from '../../hcl/values/choice.js';
import { both } from '../../hcl/values/guards.js';
import { keyText } from '../../hcl/values/items.js';
import { describeWhen, nameOf } from '../../hcl/values/names.js';
import { NULL, string, type Value, type When } from '../../hcl/values/value.js';
import { compartmentRef, keyRef } from '../../landing-zone/compartments.js';
import type { Part } from '../../landing-zone/part.js';
import { LANDING_ZONE_SECTIONS, readLandingZone } from '../../landing-zone/read-landing-zone.js';
import { assumptionsOf } from '../declarations/assumptions.js';
import type { Collector } from '../declarations/collector.js';
import { declarePolicy } from '../declarations/policy.js';
import { likeliest, textOf } from '../declarations/text.js';
import { armsAt, entriesAt, withChildren } from './landing-zone-outputs.js';

export const LANDING_ZONE_INPUTS = [
  ...LANDING_ZONE_SECTIONS,
  'compartments_dependency',
  'derive_keys_from_hierarchy',
];

interface LandingZoneCall {
  address: string;
  origin: Origin;
  when: When;
  /** What decides the statements of template policies, beside the inputs. */
  release: string;
  input(name: string): Value | undefined;
}

/** Policies are taken one by one, since plain data has no room for guards and choices. */
export function declareLandingZone(call: LandingZoneCall, collector: Collector): void {
  const { address, origin } = call;
  const inputs = new Map(LANDING_ZONE_INPUTS.map((name) => [name, call.input(name) ?? NULL]));
  const policies = inputs.get('policies_configuration') ?? NULL;
  inputs.delete('policies_configuration');
  const plain = Object.fromEntries([...inputs].map(([name, value]) => [name, toData(value)]));
  const originOf = ([name, ...path]: DataPath): Origin =>
    originAt(inputs.get(String(name)), path) ?? origin;

  const { declarations } = readLandingZone(plain, originOf);
  const configured = withChildren(
    entriesAt(inputs.get('compartments_configuration') ?? NULL, 'compartments'),
  );
  const guards = new Map(configured.map(({ key, when }) => [keyRef(keyText(key)), when]));
  const compartments = declarations.compartments.map((it) => ({
    ...it,
    ...assumptionsOf(both(call.when, guards.get(it.id) ?? []) ?? call.when),
  }));
  collector.add({ ...declarations, compartments });

  for (const entry of under(call.when, entriesAt(policies, 'supplied_policies'))) {
    for (const { value, when } of under(entry.when, viableArms(entry.value))) {
      if (value.kind === 'null') continue;
      const get = (key: string): Value => access(value, string(key));
      const place = get('compartment_id').failure ? get('compartment_ocid') : get('compartment_id');
      const refer = (id: Value): Value => string(compartmentOf(id, plain.compartments_dependency));
      const settings: Record<string, Value> = {
        name: get('name'),
        statements: get('statements'),
        compartment_id: lift([place], ([id = NULL]) => refer(id)),
      };
      const own = { address: `${address}[${nameOf(entry.key)}]`, origin: value.origin ?? origin };
      declarePolicy({ ...own, when, get: (key) => settings[key] }, collector);
    }
  }
  reportTemplates(call, policies, collector);
}

function compartmentOf(id: Value, dependencies: unknown): string {
  const reading = { originOf: () => ({ file: '', line: 1 }), unread: [] };
  const part = (value: unknown): Part => ({ value, path: [], reading });
  const given = id.failure?.certain || (id.kind === 'null' && !id.setting) ? undefined : textOf(id);
  return compartmentRef(part(given), part({ compartments_dependency: dependencies }));
}

/** Each alternative by itself: one without templates must neither hide another's nor count as one. */
function reportTemplates(call: LandingZoneCall, policies: Value, collector: Collector): void {
  for (const { value: templates, when } of under(
    call.when,
    armsAt(policies, 'template_policies'),
  )) {
    if (templates.failure) continue;
    const configuration = { policies_configuration: { template_policies: toData(templates) } };
    const { unread } = readLandingZone(configuration, () => templates.origin ?? call.origin);
    const content = [nameOf(templates), call.release, describeWhen(when)];
    for (const it of unread) collector.report(`${call.address}.template_policies`, it, content);
  }
}

/** Guarded items are taken to be there, and of a choice the likeliest arm. */
export function toData(given: Value): unknown {
  spend(1);
  const value =
    given.kind === 'choice' ? (likeliest(given) ?? viableArms(given)[0]?.value ?? NULL) : given;
  if (value.kind === 'list') return value.items.map((item) => toData(item.value));
  if (value.kind === 'map')
    return Object.fromEntries([...value.entries].map(([key, it]) => [key, toData(it.value)]));
  if (value.kind === 'unknown') return symbol(value.name);
  return value.kind === 'null' ? null : 'value' in value ? value.value : textOf(value);
}

function originAt(given: Value | undefined, [step, ...rest]: DataPath): Origin | undefined {
  const value = given && (likeliest(given) ?? given);
  if (value === undefined || step === undefined) return value?.origin;
  const item =
    value.kind === 'map'
      ? value.entries.get(String(step))
      : value.kind === 'list'
        ? value.items[Number(step)]
        : undefined;
  return originAt(item?.value, rest) ?? value.origin;
}
