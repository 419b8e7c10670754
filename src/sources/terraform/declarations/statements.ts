import { remember } from '../../../core/collections.js';
import { parseStatement } from '../../../core/language/parse.js';
import type { Origin } from '../../../core/problem.js';
import { knownParts } from '../../../core/symbol.js';
import { spend } from '../../hcl/limits.js';
import { elementsOf } from '../../hcl/loops.js';
import { OMISSION } from '../../hcl/template.js';
import { under, viableArms } from '../../hcl/values/choice.js';
import { mentions, nameOf, spellPieces } from '../../hcl/values/names.js';
import {
  isEmpty,
  type Arm,
  type Item,
  type Piece,
  type Value,
  type When,
} from '../../hcl/values/value.js';
import type { GuardedStatement } from './assumptions.js';
import { awaitsItems, fillBlanks, isBlank, isSetBlank, originOf } from './text.js';

export interface Statements {
  known: GuardedStatement[];
  /** What stands for statements that the repository cannot supply. */
  unknown: Arm[];
}

interface Reading {
  text: string;
  origin?: Origin;
  /** Too little of it is known for it to be parsed. */
  isOpen: boolean;
  /** It is what a choice that put nothing left over. */
  neverMeant: boolean;
}

/** A policy's statements are met again for each place where it may be attached. */
const readings = new WeakMap<readonly Piece[], Map<string, Reading>>();

const LACKS_GROUP = /^\w+ (?:dynamic-)?group +(?:\/|to +(?!to\b)\w)/i;

/** The steps that a statement costs the rest of the review. */
const STATEMENT_STEPS = 20;

export function readStatements(list: Value, when: When, fallback: Origin): Statements {
  const statements: Statements = { known: [], unknown: [] };
  const read = (item: Item): void => {
    const arms = viableArms(item.value);
    const possible = under(item.when, arms);
    // It needs a resource that is off whenever the policy is on. It is still written, so it is read.
    const stranded = arms.slice(0, 1).map(({ value }) => ({ value, when: item.when }));
    for (const { value, when: guards } of possible.length > 0 ? possible : stranded) {
      spend(STATEMENT_STEPS);
      // Terraform before 0.12 flattened lists.
      if (value.kind === 'list') under(guards, value.items).forEach(read);
      else if (!isEmpty(value)) add(value, guards, statements, fallback);
    }
  };
  if (list.kind !== 'null') under(when, elementsOf(list)).forEach(read);
  return statements;
}

function add(value: Value, guards: When, into: Statements, fallback: Origin): void {
  const reading = value.kind === 'string' ? readingOf(value.pieces, guards) : undefined;
  if (reading?.text === '') return;
  if (!reading || reading.isOpen) {
    if (!isLeftEmpty(value, guards)) into.unknown.push({ value, when: guards });
    return;
  }
  if (guards.length > 0 && (reading.neverMeant || awaitsItems(reading.text, guards))) return;
  into.known.push({ text: reading.text, origin: reading.origin ?? fallback, guards });
}

function readingOf(pieces: readonly Piece[], guards: When): Reading {
  const key = pieces.map((piece) => Number(isSetBlank(piece, guards))).join('');
  const known = remember(readings, pieces, () => new Map());
  return remember(known, key, () => {
    const text = spell(pieces, guards);
    const isOpen = isTooOpen(text);
    const hasOmission = pieces.some(({ symbol }) => symbol === OMISSION.symbol);
    const neverMeant = !isOpen && hasOmission && !parses(text);
    return { text, isOpen, neverMeant, origin: originOf(pieces) };
  });
}

function spell(pieces: readonly Piece[], guards: When): string {
  const spelt = (lone: boolean): string => spellPieces(fillBlanks(pieces, guards, lone)).trim();
  const bare = spelt(false);
  const filled = pieces.some(isBlank) ? spelt(true) : bare;
  return bare === filled || parses(bare) ? bare : filled;
}

/** The parser would take long to explain each statement whose group was left empty. */
function parses(text: string): boolean {
  return !LACKS_GROUP.test(text) && parseStatement(text).ok;
}

/** A symbol may hold the words that the parser misses, as in `Allow ${var.rest}`. */
function isTooOpen(text: string): boolean {
  const parts = knownParts(text);
  const known = parts.join(' ');
  const hasFrame = parts[0] !== '' && /\sto\s.*\sin\s/i.test(known);
  if (parts.length === 1 || hasFrame || parseStatement(text).ok) return false;
  const mayHold = (word: RegExp, after: RegExp): boolean =>
    !word.test(known) &&
    parts
      .slice(0, -1)
      .some((part, at) => /(?:^|\s)$/.test(part) && after.test(parts.slice(0, at + 1).join(' ')));
  if (/^\s*define\b/i.test(known)) return !/\sas\s/i.test(known);
  return (
    parts[0] === '' ||
    (mayHold(/\sto\s/i, /^/) && !/\s(?:inspect|read|use|manage)\s/i.test(known)) ||
    (mayHold(/\sin\s/i, /\sto\s/i) && !/\s(?:tenancy|compartment)\b/i.test(known))
  );
}

/** An empty default, such as `extra_statements = []`, holds no statement until someone sets it. */
function isLeftEmpty(value: Value, guards: When): boolean {
  const name = nameOf(value);
  return guards.some((guard) => {
    const unset = guard.usual === false && /^\(?length\((.+)\)\)? > 0$/.exec(guard.name)?.[1];
    return unset && mentions(name, unset);
  });
}
