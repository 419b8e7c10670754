import { unique } from '../collections.js';
import { and, mapLeaves, not, type Leaf } from '../logic/formula.js';
import { isPossible } from '../logic/solve.js';
import { hasSymbol, intricateVariables } from '../symbol.js';
import { OVERRIDDEN } from '../tenancy/declarations.js';
import type { Compartment } from '../tenancy/types.js';
import type { Comparison } from './comparison.js';
import { isOverride } from './defaults.js';
import type { Gain } from './gains.js';

const MOST_SHOWN = 4;

/** Why a gain is not certain, in words. */
export interface Doubts {
  /** What must be so for the gain to be there. Gains that differ in this make separate rows. */
  needs: string[];
  /** What would take the gain away. */
  threats: string[];
}

export function doubtsOf(gain: Gain, comparison: Comparison): Doubts {
  const { witness, probe, latent, top } = gain;
  const { captured } = comparison.to;
  const elsewhere = captured.policies
    ? 'only through a further group, of which there are too many to list'
    : 'only if a policy that was not seen grants it';
  const related = witness.assumed.some(({ leaf }) => leaf.kind === 'related');
  const needs = [
    ...(probe.deny && !probe.allow ? [elsewhere] : []),
    ...(witness.exhausted ? ['the conditions are too intricate to decide'] : []),
    ...(latent && captured.compartments ? ['no compartment meets the condition yet'] : []),
    ...existence(top, comparison),
    ...(related ? ['it compares one variable with another'] : []),
    ...assumptions(gain, true),
  ];
  return { needs, threats: assumptions(gain, false) };
}

export function listDoubts(all: readonly Doubts[]): string[] {
  const texts = unique([...all.flatMap((it) => it.needs), ...all.flatMap((it) => it.threats)]);
  if (texts.length <= MOST_SHOWN) return texts;
  return [...texts.slice(0, MOST_SHOWN - 1), `${texts.length - MOST_SHOWN + 1} more doubts`];
}

/** Whether a compartment exists across the change, and not on this side. */
export function isGone(place: Compartment, twin: Compartment): boolean {
  return (place.removed ?? !place.known) && twin.known && !twin.removed;
}

function existence(place: Compartment, { from, to, backward }: Comparison): string[] {
  if (from && isGone(place, from.tree.counterpart(place))) {
    // Terraform can stop managing a compartment and leave it standing.
    return [backward ? 'the compartment is new' : 'only if the compartment is not really deleted'];
  }
  return to.tree.missing(place) ? ['the compartment does not exist'] : [];
}

/** The unknowns that the witness takes to hold, or not to hold, and that help it. */
function assumptions({ witness, formula }: Gain, holding: boolean): string[] {
  if (witness.assumed.length === 0) return [];
  const helpful = new Set<string>();
  mapLeaves(formula, (leaf, positive) => {
    if (positive === holding) helpful.add(leaf.key);
    return leaf;
  });
  return witness.assumed.flatMap(({ leaf, holds }) => {
    if (leaf.kind === 'related' || holds !== holding || !helpful.has(leaf.key)) return [];
    // The row's condition shows it.
    if (leaf.written && hasSymbol(leaf.name)) return [];
    // A compartment that is named by a symbol is seldom the tenancy.
    if (!holds && leaf.name.endsWith(' is or contains ROOT')) return [];
    const decisive = !isPossible(and([formula, holds ? not(leaf) : leaf]));
    const [firm, loose] = holds ? ['only', 'for example'] : ['not', 'perhaps not'];
    return `${decisive ? firm : loose} if ${wordsFor(leaf)}`;
  });
}

function wordsFor(leaf: Extract<Leaf, { kind: 'unknown' }>): string {
  if (isOverride(leaf)) return OVERRIDDEN;
  const variables = leaf.words === `\`${leaf.name}\`` ? intricateVariables(leaf.name) : [];
  return variables.length > 0 ? `a condition on \`${variables.join('`, `')}\` holds` : leaf.words;
}
