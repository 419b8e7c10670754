// The parts of a message such as "`Ops` can manage `buckets` in `Apps/Prod`".
import { formatAction } from '../core/language/format.js';
import { ANY_TENANCY, ROOT } from '../core/tenancy/compartment-tree.js';
import { ANY_TENANCY_ALIAS, shortPrincipal } from '../core/tenancy/principal-key.js';
import type { Compartment, Grant, Grantee } from '../core/tenancy/types.js';

const NAMED = 3;

/** A backtick in a name would end the span early. */
export function cite(name: string): string {
  return `\`${name.replaceAll('`', 'ˋ')}\``;
}

/** `a`, `a and b`, `a, b, c and 2 more` */
export function listOf(items: readonly string[]): string {
  const shown =
    items.length > NAMED + 1 ? [...items.slice(0, NAMED), `${items.length - NAMED} more`] : items;
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
}

export function countOf(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function describeGrantee({ key, tenancy }: Pick<Grantee, 'key' | 'tenancy'>): string {
  if (tenancy === undefined) return cite(shortPrincipal(key));
  const own = cite(shortPrincipal(key.slice(0, -` of ${tenancy}`.length)));
  return `${own} of ${tenancy === ANY_TENANCY_ALIAS ? 'any tenancy' : `tenancy ${cite(tenancy)}`}`;
}

export function describePlace({ path }: Compartment): string {
  if (path === ROOT) return 'the tenancy';
  if (path === ANY_TENANCY) return 'any other tenancy';
  const below = cite(path.slice(path.indexOf('/') + 1));
  return path.startsWith(ANY_TENANCY) ? `the other tenancy ${below}` : below;
}

/** Follows "can". */
export function describeAccess({ action, scope }: Pick<Grant, 'action' | 'scope'>): string {
  const place = `in ${describePlace(scope)}`;
  if (action.kind === 'verb') return `${action.verb} ${cite(action.type)} ${place}`;
  if (action.kind === 'permissions') return `use ${listOf(action.permissions.map(cite))} ${place}`;
  return `${cite(formatAction(action))} ${place}`;
}
