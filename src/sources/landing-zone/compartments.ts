import { hasSymbol, symbol } from '../../core/symbol.js';
import type { CompartmentRef, DeclaredCompartment, Tags } from '../../core/tenancy/declarations.js';
import { entriesOf, field, placeOf, report, sectionsOf, textOf, type Part } from './part.js';

/**
 * A key is a symbol. So it is the `id` of a compartment wherever that is declared, and an unknown
 * compartment where it is not.
 */
export function keyRef(key: string): string {
  return hasSymbol(key) ? key : symbol(key);
}

/** What a `compartment_id` or a `parent_id` refers to; the root if there is none. */
export function compartmentRef(part: Part, root: Part): CompartmentRef {
  const text = textOf(part);
  if (text === undefined || text.toUpperCase() === 'TENANCY-ROOT') return 'ROOT';
  if (text.startsWith('ocid1.')) return text;
  return textOf(field(field(field(root, 'compartments_dependency'), text), 'id')) ?? keyRef(text);
}

export function readCompartments(root: Part): DeclaredCompartment[] {
  const configuration = field(root, 'compartments_configuration');
  const derivesKeys = textOf(field(root, 'derive_keys_from_hierarchy')) === 'true';

  const read = (key: string, entry: Part, parent: CompartmentRef): DeclaredCompartment[] => {
    const id = keyRef(key);
    const children = sectionsOf(field(entry, 'children')).flatMap(([childKey, child]) =>
      read(derivesKeys ? `${key}-${childKey}` : childKey, child, id),
    );
    const tags = tagsOf(entry, configuration);
    return [{ id, name: nameOf(key, entry), parent, tags, origin: placeOf(entry) }, ...children];
  };

  return sectionsOf(field(configuration, 'compartments')).flatMap(([key, entry]) => {
    const own = field(entry, 'parent_id', 'parent_ocid');
    const fallback = field(configuration, 'default_parent_id', 'default_parent_ocid');
    return read(key, entry, compartmentRef(own.value === undefined ? fallback : own, root));
  });
}

/** An entry's own defined tags replace the configuration's defaults; they do not add to them. */
export function tagsOf(entry: Part, configuration: Part): Tags | undefined {
  const own = field(entry, 'defined_tags');
  const tags = own.value === undefined ? field(configuration, 'default_defined_tags') : own;
  const pairs = entriesOf(tags).map(([name, value]) => [name, textOf(value) ?? '']);
  return pairs.length === 0 ? undefined : Object.fromEntries(pairs);
}

export function nameOf(key: string, entry: Part, nameKey = 'name'): string {
  const name = textOf(field(entry, nameKey));
  if (name !== undefined) return name;
  report(entry, { kind: 'file', message: `\`${key}\` has no \`${nameKey}\`.`, hint: 'Add it.' });
  return key;
}
