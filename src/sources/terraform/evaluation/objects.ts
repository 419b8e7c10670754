// What a reference to a resource or a data source gives: its arguments, and symbols for the rest.
import { remember, unique } from '../../../core/collections.js';
import { descend } from '../../hcl/limits.js';
import { elementsOf } from '../../hcl/loops.js';
import { withNames } from '../../hcl/scope.js';
import { constantText } from '../../hcl/syntax/ast.js';
import { nonEmpty } from '../../hcl/values/items.js';
import { nameOf, shortDigest, shorten } from '../../hcl/values/names.js';
import { knownText } from '../../hcl/values/text.js';
import { ALWAYS, map, opaque, unknown, type Item, type Value } from '../../hcl/values/value.js';
import { isTenancyName } from '../declarations/tenancy.js';
import { typeOf } from '../repository/module.js';
import { argumentOf } from './copies.js';
import type { Copy, Instance } from './types.js';

type Scoped = Pick<Copy, 'block' | 'scope'>;

export const META_ARGUMENTS = new Set([
  'count',
  'for_each',
  'depends_on',
  'provider',
  'providers',
  'lifecycle',
  'source',
  'version',
]);
const IDS = new Set(['id', 'ocid', 'url']);

/** The data sources that find things by name, with the attribute that lists what they found. */
const SEARCH = /^oci_identity_(groups|dynamic_groups|users|compartments|domains)$/;

export function resourceObject(copy: Copy, { run }: Instance): Value {
  return objectOf(copy.address, (key) => {
    const written = descend(copy.block.origin, () => settingOf(copy, key));
    if (written) return written;
    const computed = computedAttribute(`${copy.address}.${key}`, key);
    if (key === 'url' && copy.block.labels[0] === 'oci_identity_domain') {
      run.names.set(nameOf(computed), settingOf(copy, 'display_name') ?? computed);
    }
    return computed;
  });
}

/** What a data source finds depends on its arguments, so their digest is part of its symbols. */
export function dataObject(copy: Copy, { run }: Instance): Value {
  const [type = ''] = copy.block.labels;
  return objectOf(copy.address, (key) => {
    const settings = settingsOf(copy);
    const echoed = settings.get(
      type === 'oci_identity_tenancy' && key === 'id' ? 'tenancy_id' : key,
    );
    if (echoed) return echoed;
    const name = `${copy.address}.${key}${argumentsTag(settings)}`;
    const sought = key === SEARCH.exec(type)?.[1] ? soughtName(settings) : undefined;
    if (sought === undefined) {
      const domain = type === 'oci_identity_domain' && settings.get('domain_id');
      const named = domain && run.names.get(nameOf(domain));
      if (named && key === 'url') run.names.set(name, named);
      return computedAttribute(name, key);
    }
    const found = objectOf(`${name}[0]`, (attribute) => {
      if (attribute === 'name' || attribute === 'display_name') return sought;
      if (IDS.has(attribute)) run.names.set(`${name}[0].${attribute}`, sought);
      return computedAttribute(`${name}[0].${attribute}`, attribute);
    });
    return {
      kind: 'list',
      items: [{ value: found, when: [nonEmpty(`length(${name})`)], many: true }],
    };
  });
}

/** `#` and a digest of the arguments; nothing if they only name the tenancy. */
export function argumentsTag(settings: ReadonlyMap<string, Value>): string {
  const telling = [...settings].filter(([, value]) => !isTenancyName(nameOf(value)));
  return telling.length === 0 ? '' : `#${shortDigest(nameOf(map(telling)))}`;
}

export function objectOf(name: string, attribute: (key: string) => Value | undefined): Value {
  const known = new Map<string, { value?: Value }>();
  const member = (key: string): Value | undefined =>
    /^[\w-]+$/.test(key)
      ? remember(known, key, () => ({ value: attribute(key) })).value
      : undefined;
  return { ...unknown(name), member };
}

/** An argument, or the nested blocks of a type as a list of objects. */
export function settingOf(scoped: Scoped, name: string): Value | undefined {
  const blocks = scoped.block.blocks.filter((block) => typeOf(block) === name);
  if (blocks.length === 0) return argumentOf(scoped, name);
  return {
    kind: 'list',
    items: blocks.flatMap((block) => nestedItems({ ...scoped, block }, name)),
  };
}

/** All that a block says, but for the meta-arguments. */
export function settingsOf(scoped: Scoped): Map<string, Value> {
  const { attributes, blocks } = scoped.block;
  const names = unique([...attributes.keys(), ...blocks.map(typeOf)]).filter(
    (it) => !META_ARGUMENTS.has(it),
  );
  return new Map(names.map((name) => [name, settingOf(scoped, name) as Value]));
}

function nestedItems(scoped: Scoped, name: string): Item[] {
  const { block, scope } = scoped;
  if (block.type !== 'dynamic')
    return [{ value: { ...map(settingsOf(scoped)), origin: block.origin }, when: ALWAYS }];
  const content = block.blocks.find(({ type }) => type === 'content');
  const collection = argumentOf(scoped, 'for_each');
  if (!content || !collection) return [];
  const alias = block.attributes.get('iterator')?.expression();
  const iterator = alias?.kind === 'name' ? alias.name : (constantText(alias) ?? name);
  return elementsOf(collection).flatMap(({ key, value, when, many }) => {
    const inner = withNames(scope, { [iterator]: map(Object.entries({ key, value })) });
    return nestedItems({ block: content, scope: inner }, name).map((it) => ({ ...it, when, many }));
  });
}

function computedAttribute(name: string, key: string): Value {
  return IDS.has(key) ? opaque(name) : unknown(shorten(name));
}

function soughtName(settings: ReadonlyMap<string, Value>): Value | undefined {
  const filters = settings.get('filter');
  const [filter] = filters?.kind === 'list' ? filters.items : [];
  const at = (key: string): Value | undefined =>
    filter?.value.kind === 'map' ? filter.value.entries.get(key)?.value : undefined;
  const [field, values] = [at('name'), at('values')];
  const byName = field && /^(?:display_)?name$/.test(knownText(field) ?? '') && !at('regex');
  const filtered =
    byName && values?.kind === 'list' && values.items.length === 1
      ? values.items[0]?.value
      : undefined;
  return settings.get('name') ?? settings.get('display_name') ?? filtered;
}
