import { InputError } from '../../../core/problem.js';
import type { Block } from '../../hcl/syntax/ast.js';
import { nameOf } from '../../hcl/values/names.js';
import { isEmpty, type Value } from '../../hcl/values/value.js';
import type { Outline } from '../../types.js';
import type { Module } from '../repository/modules.js';
import { argumentOf } from './copies.js';
import type { Run } from './types.js';
import { constantScope } from './variables.js';

/** Notes what a module declares. `prefix` is the address of its call and a dot; empty for the root. */
export function addToOutline({ outline }: Run, module: Module, prefix: string): void {
  const { blocks, moved } = module.contents();
  for (const [address, block] of blocks) {
    if (block.type !== 'output') outline.addresses.add(prefix + address);
  }
  for (const block of moved) {
    const [from, to] = ['from', 'to'].map((name) => {
      const value = constant(block, name);
      return value && prefix + nameOf(value).replaceAll('[0]', '');
    });
    if (from && to) outline.moves.push([from, to]);
  }
  if (prefix) return;
  outline.texts = [...module.files.values()].map(({ text }) => text);
  outline.hasDefault = (address) => {
    const block = blocks.get(address);
    const fallback = block && constant(block, 'default');
    return fallback !== undefined && !isEmpty(fallback);
  };
}

function constant(block: Block, name: string): Value | undefined {
  try {
    return argumentOf({ block, scope: constantScope() }, name);
  } catch (error) {
    // Whatever needs the value reports this.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Of one root, with each of its sets of variables. */
export function mergeOutlines(outlines: readonly Outline[]): Outline {
  return {
    ...(outlines[0] ?? emptyOutline()),
    addresses: new Set(outlines.flatMap(({ addresses }) => [...addresses])),
    moves: outlines.flatMap(({ moves }) => moves),
  };
}

export function emptyOutline(): Outline {
  return { addresses: new Set(), moves: [], texts: [], hasDefault: () => false };
}
