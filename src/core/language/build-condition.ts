import { knownParts } from '../symbol.js';
import type { Condition, Operand, Operator } from './ast.js';
import { mayBeWholePart, unknown } from './build-unknown.js';
import { refuseLeftover, refuseUnclosed } from './mistakes.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import type {
  ComparisonContext,
  ConditionContext,
  ConditionsContext,
  ValueContext,
  ValuesContext,
} from './generated/PolicyParser.js';
import { cite, firstToken, lastToken, refuse, textOf, type Piece } from './refusal.js';
import { isOcid, isSymbolic, startsWithSymbol } from './words.js';

type BuildValue = (tree: ValueContext) => Operand;

/** Oracle's policy for virtual nodes names the second resource of an association `2.subnet.id`. */
const VARIABLE = /^([a-z][\w-]*\.[^.]|\d+\.[a-z])/i;

export function buildCondition(tree: ConditionContext): Condition {
  return build(tree, buildValue);
}

/** A bare list means `any`. A rule compares with values only, so an OCID needs no quotes. */
export function buildMatchingRule(tree: ConditionsContext): Condition {
  const conditions = buildList(tree, (value) =>
    isOcid(textOf(value)) ? { kind: 'string', value: textOf(value) } : buildValue(value),
  );
  const [only] = conditions;
  return only && conditions.length === 1 ? only : { kind: 'any', conditions };
}

function build(tree: ConditionContext, value: BuildValue): Condition {
  const first = firstToken(tree);
  const variableTree = tree.variable();
  if (!variableTree) {
    const list = tree.conditions();
    if (list) {
      const conditions = buildList(list, value);
      const closed = !tree.EOF() || (closedBySymbol(list) && !isSymbolic(first));
      if (!closed) refuseUnclosed(tree.LBRACE()?.symbol ?? first);
      return buildGroup(tree, conditions);
    }
    const [left = [], right = []] = tree.values().map((side) => buildValues(side, value));
    return { kind: first.type === T.SETS_EQUAL ? 'sets-equal' : 'sets-intersect', left, right };
  }
  const variable = textOf(variableTree);
  const comparison = tree.comparison();
  if (comparison && isSymbolic(comparison)) return unknown(tree);
  if (comparison) return buildComparison(variable, comparison, value);
  const negated = first !== firstToken(variableTree);
  if (!negated && mayBeWholePart(variableTree)) return unknown(tree);
  if (!VARIABLE.test(variable) && !startsWithSymbol(variable)) {
    refuse(
      variableTree,
      `${cite(variable)} is not a condition.`,
      "Compare a variable with a value, as in `request.region = 'phx'`.",
    );
  }
  return { kind: negated ? 'absent' : 'present', variable };
}

function closedBySymbol(list: ConditionsContext): boolean {
  return list._extra.at(-1) === lastToken(list) || Boolean(list.condition().at(-1)?.EOF());
}

function buildGroup(tree: ConditionContext, conditions: Condition[]): Condition {
  const first = firstToken(tree);
  if (first.type === T.ALL) return { kind: 'all', conditions };
  if (first.type === T.ANY) return { kind: 'any', conditions };
  if (isSymbolic(first)) return unknown(tree);
  const [only] = conditions;
  if (only && conditions.length === 1) return only;
  return refuse(
    first,
    'The braces do not say whether all of their conditions must hold, or any one.',
    'Write `all` or `any` before `{`.',
  );
}

function buildList(tree: ConditionsContext, value: BuildValue): Condition[] {
  return [
    ...tree.condition().map((item) => build(item, value)),
    ...tree._extra.map((token) => (mayBeWholePart(token) ? unknown(token) : refuseLeftover(token))),
  ];
}

function buildComparison(variable: string, tree: ComparisonContext, value: BuildValue): Condition {
  const list = tree.values();
  const operands = list ? buildValues(list, value) : tree.value().map(value);
  const word = textOf(firstToken(tree)).toLowerCase();
  if (word === 'sets-intersect' || word === 'sets-equal') {
    return { kind: word, left: [buildBareValue(variable, tree)], right: operands };
  }
  const operator = word === 'not' ? 'not in' : (word as Operator);
  return { kind: 'compare', variable, operator, operands };
}

function buildValues(tree: ValuesContext, value: BuildValue): Operand[] {
  return tree.value().map(value);
}

function buildValue(tree: ValueContext): Operand {
  const text = textOf(tree);
  const { type } = firstToken(tree);
  if (type === T.STRING) return { kind: 'string', value: text.slice(1, -1) };
  if (type === T.PATTERN) return { kind: 'pattern', value: text.slice(1, -1) };
  return buildBareValue(text, tree);
}

function buildBareValue(text: string, at: Piece): Operand {
  // The symbol may supply the quotes too.
  if (startsWithSymbol(text)) return { kind: 'string', value: text };
  if (VARIABLE.test(knownParts(text).join('x')) && !isOcid(text)) {
    return { kind: 'variable', name: text };
  }
  return refuse(
    at,
    `The value ${cite(text)} needs single quotes.`,
    `Write ${cite(`'${text}'`)}. Without quotes, OCI reads it as the name of a variable.`,
  );
}
