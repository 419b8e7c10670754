// Conditions, scopes and decisions all become formulas. The simulator and the prover read the same
// ones, so they cannot disagree on what a statement means.
import { compareText, remember, uniqueBy } from '../collections.js';
import { testKey, type ValueTest } from './value-test.js';
import { isAlwaysPresent } from './variables.js';

export type Relation = 'subset' | 'overlap' | 'equal';

export type Leaf = { key: string } & (
  | /** Some value of the variable passes the test. False when the variable is absent. */
    { kind: 'some'; variable: string; label: string; test: ValueTest }
    /** Two variables, both present. `subset` holds in either direction. */
  | { kind: 'related'; left: string; right: string; relation: Relation }
  /**
   * A fact that cannot be settled. `written` marks one that is part of a `where` clause, and `about`
   * the variable that it compares. `words` says it in a sentence.
   */
  | { kind: 'unknown'; name: string; written: boolean; about?: string; words: string }
);

/** Two formulas with one key mean the same. */
export type Formula =
  | Leaf
  | { key: string; kind: 'constant' }
  | { key: string; kind: 'not'; part: Formula }
  | { key: string; kind: 'and' | 'or'; parts: readonly Formula[] };

export const TRUE: Formula = { key: 'true', kind: 'constant' };
export const FALSE: Formula = { key: 'false', kind: 'constant' };

export function constant(value: boolean): Formula {
  return value ? TRUE : FALSE;
}

/** `label` is the variable in the author's case. */
export function some(label: string, test: ValueTest): Formula {
  const variable = label.toLowerCase();
  if (test.kind === 'any' && isAlwaysPresent(variable)) return TRUE;
  if (test.kind === 'matches' && test.globs.length === 0) return FALSE;
  return { key: `${variable} ${testKey(test)}`, kind: 'some', variable, label, test };
}

export function present(variable: string): Formula {
  return some(variable, { kind: 'any' });
}

export function oneOf(variable: string, values: readonly string[]): Formula {
  return some(variable, { kind: 'matches', globs: values.map((value) => [value]) });
}

export function related(a: string, b: string, relation: Relation): Formula {
  const [left = a, right = b] = [a.toLowerCase(), b.toLowerCase()].sort();
  if (left === right) return TRUE;
  return { key: `${left} ${relation} ${right}`, kind: 'related', left, right, relation };
}

export function unknown(name: string, written = false): Extract<Leaf, { kind: 'unknown' }> {
  const key = `?${JSON.stringify(name.toLowerCase())}`;
  return { key, kind: 'unknown', name, written, words: `\`${name}\`` };
}

/** A comparison that cannot be decided, save that it is false when the variable is absent. */
export function undecided(variable: string, text: string): Formula {
  return { ...unknown(text, true), about: variable.toLowerCase() };
}

/** An unknown that no statement spells out, such as whether one name is another. */
export function doubt(subject: string, relation: string, object?: string): Formula {
  const say = (quote: string): string =>
    `${quote}${subject}${quote} ${relation}${object ? ` ${quote}${object}${quote}` : ''}`;
  return { ...unknown(say('')), words: say('`') };
}

export function not(part: Formula): Formula {
  if (part.kind === 'constant') return constant(part === FALSE);
  return part.kind === 'not' ? part.part : { key: `!${part.key}`, kind: 'not', part };
}

export function and(parts: readonly Formula[]): Formula {
  return join('and', parts);
}

export function or(parts: readonly Formula[]): Formula {
  return join('or', parts);
}

function join(kind: 'and' | 'or', given: readonly Formula[]): Formula {
  const decisive = constant(kind === 'or');
  const flat: Formula[] = [];
  for (const part of given) {
    if (part === decisive) return decisive;
    if (part.kind === kind) for (const inner of part.parts) flat.push(inner);
    else if (part.kind !== 'constant') flat.push(part);
  }
  if (flat.length <= 1) return flat[0] ?? not(decisive);
  const parts = uniqueBy(flat, (part) => part.key).sort((a, b) => compareText(a.key, b.key));
  const keys = new Set(parts.map((part) => part.key));
  if (parts.some((part) => part.kind === 'not' && keys.has(part.part.key))) return decisive;
  if (parts.length === 1) return parts[0] ?? decisive;
  return { key: `${kind}(${[...keys].join(',')})`, kind, parts };
}

/** Replaces leaves and simplifies. `positive` is false under an odd number of negations. */
export function mapLeaves(
  formula: Formula,
  replace: (leaf: Leaf, positive: boolean) => Formula,
  positive = true,
): Formula {
  switch (formula.kind) {
    case 'constant':
      return formula;
    case 'not': {
      const part = mapLeaves(formula.part, replace, !positive);
      return part === formula.part ? formula : not(part);
    }
    case 'and':
    case 'or': {
      const parts = formula.parts.map((part) => mapLeaves(part, replace, positive));
      const same = parts.every((part, index) => part === formula.parts[index]);
      return same ? formula : join(formula.kind, parts);
    }
    default:
      return replace(formula, positive);
  }
}

const leafCache = new WeakMap<Formula, readonly Leaf[]>();

/** Each distinct leaf once. */
export function leavesOf(formula: Formula): readonly Leaf[] {
  return remember(leafCache, formula, () => {
    const leaves = new Map<string, Leaf>();
    mapLeaves(formula, (leaf) => {
      leaves.set(leaf.key, leaf);
      return leaf;
    });
    return [...leaves.values()];
  });
}

export function variablesOf(formula: Formula): string[] {
  return leavesOf(formula).flatMap((leaf) => {
    if (leaf.kind === 'some') return [leaf.variable];
    return leaf.kind === 'related' ? [leaf.left, leaf.right] : [];
  });
}

export function mentions(formula: Formula, wanted: (variable: string) => boolean): boolean {
  if (formula.kind === 'some') return wanted(formula.variable);
  if (formula.kind === 'related') return wanted(formula.left) || wanted(formula.right);
  if (formula.kind === 'not') return mentions(formula.part, wanted);
  return 'parts' in formula && formula.parts.some((part) => mentions(part, wanted));
}
