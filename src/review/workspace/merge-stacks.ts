import { remember } from '../../core/collections.js';
import { symbol, symbolsIn } from '../../core/symbol.js';
import { mergeDeclarations, type Declarations } from '../../core/tenancy/declarations.js';
import type { Stack } from '../../sources/types.js';

/**
 * Joins the stacks of one tenancy, for each side of a change. `${var.group}` in one stack is not
 * `${var.group}` in another, so an unknown that several use takes its stack's name.
 */
export function joinStacks(sides: readonly (readonly Stack[])[]): Declarations[] {
  const several = new Set(sides.flat().map(({ name }) => name)).size > 1;
  const users = new Map<string, Set<string>>();
  for (const { name, declarations } of several ? sides.flat() : []) {
    const note = (unknown: string): string => {
      remember(users, unknown, () => new Set()).add(name);
      return unknown;
    };
    renameUnknowns(declarations, note);
  }
  const shared = (unknown: string): boolean => (users.get(unknown)?.size ?? 0) > 1;
  const anyShared = [...users.keys()].some(shared);
  return sides.map((stacks) =>
    mergeDeclarations(
      stacks.map(({ name, declarations }) =>
        anyShared
          ? renameUnknowns(declarations, (unknown) =>
              shared(unknown) ? `${unknown} in ${name}` : unknown,
            )
          : declarations,
      ),
    ),
  );
}

/** Copies plain data with each symbol and each assumption renamed. */
function renameUnknowns<T>(data: T, rename: (name: string) => string): T {
  const copy = (value: unknown): unknown => {
    if (typeof value === 'string') {
      return [...new Set(symbolsIn(value))].reduce(
        (text, found) => text.replaceAll(found, () => symbol(rename(found.slice(2, -1)))),
        value,
      );
    }
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== 'object' || value === null || 'line' in value) return value;
    if ('holds' in value && 'name' in value) return { ...value, name: rename(String(value.name)) };
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]));
  };
  return copy(data) as T;
}
