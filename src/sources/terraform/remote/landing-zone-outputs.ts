import { access } from '../../hcl/access.js';
import { armsOf, under } from '../../hcl/values/choice.js';
import { entriesOf, keyText, mapOf } from '../../hcl/values/items.js';
import { knownText } from '../../hcl/values/text.js';
import { opaque, string, type Arm, type Entry, type Value } from '../../hcl/values/value.js';
import { argumentOf } from '../evaluation/copies.js';
import { objectOf } from '../evaluation/objects.js';
import type { Copy } from '../evaluation/types.js';
import { sourceOf } from '../repository/modules.js';
import { isLandingZoneIam } from './classify.js';

/** Each output, with the input and the key under which its things are configured. */
const OUTPUTS = new Map([
  ['compartments', ['compartments_configuration', 'compartments']],
  ['groups', ['groups_configuration', 'groups']],
  ['dynamic_groups', ['dynamic_groups_configuration', 'dynamic_groups']],
  ['identity_domains', ['identity_domains_configuration', 'identity_domains']],
  ['identity_domain_groups', ['identity_domain_groups_configuration', 'groups']],
  [
    'identity_domain_dynamic_groups',
    ['identity_domain_dynamic_groups_configuration', 'dynamic_groups'],
  ],
]);

/** The things that a landing-zone module creates, by key. The `id` of each is its key's symbol. */
export function landingZoneOutput(call: Copy, output: string): Value | undefined {
  const [input, section] = OUTPUTS.get(output) ?? [];
  if (!input || !section || !isLandingZoneIam(sourceOf(call.block))) return undefined;
  const configuration = argumentOf(call, input);
  if (configuration === undefined) return undefined;
  const things = withChildren(entriesAt(configuration, section)).map((entry) => {
    const key = keyText(entry.key);
    const value = objectOf(`${call.address}.${output}["${key}"]`, (attribute) => {
      if (attribute === 'id')
        return entry.key.kind === 'string' && !entry.many ? opaque(key) : undefined;
      const isName = attribute === 'name' || attribute === 'display_name';
      return isName
        ? access(entry.value, string(output === 'identity_domains' ? 'display_name' : 'name'))
        : undefined;
    });
    return { ...entry, value };
  });
  return mapOf(things);
}

/** The entries of an optional section. */
export function entriesAt(parent: Value, key: string): readonly Entry[] {
  return armsAt(parent, key).flatMap(({ value, when }) =>
    value.failure && (value.failure.certain || parent.kind === 'map')
      ? []
      : under(when, entriesOf(value) ?? []),
  );
}

/** The alternatives for an optional attribute. A map that lacks it is not spelt out to say so. */
export function armsAt(parent: Value, key: string): readonly Arm[] {
  const lacks = (it: Value): boolean =>
    it.kind === 'map' &&
    !it.entries.has(key) &&
    [...it.entries.values()].every((entry) => knownText(entry.key) !== undefined);
  return armsOf(parent).flatMap(({ value, when }) =>
    lacks(value) ? [] : under(when, armsOf(access(value, string(key)))),
  );
}

export function withChildren(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [
    entry,
    ...(entry.many ? [] : withChildren(under(entry.when, entriesAt(entry.value, 'children')))),
  ]);
}
