// The meaning of each operator.
import { remember } from '../collections.js';
import type { Condition, Effect, Operand } from '../language/ast.js';
import { formatCondition } from '../language/format.js';
import { hasSymbol } from '../symbol.js';
import type { Formula, Relation } from './formula.js';
import { and, FALSE, mapLeaves, not, oneOf, or, present, related, some } from './formula.js';
import { TRUE, undecided, unknown } from './formula.js';
import { canonicalTime } from './time.js';
import type { Glob } from './value-test.js';
import { isIgnoredByDeny, isTimeVariable, takesQuotedWildcard } from './variables.js';
import { RESOURCE_TYPE, TIME_OF_DAY, TIMESTAMP } from './variables.js';

type Comparison = Extract<Condition, { kind: 'compare' }>;
type SetComparison = Extract<Condition, { left: unknown }>;

const compiled = {
  allow: new WeakMap<Condition, Formula>(),
  deny: new WeakMap<Condition, Formula>(),
};

export function compileCondition(condition: Condition | undefined, effect: Effect): Formula {
  if (!condition) return TRUE;
  return remember(compiled[effect], condition, () => {
    const formula = compile(condition);
    if (effect === 'allow') return formula;
    return mapLeaves(formula, (leaf) =>
      leaf.kind === 'some' && isIgnoredByDeny(leaf.variable) ? FALSE : leaf,
    );
  });
}

/** `instance.x` is `resource.x` of a resource that is an instance, so both spellings compare. */
export function compileMatchingRule(rule: Condition): Formula {
  return mapLeaves(compile(rule), (leaf) => {
    if (leaf.kind !== 'some' || !leaf.variable.startsWith('instance.')) return leaf;
    const variable = leaf.variable.replace('instance.', 'resource.');
    return and([oneOf(RESOURCE_TYPE, ['instance']), some(variable, leaf.test)]);
  });
}

/** A variable against a known, non-empty set of values. */
export function relateToValues(
  variable: string,
  values: readonly string[],
  relation: Relation,
): Formula {
  if (relation === 'overlap') return oneOf(variable, values);
  const holdsAll = and(values.map((value) => oneOf(variable, [value])));
  const holdsOther = some(variable, { kind: 'outside', globs: values.map((value) => [value]) });
  const holdsNoOther = and([present(variable), not(holdsOther)]);
  return (relation === 'equal' ? and : or)([holdsAll, holdsNoOther]);
}

function compile(condition: Condition): Formula {
  switch (condition.kind) {
    case 'all':
      return mergeLists(and(condition.conditions.map(compile)));
    case 'any':
      return mergeLists(or(condition.conditions.map(compile)));
    case 'present':
      return present(condition.variable);
    case 'absent':
      return not(present(condition.variable));
    case 'compare':
      return compileComparison(condition);
    case 'unknown':
      return unknown(condition.text, true);
    default:
      return compileSets(condition);
  }
}

/** `any {x = 'a', x = 'b'}` is one list, and so is `all {x != 'a', x != 'b'}`, however long. */
function mergeLists(formula: Formula): Formula {
  if (!('parts' in formula)) return formula;
  const [join, sign] = formula.kind === 'or' ? [or, (it: Formula): Formula => it] : [and, not];
  const lists = new Map<string, { label: string; globs: Glob[] }>();
  const others = formula.parts.filter((part) => {
    const leaf = sign(part);
    if (leaf.kind !== 'some' || leaf.test.kind !== 'matches') return true;
    const list = remember(lists, leaf.variable, () => ({ label: leaf.label, globs: [] }));
    list.globs.push(...leaf.test.globs);
    return false;
  });
  const merged = [...lists.values()].map(({ label, globs }) =>
    some(label, { kind: 'matches', globs }),
  );
  return join([...others, ...merged.map(sign)]);
}

function compileComparison(comparison: Comparison): Formula {
  const { variable, operator, operands } = comparison;
  if (operator === '=' || operator === 'in') return matchesAny(variable, operands, 'subset');
  if (operator === '!=' || operator === 'not in') {
    // Not the negation of `=`: both are false when a variable is absent.
    const variables = [
      variable,
      ...operands.flatMap((it) => (it.kind === 'variable' ? it.name : [])),
    ];
    return and([...variables.map(present), not(matchesAny(variable, operands, 'subset'))]);
  }
  const name = variable.toLowerCase();
  const ordered = name === TIMESTAMP || name === TIME_OF_DAY;
  const [from, to] = operands.map((operand) =>
    ordered && operand.kind === 'string' ? canonicalTime(name, operand.value) : undefined,
  );
  if (from && operator !== 'between') return some(variable, { kind: operator, bound: from });
  if (from && to) return some(variable, { kind: 'between', from, to });
  return and([present(variable), undecided(variable, formatCondition(comparison))]);
}

function matchesAny(variable: string, operands: readonly Operand[], relation: Relation): Formula {
  const name = variable.toLowerCase();
  const globs: Glob[] = [];
  const others: Formula[] = [];
  for (const operand of operands) {
    if (operand.kind === 'variable') {
      const both = [present(variable), present(operand.name)];
      others.push(and([...both, related(variable, operand.name, relation)]));
      continue;
    }
    const glob = globOf(name, operand);
    const quote = operand.kind === 'pattern' ? '/' : "'";
    const text = `${variable} = ${quote}${operand.value}${quote}`;
    if (!glob) others.push(and([present(variable), undecided(variable, text)]));
    else if (glob.length > 1 && glob.every((part) => part === '')) others.push(present(variable));
    else globs.push(glob);
  }
  return or([some(variable, { kind: 'matches', globs }), ...others]);
}

function globOf(variable: string, operand: Extract<Operand, { value: string }>): Glob | undefined {
  if (hasSymbol(operand.value) && operand.kind === 'pattern') return undefined;
  if (isTimeVariable(variable)) {
    const time = canonicalTime(variable, operand.value);
    return time === undefined ? undefined : [time];
  }
  const wild = operand.kind === 'pattern' || takesQuotedWildcard(variable);
  if (wild && hasSymbol(operand.value) && operand.value.includes('*')) return undefined;
  return wild ? operand.value.split('*') : [operand.value];
}

function compileSets(comparison: SetComparison): Formula {
  const { kind, left, right } = comparison;
  const leftIsVariable = left.length === 1 && left[0]?.kind === 'variable';
  const [[subject, ...extra], others] = leftIsVariable ? [left, right] : [right, left];
  if (subject?.kind === 'variable' && extra.length === 0) {
    if (kind === 'sets-intersect') return matchesAny(subject.name, others, 'overlap');
    if (others.length === 1 && others[0]?.kind === 'variable') {
      return matchesAny(subject.name, others, 'equal');
    }
    const values = others.flatMap((operand) => (operand.kind === 'string' ? operand.value : []));
    if (values.length === others.length) return relateToValues(subject.name, values, 'equal');
  }
  return unknown(formatCondition(comparison), true);
}
