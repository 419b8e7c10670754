import { hash } from 'node:crypto';
import { digest } from '../../../core/digest.js';
import { InputError, type Problem } from '../../../core/problem.js';
import { contentCache } from '../../content-cache.js';
import { decodeText } from '../../decode.js';
import { MAX_HCL_BYTES } from '../../hcl/limits.js';
import type { Body, Expression } from '../../hcl/syntax/ast.js';
import { outlineJson } from '../../hcl/syntax/json.js';
import { outline } from '../../hcl/syntax/outline.js';
import { parseTemplate } from '../../hcl/syntax/parse.js';
import { tokenize } from '../../hcl/syntax/tokens.js';
import { describeSize } from '../../limits.js';
import type { FileTree, TreeEntry } from '../../types.js';

export const VAR_FILE = /\.tfvars(?:\.json)?$/;

/** A file, parsed no sooner than it has to be. */
export class SourceFile {
  #outline?: { body: Body; problem?: Problem };
  #template?: Expression;
  #fingerprint?: string;
  #identity?: string;

  /** A file that is `refused` has a digest in place of its text. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly refused?: Problem,
  ) {}

  /** Empty if the file has a `problem`. */
  get body(): Body {
    return this.#outlined().body;
  }

  get problem(): Problem | undefined {
    return this.#outlined().problem;
  }

  /** The same only for the same text at the same path. */
  get identity(): string {
    return (this.#identity ??= digest([this.path, hash('sha256', this.text), this.refused]));
  }

  /** Comments and layout do not count. */
  get fingerprint(): string {
    return (this.#fingerprint ??= digest(this.#words()));
  }

  template(): Expression {
    return (this.#template ??= parseTemplate(this.text, { file: this.path, line: 1 }));
  }

  #outlined(): { body: Body; problem?: Problem } {
    try {
      return (this.#outline ??= { body: this.#parse() });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const body = { attributes: new Map(), blocks: [] };
      return (this.#outline = { body, problem: error.problems[0] });
    }
  }

  #parse(): Body {
    const { text, path, refused } = this;
    if (refused) throw new InputError(refused);
    if (!path.endsWith('.json')) return outline(text, path);
    return outlineJson(text, path, VAR_FILE.test(path) ? 'values' : 'module');
  }

  #words(): string {
    if (!/\.(?:tf|tofu|tfvars)$/.test(this.path) || this.problem) return this.text;
    const tokens = tokenize(this.text, { file: this.path, line: 1 });
    return Array.from(tokens, ({ text }) => text).join('\0');
  }
}

const cached = contentCache<SourceFile>();

export async function readSourceFile(tree: FileTree, entry: TreeEntry): Promise<SourceFile> {
  const { path, id, size = 0 } = entry;
  if (id !== undefined && size > MAX_HCL_BYTES) return tooLarge(path, id);
  const bytes = await tree.read(path);
  if (bytes.length > MAX_HCL_BYTES) return tooLarge(path, hash('sha256', bytes));
  return cached(path, bytes, () => new SourceFile(path, decodeText(bytes)));
}

function tooLarge(file: string, content: string): SourceFile {
  const message = `This file is larger than the limit of ${describeSize(MAX_HCL_BYTES)}.`;
  return new SourceFile(file, content, { message, hint: 'Split it.', file, line: 1 });
}
