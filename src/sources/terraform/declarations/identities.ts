import { symbol } from '../../../core/symbol.js';
import type {
  DeclaredGroup,
  DeclaredUser,
  IdentityRef,
  Tags,
} from '../../../core/tenancy/declarations.js';
import { parseMatchingRule } from '../../../core/language/parse.js';
import { access } from '../../hcl/access.js';
import { under, viableArms } from '../../hcl/values/choice.js';
import { isUsual } from '../../hcl/values/guards.js';
import { entriesOf, keyText } from '../../hcl/values/items.js';
import { nameOf } from '../../hcl/values/names.js';
import { piecesOf } from '../../hcl/values/text.js';
import { isEmpty, NULL, string, type Arm, type Entry, type Value } from '../../hcl/values/value.js';
import { assumptionsOf } from './assumptions.js';
import type { Collector } from './collector.js';
import { declarePolicy } from './policy.js';
import { awaitsItems, likeliest, originOf, textOf } from './text.js';
import type { Resource } from './types.js';

type Declare = (resource: Resource, collector: Collector) => void;

const OCI_TAGS = 'urnietfparamsscimschemasoracleidcsextension_oci_tags';

/** The resource types that bear on access. */
export const IDENTITY_TYPES = new Map(
  Object.entries<Declare>({
    oci_identity_policy: declarePolicy,
    oci_identity_compartment: declareCompartment,
    oci_identity_group: (it, to) => declareGroup('group', it, to),
    oci_identity_domains_group: (it, to) => declareGroup('group', it, to),
    oci_identity_dynamic_group: (it, to) => declareGroup('dynamic-group', it, to),
    oci_identity_domains_dynamic_resource_group: (it, to) => declareGroup('dynamic-group', it, to),
    oci_identity_user: declareUser,
    oci_identity_domains_user: declareUser,
    oci_identity_user_group_membership: declareMembership,
    oci_identity_tag_namespace: (it, to) => to.namespaces.set(text(it, 'id'), text(it, 'name')),
    oci_identity_tag: (it, to) =>
      to.tags.push({ namespace: text(it, 'tag_namespace_id'), key: text(it, 'name') }),
  }),
);

function declareCompartment(resource: Resource, collector: Collector): void {
  const given = resource.get('compartment_id');
  const parent = given && given.kind !== 'null' ? text(resource, 'compartment_id') : 'ROOT';
  const { origin, when } = resource;
  const own = { id: text(resource, 'id'), name: text(resource, 'name'), tags: tagsOf(resource) };
  collector.add({ compartments: [{ ...own, parent, origin, ...assumptionsOf(when) }] });
}

function declareGroup(kind: DeclaredGroup['kind'], resource: Resource, collector: Collector): void {
  const identity = identityOf(resource, 'display_name', collector);
  const group = { kind, ...identity, tags: tagsOf(resource), matchingRule: ruleOf(resource) };
  const { domain, name } = identity;
  const memberships = under(resource.when, itemsAt(resource.get('members'))).flatMap((member) => {
    const id = access(member.value, string('value'));
    const origin = member.value.origin ?? resource.origin;
    return referencesTo({ value: id, when: member.when }, collector).map((user) => ({
      user,
      group: { domain, name },
      origin,
    }));
  });
  const isPlaced = kind === 'dynamic-group' && resource.get('compartment_id') !== undefined;
  const place = isPlaced && { compartment: text(resource, 'compartment_id') };
  collector.add({ groups: [{ ...group, ...place }], memberships });
}

function declareUser(resource: Resource, collector: Collector): void {
  collector.add({ users: [identityOf(resource, 'user_name', collector)] });
}

function declareMembership({ get, when, origin }: Resource, collector: Collector): void {
  const side = (name: string): IdentityRef[] =>
    referencesTo({ value: get(name) ?? NULL, when }, collector);
  const groups = side('group_id');
  collector.add({
    memberships: side('user_id').flatMap((user) =>
      groups.map((group) => ({ user, group, origin })),
    ),
  });
}

/** A membership has no assumptions, so one that the defaults switch off is left out. */
function referencesTo({ value, when }: Arm, { names }: Collector): IdentityRef[] {
  return under(when, viableArms(value))
    .filter((arm) => isUsual(arm.when) !== false && arm.value.kind !== 'null')
    .map((arm) => {
      const name = names.get(nameOf(arm.value));
      return name ? { domain: 'Default', name: textOf(name) } : { id: textOf(arm.value) };
    });
}

/** A resource of an identity domain names the domain only by its endpoint. */
function identityOf(resource: Resource, domainNameKey: string, { names }: Collector): DeclaredUser {
  const { origin } = resource;
  const given = resource.get('idcs_endpoint');
  if (given === undefined)
    return { ids: [text(resource, 'id')], domain: 'Default', name: text(resource, 'name'), origin };
  const endpoint = likeliest(given) ?? given;
  const domain = names.get(nameOf(endpoint));
  return {
    ids: [text(resource, 'ocid'), text(resource, 'id')],
    domain: domain ? textOf(domain) : symbol(nameOf(endpoint).replaceAll('"', '')),
    name: text(resource, domainNameKey),
    origin,
  };
}

/** Where the repository leaves open which rule applies, any of them may. */
function ruleOf({ get, when, origin }: Resource): DeclaredGroup['matchingRule'] {
  const given = get('matching_rule') ?? NULL;
  const written = viableArms(given).filter(({ value }) => !isEmpty(value));
  const usual = likeliest(given);
  const values = usual && !isEmpty(usual) ? [usual] : written.map(({ value }) => value);
  const rules = values.map((value) => textOf(value, when)).filter((it) => !awaitsItems(it, when));
  const parsed = rules.filter((rule) => parseMatchingRule(rule).ok);
  const [first = rules[0]] = parsed;
  if (first === undefined) return undefined;
  const place = originOf(piecesOf(values[0] ?? NULL) ?? []) ?? origin;
  return { text: parsed.length > 1 ? `any {${parsed.join(', ')}}` : first, origin: place };
}

function tagsOf({ get }: Resource): Tags | undefined {
  const at = (value: Value, key: string): Value => access(value, string(key));
  const pairs = [
    ...itemsAt(get('defined_tags')).map(({ key, value }) => [keyText(key), textOf(value)]),
    ...itemsAt(get(OCI_TAGS))
      .flatMap(({ value }) => itemsAt(at(value, 'defined_tags')))
      .map(({ value }) => [
        `${textOf(at(value, 'namespace'))}.${textOf(at(value, 'key'))}`,
        textOf(at(value, 'value')),
      ]),
  ];
  return pairs.length === 0 ? undefined : Object.fromEntries(pairs);
}

function itemsAt(value: Value | undefined): Entry[] {
  const entries = value && !value.failure ? (entriesOf(value) ?? []) : [];
  return entries.filter(({ when }) => isUsual(when) !== false);
}

function text({ get, address, when }: Resource, name: string): string {
  const value = get(name);
  return value && (value.kind !== 'null' || value.setting)
    ? textOf(value, when)
    : symbol(`${address}.${name}`);
}
