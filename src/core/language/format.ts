// One canonical text for each tree: it parses back to the same tree.
import { knownParts, splitOutsideSymbols } from '../symbol.js';
import type { Action, Condition, Location, Member, Operand, Rule, Subject, Syntax } from './ast.js';
import { continuesIds, isKeyword, NON_LETTER } from './words.js';

const BARE = /^[\w.@+&#\-\u0080-\uFFFF]+(:[\w.@+&#\-\u0080-\uFFFF]+)*$/;

/** Keywords that could be misread where a name stands. */
const MISLEADING_NAME = /^(id|to|of|where|with|group|dynamic-?group|service)$/i;

export function formatStatement(syntax: Syntax): string {
  if (syntax.kind === 'define') {
    return `define ${syntax.type} ${formatName(syntax.alias)} as ${formatId(syntax.id)}`;
  }
  const { subject, of, action, location, condition } = syntax;
  const who = formatSubject(subject) + (of ? ` of ${formatLocation(of)}` : '');
  const other =
    action.kind === 'associate'
      ? ` with ${action.withType} in ${formatLocation(action.withLocation)}`
      : '';
  const where = condition ? ` where ${formatCondition(condition)}` : '';
  const what = `${formatAction(action)} in ${formatLocation(location)}${other}`;
  return `${formatOpening(syntax)} ${who} to ${what}${where}`;
}

function formatOpening({ kind, effect }: Rule): string {
  if (kind === 'local') return effect;
  return effect === 'deny' ? `deny ${kind}` : kind;
}

export function formatSubject(subject: Subject): string {
  switch (subject.kind) {
    case 'group':
    case 'dynamic-group':
      return `${subject.kind} ${subject.members.map(formatMember).join(', ')}`;
    case 'service':
      return `service ${subject.names.map(formatName).join(', ')}`;
    case 'resource':
      return `resource ${subject.names.map(formatResource).join(', ')}`;
    case 'unknown':
      return subject.text;
    default:
      return subject.kind;
  }
}

/** For `associate`, the first half only: the rule's location comes before the rest. */
export function formatAction(action: Action): string {
  const type = action.type === undefined ? '' : ` ${action.type}`;
  switch (action.kind) {
    case 'verb':
      return action.verb + type;
    case 'permissions':
      return `{${action.permissions.join(', ')}}${type}`;
    case 'associate':
      return `associate${type}`;
    case 'unknown':
      return action.text + type;
  }
}

export function formatLocation(location: Location): string {
  if (location.kind === 'unknown') return location.text;
  if (location.kind === 'any-tenancy') return location.kind;
  const alias = location.alias === undefined ? '' : ` ${formatName(location.alias)}`;
  if (location.kind === 'tenancy') return `tenancy${alias}`;
  const compartment =
    location.kind === 'compartment'
      ? formatName(location.path.join(':'))
      : `id ${formatId(location.id)}`;
  return `compartment ${compartment}${alias && ` of tenancy${alias}`}`;
}

export function formatCondition(condition: Condition): string {
  switch (condition.kind) {
    case 'all':
    case 'any':
      return `${condition.kind} {${condition.conditions.map(formatCondition).join(', ')}}`;
    case 'compare': {
      const { variable, operator, operands } = condition;
      const listed = operator === 'in' || operator === 'not in';
      const right = listed ? formatList(operands) : operands.map(formatOperand).join(' and ');
      return `${variable} ${operator} ${right}`;
    }
    case 'present':
      return condition.variable;
    case 'absent':
      return `!${condition.variable}`;
    case 'sets-intersect':
    case 'sets-equal':
      return `${condition.kind}(${formatSet(condition.left)}, ${formatSet(condition.right)})`;
    case 'unknown':
      return condition.text;
  }
}

function formatSet(operands: Operand[]): string {
  const [first] = operands;
  return first?.kind === 'variable' && operands.length === 1 ? first.name : formatList(operands);
}

function formatList(operands: Operand[]): string {
  return `(${operands.map(formatOperand).join(', ')})`;
}

function formatOperand(operand: Operand): string {
  if (operand.kind === 'variable') return operand.name;
  return operand.kind === 'pattern' ? `/${operand.value}/` : `'${operand.value}'`;
}

function formatMember(member: Member, index: number, members: Member[]): string {
  if (member.kind === 'id') return `id ${formatId(member.id)}`;
  const { domain, name } = member;
  if (domain === undefined) {
    return members[index - 1]?.kind === 'id' && continuesIds(name) ? `'${name}'` : formatName(name);
  }
  // Oracle documents quotes on both sides or on neither.
  return isBare(domain) && isBare(name) ? `${domain}/${name}` : `'${domain}'/'${name}'`;
}

function formatResource(name: string): string {
  const words = splitOutsideSymbols(name, ' ');
  return words.length > 2 || words.includes('') ? `'${name}'` : words.map(formatId).join(' ');
}

function formatName(name: string): string {
  return isBare(name) && !MISLEADING_NAME.test(name) ? name : `'${name}'`;
}

function formatId(id: string): string {
  return isBare(id) && !isKeyword(id) ? id : `'${id}'`;
}

function isBare(text: string): boolean {
  const known = knownParts(text).join('x');
  return BARE.test(known) && !NON_LETTER.test(known);
}
