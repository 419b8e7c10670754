import { remember } from '../../../core/collections.js';
import { digest } from '../../../core/digest.js';
import { access } from '../../hcl/access.js';
import { evaluate } from '../../hcl/evaluate.js';
import { HclParser as T } from '../../hcl/generated/HclParser.js';
import { descend, spend } from '../../hcl/limits.js';
import type { Scope } from '../../hcl/scope.js';
import type { Attribute } from '../../hcl/syntax/ast.js';
import { tokenize } from '../../hcl/syntax/tokens.js';
import { nameOf } from '../../hcl/values/names.js';
import { string } from '../../hcl/values/value.js';
import type { Instance } from '../evaluation/types.js';

/** Pairs of tokens that read a file, or refer to something other than with plain dots. */
const NEEDS_EVALUATION =
  /^(?:(?:template)?file\w* \(|(?:local|var|module|data|each) \[|\. [A-Za-z_])/;
const LAYOUT = new Set([T.NEWLINE, T.COMMA, T.EOF]);

const localDigests = new WeakMap<Instance, Map<string, string>>();

/**
 * A digest of an input and all that it refers to. Locals are followed by their tokens and not
 * evaluated: in a landing zone, the inputs of the network modules cost more than all the policies.
 */
export function inputDigest(attribute: Attribute, scope: Scope, instance: Instance): string {
  const { text, origin } = attribute;
  const evaluated = (): string => nameOf(evaluate(attribute.expression(), scope));
  if (text === undefined) return evaluated();
  const words: string[][] = [];
  let inReference = false;
  for (const { type, text: word } of tokenize(text, origin)) {
    const previous = words.at(-1);
    const mayPair = type === T.LPAREN || type === T.LBRACKET || type === T.NAME;
    if (mayPair && NEEDS_EVALUATION.test(`${previous?.join('.')} ${word}`)) return evaluated();
    if (inReference && type === T.ATTRIBUTE) previous?.push(word.slice(1));
    else if (!LAYOUT.has(type)) words.push([word]);
    inReference = type === T.NAME || (inReference && type === T.ATTRIBUTE);
  }
  spend(words.length / 4);
  return descend(origin, () =>
    digest(
      words.map(([name = '', ...path]) =>
        path.length === 0 ? name : referenceDigest(name, path, scope, instance),
      ),
    ),
  );
}

function referenceDigest(name: string, path: string[], scope: Scope, instance: Instance): string {
  const address = [name, ...path].join('.');
  // Of a part of a local, only the value says which of its tokens count.
  const local = instance.module.contents().locals.get(address);
  if (local === undefined) {
    const { value, taken } = scope.resolve(name, path);
    return nameOf(path.slice(taken).reduce((inner, key) => access(inner, string(key)), value));
  }
  const known = remember(localDigests, instance, () => new Map());
  return remember(known, address, () => inputDigest(local, instance.scope, instance));
}
