// What a reference to a resource gives: its arguments, and symbols for the rest.
import { remember, unique } from '../../../core/collections.js';
import { descend } from '../../hcl/limits.js';
import { elementsOf } from '../../hcl/loops.js';
import { withNames } from '../../hcl/scope.js';
import { constantText } from '../../hcl/syntax/ast.js';
import { nameOf, shortDigest, shorten } from '../../hcl/values/names.js';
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
export const IDS = new Set(['id', 'ocid', 'url']);

/** What an author can put into a random value. */
const RANDOM_SEEDS = ['prefix', 'input'];

export function resourceObject(copy: Copy, { run }: Instance): Value {
  return objectOf(copy.address, (key) => {
    const [type = ''] = copy.block.labels;
    const setting = (name: string): Value | undefined =>
      descend(copy.block.origin, () => settingOf(copy, name));
    const written = setting(type === 'terraform_data' && key === 'output' ? 'input' : key);
    if (written) return written;
    const seeds = type.startsWith('random_') ? RANDOM_SEEDS : [];
    const tag = argumentsTag(
      new Map(
        seeds.flatMap((name) => {
          const value = setting(name);
          return value ? [[name, value]] : [];
        }),
      ),
    );
    const computed = computedAttribute(`${copy.address}.${key}${tag}`, key);
    if (key === 'url' && type === 'oci_identity_domain') {
      run.names.set(nameOf(computed), settingOf(copy, 'display_name') ?? computed);
    }
    return computed;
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

export function computedAttribute(name: string, key: string): Value {
  return IDS.has(key) ? opaque(name) : unknown(shorten(name));
}
