import { remember } from '../../../core/collections.js';
import { digest } from '../../../core/digest.js';
import { access } from '../../hcl/access.js';
import { evaluate } from '../../hcl/evaluate.js';
import { HclParser as T } from '../../hcl/generated/HclParser.js';
import { descend, spend } from '../../hcl/limits.js';
import type { Scope } from '../../hcl/scope.js';
import type { Attribute } from '../../hcl/syntax/ast.js';
import { tokenReader } from '../../hcl/syntax/tokens.js';
import { nameOf } from '../../hcl/values/names.js';
import { string, type Arm, type Value } from '../../hcl/values/value.js';
import type { Instance } from '../evaluation/types.js';

/** Before `(`, a function that reads a file. Before `[`, a reference without plain dots. */
const NEEDS_EVALUATION = new Map([
  [T.LPAREN, /^(?:template)?file\w*$/],
  [T.LBRACKET, /^(?:local|var|module|data|each)$/],
  [T.NAME, /^\.$/],
]);
const LAYOUT = new Set([T.NEWLINE, T.COMMA]);

/** An expression's tokens, with the references taken out. */
interface Wording {
  frame: string;
  references: string[];
}

const wordings = new WeakMap<Attribute, Wording | null>();
const referenceDigests = new WeakMap<Scope, Map<string, string>>();

/**
 * A digest of an input and all that it refers to. Locals are followed by their tokens and not
 * evaluated: in a landing zone, the inputs of the network modules cost more than all the policies.
 */
export function inputDigest(attribute: Attribute, scope: Scope, instance: Instance): string {
  const wording = remember(wordings, attribute, () => wordingOf(attribute));
  if (wording === null) return nameOf(evaluate(attribute.expression(), scope));
  const known = remember(referenceDigests, scope, () => new Map());
  const meaningOf = (address: string): string =>
    remember(known, address, () => referenceDigest(address, scope, instance));
  spend(wording.references.length);
  return descend(attribute.origin, () =>
    digest([wording.frame, ...wording.references.map(meaningOf)]),
  );
}

/** No policy can test a free-form tag, and a landing zone puts the number of each release in them. */
export function withoutFreeformTags(value: Value): Value {
  spend(1);
  const inner = <T extends Arm>(arm: T): T => ({ ...arm, value: withoutFreeformTags(arm.value) });
  if (value.kind === 'choice') return { ...value, arms: value.arms.map(inner) };
  if (value.kind !== 'map') return value;
  const kept = [...value.entries].filter(([key]) => !key.endsWith('freeform_tags'));
  return { ...value, entries: new Map(kept.map(([key, entry]) => [key, inner(entry)])) };
}

/** Null if the tokens do not show all that it depends on. */
function wordingOf({ text, origin }: Attribute): Wording | null {
  if (text === undefined) return null;
  const { next } = tokenReader(text, origin);
  const words: string[] = [];
  const references: string[] = [];
  for (let token = next(); token.type !== T.EOF;) {
    const { type, text: word } = token;
    if (NEEDS_EVALUATION.get(type)?.test(words.at(-1) ?? '')) return null;
    let address = word;
    for (token = next(); type === T.NAME && token.type === T.ATTRIBUTE; token = next()) {
      address += token.text;
    }
    if (address !== word) references.push(address);
    if (!LAYOUT.has(type)) words.push(address === word ? word : '');
  }
  return { frame: digest(words), references };
}

function referenceDigest(address: string, scope: Scope, instance: Instance): string {
  // Of a part of a local, only the value says which of its tokens count.
  const local = instance.module.contents().locals.get(address);
  if (local) return inputDigest(local, instance.scope, instance);
  const [name = '', ...path] = address.split('.');
  const { value, taken } = scope.resolve(name, path);
  return nameOf(path.slice(taken).reduce((inner, key) => access(inner, string(key)), value));
}
