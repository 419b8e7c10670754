import { posix } from 'node:path';
import type { InTenancy } from '../../review/types.js';
import { code, detail, join, some, styled, type Inline } from '../document.js';

const ROOT_STACK = '.';

export function stackName(name: string): Inline {
  return name === ROOT_STACK ? '(root)' : code(name);
}

/**
 * The stacks that an item is about. One alone is named only if there are several, and neither is it
 * the repository's root nor do the item's files give it away.
 */
export function stacksNote(
  { tenancy, also_in = [] }: Partial<InTenancy>,
  files: readonly (string | undefined)[],
  several: boolean,
): Inline {
  if (!tenancy) return undefined;
  if (also_in.length > 0)
    return styled('muted', 'stacks ', some([tenancy, ...also_in].map(stackName), 2));
  const folder = posix.join(tenancy, '/');
  const own = (file?: string): boolean => `${file}/`.startsWith(folder);
  const plain = tenancy === ROOT_STACK || (files.length > 0 && files.every(own));
  return several && !plain && styled('muted', 'stack ', code(tenancy));
}

/** For long tables, where the same list of stacks would fill every row. */
export function briefStacksNote(
  item: Partial<InTenancy>,
  file: string | undefined,
  several: boolean,
): Inline {
  const { tenancy = '', also_in = [] } = item;
  if (also_in.length === 0) return stacksNote(item, [file], several);
  const label = `in ${also_in.length + 1} stacks`;
  return detail(label, join([tenancy, ...also_in].map(stackName), ', '), styled('muted', label));
}
