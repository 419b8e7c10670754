// A landing zone is deployed in layers: one folder creates compartments and domains, and others
// refer to them by key.
import { groupBy, remember, unique } from '../../core/collections.js';
import type {
  Declarations,
  DeclaredCompartment,
  IdentityRef,
} from '../../core/tenancy/declarations.js';
import { compartmentRefsOf, isSymbol } from '../readers/roots.js';
import type { Stack } from '../types.js';
import type { Domains } from './groups.js';

export interface KeyedStack extends Stack {
  domains: Domains;
}

interface Definition {
  stack: Stack;
  compartment: DeclaredCompartment;
}

interface Atlas {
  all: Definition[];
  /** The definition that a stack means by a key, if that is beyond doubt. */
  find(key: string, from: Stack): Definition | undefined;
  /** The names from the top down, after `ROOT` or whatever unknown holds the top. */
  pathOf(definition: Definition): string;
}

/** Gives each stack the compartments and the domain names that it refers to in others. */
export function borrowKeys(stacks: readonly KeyedStack[]): Stack[] {
  const atlas = mapCompartments(stacks);
  return stacks.map((stack) => {
    const { name, directory, declarations } = stack;
    const compartments = [...borrowCompartments(stack, atlas), ...declarations.compartments];
    const parents = new Set(compartments.map(({ parent }) => parent));
    const rootIds = stacks
      .flatMap((other) => other.declarations.rootIds)
      .filter((id) => parents.has(id));
    return {
      name,
      directory,
      declarations: {
        ...withDomainNames(stack, stacks),
        compartments,
        rootIds: unique([...declarations.rootIds, ...rootIds]),
      },
    };
  });
}

function mapCompartments(stacks: readonly Stack[]): Atlas {
  const all = stacks.flatMap((stack) =>
    stack.declarations.compartments
      .filter(({ id }) => isSymbol(id))
      .map((compartment) => ({ stack, compartment })),
  );
  const byKey = groupBy(all, ({ compartment }) => compartment.id);
  const rootIds = new Set(stacks.flatMap(({ declarations }) => declarations.rootIds));
  const paths = new Map<Definition, string>();

  const find: Atlas['find'] = (key, from) => nearestAgreed(byKey.get(key) ?? [], from, pathOf);
  const pathOf: Atlas['pathOf'] = (definition) =>
    remember(paths, definition, () => {
      const { id, name, parent } = definition.compartment;
      // Ends a loop of parents.
      paths.set(definition, id);
      const above = find(parent, definition.stack);
      return `${above ? pathOf(above) : rootIds.has(parent) ? 'ROOT' : parent}/${name}`;
    });
  return { all, find, pathOf };
}

/**
 * The compartments that a stack refers to, those above them, and the rest of their trees. A path
 * to a child that is not declared is an error, so children that third folders add come too, if a
 * statement names them.
 */
function borrowCompartments(stack: Stack, atlas: Atlas): DeclaredCompartment[] {
  const taken = new Set(stack.declarations.compartments.map(({ id }) => id));
  const borrowed = new Map<string, DeclaredCompartment>();
  const lenders = new Set<Stack>();

  const borrow = (key: string, from: Stack): void => {
    const definition = taken.has(key) ? undefined : atlas.find(key, from);
    if (definition === undefined) return;
    taken.add(key);
    lenders.add(definition.stack);
    borrow(definition.compartment.parent, definition.stack);
    borrowed.set(atlas.pathOf(definition), definition.compartment);
  };
  for (const ref of compartmentRefsOf(stack.declarations)) borrow(ref, stack);
  if (borrowed.size === 0) return [];

  const words = wordsOf(stack.declarations);
  const own = new Set(atlas.all.filter((known) => known.stack === stack).map(atlas.pathOf));
  const relatives = atlas.all
    .filter((known) => lenders.has(known.stack) || words.has(known.compartment.name.toLowerCase()))
    .map((known) => ({
      ...known,
      path: atlas.pathOf(known),
      lent: Number(lenders.has(known.stack)),
    }))
    .sort((a, b) => a.path.length - b.path.length || b.lent - a.lent);
  for (const { compartment, path } of relatives) {
    const parent = borrowed.get(path.slice(0, -compartment.name.length - 1));
    if (!parent || taken.has(compartment.id) || borrowed.has(path) || own.has(path)) continue;
    taken.add(compartment.id);
    borrowed.set(path, { ...compartment, parent: parent.id });
  }
  return [...borrowed.values()];
}

function wordsOf({ policies }: Declarations): Set<string> {
  const texts = policies.flatMap(({ statements }) => statements.map(({ text }) => text));
  return new Set(texts.flatMap((text) => text.toLowerCase().split(/[\s:'"]+/)));
}

function withDomainNames(stack: Stack, stacks: readonly KeyedStack[]): Declarations {
  const names = new Map<string, string>();
  const nameOf = (key: string): string =>
    remember(names, key, () => {
      const definitions = stacks.flatMap((other) => {
        const name = other.domains.get(key);
        return name === undefined ? [] : { stack: other, name };
      });
      return nearestAgreed(definitions, stack, ({ name }) => name)?.name ?? key;
    });
  const named = <T extends IdentityRef>(ref: T): T =>
    'domain' in ref ? { ...ref, domain: nameOf(ref.domain) } : ref;
  const { groups, memberships } = stack.declarations;
  return {
    ...stack.declarations,
    groups: groups.map(named),
    memberships: memberships.map((one) => ({
      ...one,
      user: named(one.user),
      group: named(one.group),
    })),
  };
}

/** The first of the nearest definitions, if they all mean the same. */
function nearestAgreed<T extends { stack: Stack }>(
  definitions: readonly T[],
  from: Stack,
  meaningOf: (definition: T) => string,
): T | undefined {
  const byNearness = groupBy(definitions, ({ stack }) => nearness(stack, from));
  const nearest = byNearness.get(Math.max(...byNearness.keys())) ?? [];
  return unique(nearest.map(meaningOf)).length === 1 ? nearest[0] : undefined;
}

/** How many leading folders two stacks share; in one folder, also words of their files' names. */
function nearness(a: Stack, b: Stack): number {
  if (a === b) return Infinity;
  const steps = ({ directory, name }: Stack): string[] => [
    ...directory.split('/'),
    '/',
    ...name.slice(name.lastIndexOf('/') + 1).split(/[_.-]/),
  ];
  const theirs = steps(b);
  const parting = steps(a).findIndex((step, index) => step !== theirs[index]);
  return parting < 0 ? theirs.length : parting;
}
