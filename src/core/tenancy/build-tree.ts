import { groupBy } from '../collections.js';
import { hasSymbol, splitOutsideSymbols } from '../symbol.js';
import { CompartmentTree, contains, isOcid, newCompartment, ROOT } from './compartment-tree.js';
import type { Declarations, DeclaredCompartment } from './declarations.js';
import type { Snapshot } from './snapshot.js';
import { flattenTags, replaceTags } from './tags.js';
import type { Compartment, Tenancy } from './types.js';

interface Draft {
  root: Compartment;
  nodes: Map<string, Compartment>;
  references: Map<string, Compartment>;
  pending: Map<string, DeclaredCompartment[]>;
  /** What each declared id stood for before the change. */
  before: Map<string, { id: string; declared: DeclaredCompartment }>;
  /** The compartments that keep their declared id across the change. */
  kept: Set<string>;
  placed: Set<Compartment>;
}

/** The snapshot's compartments with the declared ones created, moved, renamed and retagged. */
export function buildTree(
  snapshot: Snapshot | undefined,
  declared: Declarations,
  previous?: Tenancy,
): CompartmentTree {
  const draft = capturedDraft(snapshot);
  const { root, references } = draft;
  for (const id of declared.rootIds) references.set(id.toLowerCase(), root);
  root.ocid ??= declared.rootIds[0];
  draft.pending = groupBy(declared.compartments, ({ id }) => id.toLowerCase());
  for (const old of previous?.declared.compartments ?? []) {
    const key = old.id.toLowerCase();
    const id = previous?.tree.references.get(key)?.id;
    if (id === undefined || draft.before.has(key)) continue;
    draft.before.set(key, { id, declared: old });
    if (draft.pending.has(key)) draft.kept.add(id);
  }
  for (const key of draft.pending.keys()) place(key, draft);
  for (const { id } of draft.before.values()) {
    const node = draft.nodes.get(id);
    if (node && !draft.placed.has(node)) node.removed = true;
  }
  const children = groupBy(draft.nodes.values(), (node) => node.parent);
  const walk = (node: Compartment): Compartment[] => {
    if (node.parent) node.path = `${node.parent.path}/${node.name}`;
    return [node, ...(children.get(node) ?? []).flatMap(walk)];
  };
  return new CompartmentTree(root, walk(root), references);
}

function capturedDraft(snapshot: Snapshot | undefined): Draft {
  const closed = snapshot?.compartments !== undefined;
  const root: Compartment = { ...newCompartment(ROOT), known: true, closed };
  const nodes = new Map([[root.id, root]]);
  const references = new Map<string, Compartment>();
  if (snapshot) {
    root.ocid = snapshot.tenancy.id;
    root.tags = flattenTags(snapshot.tenancy.defined_tags);
    references.set(root.ocid.toLowerCase(), root);
  }
  const rows = (snapshot?.compartments ?? []).filter(({ id }) => id !== root.ocid);
  for (const { id, name, defined_tags } of rows) {
    const tags = flattenTags(defined_tags);
    const node = {
      ...newCompartment(name),
      id: capturedId(id),
      ocid: id,
      tags,
      known: true,
      closed,
    };
    nodes.set(node.id, node);
    references.set(id.toLowerCase(), node);
  }
  for (const { id, parent_id } of rows) {
    const node = nodes.get(`#${id}`);
    if (node) node.parent = nodes.get(`#${parent_id}`) ?? root;
  }
  const empty = { pending: new Map(), before: new Map() };
  return { root, nodes, references, ...empty, kept: new Set(), placed: new Set() };
}

/** Places the compartments declared with one id, after their parents. */
function place(key: string, draft: Draft): void {
  const declarations = draft.pending.get(key) ?? [];
  draft.pending.delete(key);
  declarations.forEach((declared, index) => {
    const parent = resolve(declared.parent, draft);
    const before = index === 0 ? draft.before.get(key) : undefined;
    const node =
      existing(declared, parent, before?.id, draft) ??
      add(declared.name, parent, draft, before?.id);
    if (!contains(node, parent)) node.parent = parent;
    node.name = declared.name;
    node.tags = replaceTags(node.tags, before?.declared.tags, declared.tags);
    node.ocid ??= hasSymbol(declared.id) || isOcid(declared.id) ? declared.id : undefined;
    node.origin = declared.origin;
    node.known = node.closed = true;
    node.floating = hasSymbol(declared.name);
    draft.placed.add(node);
    if (index === 0) draft.references.set(key, node);
  });
}

function existing(
  declared: DeclaredCompartment,
  parent: Compartment,
  formerId: string | undefined,
  draft: Draft,
): Compartment | undefined {
  const byId = draft.references.get(declared.id.toLowerCase());
  if (byId && byId !== draft.root && !draft.placed.has(byId)) return byId;
  const sibling = childNamed(parent, declared.name, draft);
  const leaving = sibling && draft.kept.has(sibling.id) && !draft.placed.has(sibling);
  if (sibling && (sibling.id === formerId || !leaving)) return sibling;
  return formerId === undefined ? undefined : draft.nodes.get(formerId);
}

function childNamed(parent: Compartment, name: string, draft: Draft): Compartment | undefined {
  const wanted = name.toLowerCase();
  for (const node of draft.nodes.values()) {
    if (node.parent === parent && node.name.toLowerCase() === wanted) return node;
  }
  return undefined;
}

function add(name: string, parent: Compartment, draft: Draft, formerId?: string): Compartment {
  const node = newCompartment(name, parent);
  if (formerId !== undefined) node.id = formerId;
  else while (draft.nodes.has(node.id) || draft.kept.has(node.id)) node.id += '+';
  draft.nodes.set(node.id, node);
  return node;
}

function resolve(reference: string, draft: Draft): Compartment {
  const key = reference.toLowerCase();
  place(key, draft);
  const known = draft.references.get(key);
  if (known) return known;
  const [top = '', ...rest] = splitOutsideSymbols(reference, '/').filter((name) => name !== '');
  const isPath = top.toUpperCase() === ROOT;
  return (isPath ? rest : [reference]).reduce((parent, name) => {
    const found = childNamed(parent, name, draft);
    if (found) return found;
    const node = add(name, parent, draft);
    node.floating = !isPath || hasSymbol(name);
    if (!isPath) node.ocid = name;
    return node;
  }, draft.root);
}

/**
 * Ids are compared at each step up the tree, and OCIDs are long and start alike. The engine keeps
 * one copy of a property's name, and compares two such by address.
 */
function capturedId(ocid: string): string {
  const [id = ''] = Object.keys({ [`#${ocid}`]: true });
  return id;
}
