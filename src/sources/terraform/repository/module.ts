import { groupBy } from '../../../core/collections.js';
import type { Problem } from '../../../core/problem.js';
import type { Attribute, Block } from '../../hcl/syntax/ast.js';
import type { SourceFile } from './source-file.js';

export const MODULE_FILE = /(?:^|\/)[^./][^/]*\.(?:tf|tofu)(?:\.json)?$/;
const OVERRIDE_FILE = /(?:^|[/_])override\.(?:tf|tofu)(?:\.json)?$/;

/** What Terraform reads of a folder, under the names that it has there. */
export type ModuleFiles = ReadonlyMap<string, SourceFile>;

/** A module's blocks by address: `var.x`, `output.x`, `module.x`, `data.type.x`, `type.x`. */
export interface Contents {
  blocks: Map<string, Block>;
  locals: Map<string, Attribute>;
  providers: Block[];
  moved: Block[];
  /** Definitions whose name is taken. Nothing can refer to them. */
  duplicates: { problem: Problem; files: string[] }[];
}

/** Folders of examples repeat their module calls, which are all read. These cannot be. */
const MATTERS_TWICE = /^(?:local\.|var\.|oci_identity_)/;

const PREFIXES: Record<string, string> = {
  resource: '',
  data: 'data.',
  variable: 'var.',
  output: 'output.',
  module: 'module.',
};

export function contentsOf(files: ReadonlyMap<string, Pick<SourceFile, 'body'>>): Contents {
  const contents: Contents = {
    blocks: new Map(),
    locals: new Map(),
    providers: [],
    moved: [],
    duplicates: [],
  };
  const define = <T extends Block | Attribute>(
    into: Map<string, T>,
    name: string,
    it: T,
    merge?: (old: T) => T,
  ): void => {
    const old = into.get(name);
    if (old && !merge && MATTERS_TWICE.test(name)) {
      const message = `\`${name}\` is already defined in ${old.origin.file}.`;
      const problem = { message, hint: 'Remove or rename one.', ...it.origin };
      contents.duplicates.push({ problem, files: [old.origin.file, it.origin.file] });
    }
    if (!old || merge) into.set(name, old && merge ? merge(old) : it);
    else into.set(`${name}~${into.size}`, it);
  };
  const byRole = groupBy(files, ([name]) => OVERRIDE_FILE.test(name));
  for (const overrides of [false, true]) {
    for (const block of (byRole.get(overrides) ?? []).flatMap(([, file]) => file.body.blocks)) {
      if (block.type === 'provider') contents.providers.push(block);
      if (block.type === 'moved') contents.moved.push(block);
      if (block.type === 'locals') {
        for (const [name, it] of block.attributes) {
          define(contents.locals, `local.${name}`, it, overrides ? () => it : undefined);
        }
      }
      if (!Object.hasOwn(PREFIXES, block.type)) continue;
      const address = PREFIXES[block.type] + block.labels.join('.');
      define(
        contents.blocks,
        address,
        block,
        overrides ? (old) => override(old, block) : undefined,
      );
    }
  }
  return contents;
}

/** The nested blocks of a type that is not overridden stay. */
function override(base: Block, changes: Block): Block {
  const replaced = new Set(changes.blocks.map(typeOf));
  return {
    ...base,
    attributes: new Map([...base.attributes, ...changes.attributes]),
    blocks: [...base.blocks.filter((block) => !replaced.has(typeOf(block))), ...changes.blocks],
  };
}

/** `dynamic "x"` is of type `x`. */
export function typeOf({ type, labels }: Block): string {
  return type === 'dynamic' ? (labels[0] ?? type) : type;
}
