import { evaluate } from '../../hcl/evaluate.js';
import { callWith } from '../../hcl/functions/call.js';
import { nonEmpty } from '../../hcl/values/items.js';
import { nameOf } from '../../hcl/values/names.js';
import { knownText } from '../../hcl/values/text.js';
import { list, map, NULL, string, type Value } from '../../hcl/values/value.js';
import { argumentsTag, computedAttribute, IDS, objectOf, settingsOf } from './objects.js';
import type { Copy, Instance } from './types.js';

/** The data sources that find things by name, with the attribute that lists what they found. */
const SEARCH = /^oci_identity_(groups|dynamic_groups|users|compartments|domains)$/;

/** The attributes that are a function of the arguments and the repository's files. */
const DERIVED = new Map([
  ['local_file.content', { call: 'file', args: ['filename'] }],
  ['template_file.rendered', { call: 'templatestring', args: ['template', 'vars'] }],
]);

/** What a data source finds depends on its arguments, so their digest is part of its symbols. */
export function dataObject(copy: Copy, { run }: Instance): Value {
  const [type = ''] = copy.block.labels;
  return objectOf(copy.address, (key) => {
    const settings = settingsOf(copy);
    const echoed = settings.get(
      type === 'oci_identity_tenancy' && key === 'id' ? 'tenancy_id' : key,
    );
    if (echoed) return echoed;
    const derived = DERIVED.get(`${type}.${key}`);
    if (derived) {
      const args = derived.args.map((argument) => settings.get(argument) ?? map([]));
      return callWith(derived.call, args, copy.scope, evaluate);
    }
    if (type === 'external')
      settings.set('scripts', scriptsOf(settings.get('program') ?? NULL, copy.scope));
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

/** What `external` runs is not executed, but a change to it must change the symbols. */
function scriptsOf(program: Value, { files }: Copy['scope']): Value {
  const words = program.kind === 'list' ? program.items.map(({ value }) => knownText(value)) : [];
  return list(words.map((word) => string((word && files.read(word)?.text) ?? '')));
}
