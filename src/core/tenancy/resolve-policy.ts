import { remember, uniqueBy } from '../collections.js';
import type { Action, Define, Location, Rule, Subject } from '../language/ast.js';
import { formatAction, formatLocation } from '../language/format.js';
import { parseStatement } from '../language/parse.js';
import { compileCondition } from '../logic/compile.js';
import { and, not, unknown, type Formula } from '../logic/formula.js';
import { hasSymbol, symbol } from '../symbol.js';
import type { CompartmentTree } from './compartment-tree.js';
import type { Assumption, DeclaredStatement } from './declarations.js';
import type { Directory } from './directory.js';
import { missingCompartment, resolveLocation } from './resolve-location.js';
import { resolveSubject } from './resolve-subject.js';
import type {
  Compartment,
  Grantee,
  Policy,
  Statement,
  StatementProblem,
  Tenancy,
} from './types.js';

export type World = Pick<Tenancy, 'tree' | 'directory' | 'captured'> & {
  /** OCI binds names when a policy is saved, so captured statements follow a moved compartment. */
  capturedTree?: CompartmentTree;
};

export type StatementSource = Omit<DeclaredStatement, 'origin'> & Partial<DeclaredStatement>;

/** By the compartment that the policy is attached to. */
const knownPlaces = new WeakMap<Compartment, WeakMap<Location, Compartment>>();
const knownSubjects = new WeakMap<Directory, WeakMap<Subject, Grantee[]>>();

/** Parses a policy's statements and looks up every name in them. */
export function resolvePolicy(
  head: Omit<Policy, 'statements'>,
  sources: readonly StatementSource[],
  world: World,
): Policy {
  const policy: Policy = { statements: [], ...head };
  policy.statements = sources.map((source, index) => parse(source, index, policy));
  const defines = policy.statements.filter(({ syntax }) => syntax?.kind === 'define');
  const missing = world.tree.missing(policy.compartment);
  for (const statement of policy.statements) {
    const { syntax } = statement;
    if (syntax && syntax.kind !== 'define') resolveRule(statement, syntax, defines, world);
  }
  if (missing && policy.origin) {
    const problem = missingCompartment(missing, { ...world, attachment: world.tree.root });
    const message = `The policy \`${policy.name}\` is attached to a compartment that does not exist: ${problem.message}`;
    const hint = 'Correct where it is attached, or refresh the snapshot if the compartment is new.';
    // One report is enough: the mistake is the policy's, not each statement's.
    policy.statements[0]?.problems.push({ ...problem, message, hint });
  }
  return policy;
}

function parse(source: StatementSource, index: number, policy: Policy): Statement {
  const { id = `${policy.id}#${index + 1}`, text, origin, when } = source;
  const parsed = parseStatement(text);
  return {
    id,
    text,
    policy,
    origin,
    when: when ? [...policy.when, ...when] : policy.when,
    syntax: parsed.ok ? parsed.value : undefined,
    problems: parsed.ok
      ? []
      : [{ rule: 'syntax-error', message: parsed.problem.message, hint: parsed.problem.hint }],
    scope: undefined,
    defines: [],
    grants: [],
  };
}

function resolveRule(statement: Statement, rule: Rule, defines: Statement[], world: World): void {
  const report = (problem: StatementProblem): void => void statement.problems.push(problem);
  const alias = (type: Define['type'], name: string): string | undefined =>
    resolveAlias(statement, defines, type, name);
  const tree = (!statement.origin && world.capturedTree) || world.tree;
  const { directory, captured } = world;
  const attachment = tree.counterpart(statement.policy.compartment);
  // Statements share the trees of their parts, so what has no alias and no fault is looked up once.
  const plain = rule.kind === 'local' && rule.action.kind === 'verb' && defines.length === 0;
  const places = plain ? remember(knownPlaces, attachment, () => new WeakMap()) : undefined;
  const subjects = plain ? remember(knownSubjects, directory, () => new WeakMap()) : undefined;
  const found =
    places?.get(rule.location) ?? resolveLocation(rule, { tree, attachment, alias, report });
  const grantees =
    subjects?.get(rule.subject) ??
    uniqueBy(resolveSubject(rule, { directory, captured, alias, report }), ({ id }) => id);
  if (found && statement.problems.length === 0) {
    places?.set(rule.location, found);
    subjects?.set(rule.subject, grantees);
  }
  if (!found) return;
  const scope = (statement.scope = tree === world.tree ? found : world.tree.counterpart(found));

  const written = compileCondition(rule.condition, rule.effect);
  const { when } = statement;
  const condition = when.length > 0 ? and([written, ...when.map(assumed)]) : written;
  const action = boundAction(rule.action, alias);
  const meaning = `${rule.effect} ${actionKey(action)} ${scope.id} ${condition.key}`;
  const { kind, effect } = rule;
  statement.grants = grantees.map((grantee) => {
    const key = `${grantee.id} ${meaning}`;
    return { key, statement, kind, effect, grantee, action, scope, condition };
  });
}

function assumed({ name, holds }: Assumption): Formula {
  return holds ? unknown(name) : not(unknown(name));
}

const actionKeys = new WeakMap<Action, string>();

/** The same for two actions that differ only in how they are written. */
export function actionKey(action: Action): string {
  return remember(actionKeys, action, () => {
    if (action.kind === 'permissions') return `{${[...action.permissions].sort().join()}}`;
    if (action.kind !== 'associate') return formatAction(action);
    const other = `${action.withType} in ${formatLocation(action.withLocation)}`;
    return `${formatAction(action)} with ${other}`.toLowerCase();
  });
}

/** An association is with a tenancy, not with the name that this policy gives it. */
function boundAction(
  action: Action,
  alias: (type: 'tenancy', name: string) => string | undefined,
): Action {
  if (action.kind !== 'associate') return action;
  const place = action.withLocation;
  if (!('alias' in place) || place.alias === undefined) return action;
  return {
    ...action,
    withLocation: { ...place, alias: alias('tenancy', place.alias) ?? place.alias },
  };
}

function resolveAlias(
  statement: Statement,
  defines: readonly Statement[],
  type: Define['type'],
  name: string,
): string | undefined {
  const matches = defines.flatMap((define) => {
    const { syntax } = define;
    const same = syntax?.kind === 'define' && syntax.alias.toLowerCase() === name.toLowerCase();
    return same && syntax.type === type ? [{ define, id: syntax.id }] : [];
  });
  statement.defines.push(...matches.map(({ define }) => define));
  const ids = uniqueBy(matches, ({ id }) => id.toLowerCase()).map(({ id }) => id);
  const certain = matches.every(({ define }) => define.when.length === define.policy.when.length);
  if (ids.length > 1 && certain) {
    statement.problems.push({
      rule: 'undefined-alias',
      message: `The alias \`${name}\` is defined with more than one OCID.`,
      hint: 'Give each its own alias.',
    });
  } else if (ids.length === 0 && type === 'tenancy' && !hasSymbol(name)) {
    statement.problems.push({
      rule: 'undefined-alias',
      message: `The tenancy alias \`${name}\` is not defined in the policy \`${statement.policy.name}\`.`,
      hint: `Start the policy with \`define tenancy ${name} as\` and the tenancy's OCID.`,
    });
  }
  // With several, any may be meant: the name covers them all, so a change to one shows.
  const options = matches.map(({ id, define }) =>
    [id, ...define.when.map(({ name, holds }) => `${holds ? 'if' : 'unless'} ${name}`)].join(' '),
  );
  return ids.length > 1 ? symbol(options.sort().join(' or ')) : ids[0];
}
