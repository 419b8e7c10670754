import type { Define, Location, Rule, Subject, Syntax } from './ast.js';
import { buildAction } from './build-action.js';
import { buildCondition } from './build-condition.js';
import { buildPlace } from './build-place.js';
import { buildName, buildSubject } from './build-subject.js';
import { refuseMissingTo } from './mistakes.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import type {
  DefinitionContext,
  GrantContext,
  StatementContext,
} from './generated/PolicyParser.js';
import { cite, firstToken, lastToken, refuse } from './refusal.js';

const DEFINED_TYPES = new Map<number | undefined, Define['type']>([
  [T.GROUP, 'group'],
  [T.DYNAMIC_GROUP, 'dynamic-group'],
  [T.COMPARTMENT, 'compartment'],
]);

export function buildStatement(tree: StatementContext): Syntax {
  const grant = tree.grant();
  return grant ? buildRule(grant) : buildDefine(tree.definition() as DefinitionContext);
}

function buildDefine(tree: DefinitionContext): Define {
  return {
    kind: 'define',
    type: DEFINED_TYPES.get(tree._kind?.type) ?? 'tenancy',
    alias: buildName(tree.name()),
    id: buildName(tree.identifier()),
  };
}

function buildRule(tree: GrantContext): Rule {
  const opening = tree.opening();
  const last = lastToken(opening).type;
  const kind = last === T.ENDORSE ? 'endorse' : last === T.ADMIT ? 'admit' : 'local';
  const effect = firstToken(opening).type === T.DENY ? 'deny' : 'allow';
  const subject = buildSubject(tree.subject());
  const of = buildOrigin(tree, kind, subject);
  const action = buildAction(tree.action(), tree.association());
  if (!tree._to) {
    const optional = action.kind === 'permissions' || action.kind === 'unknown';
    const swallowed = lastToken(tree.subject()).type === T.TO;
    if (!optional || swallowed) refuseMissingTo(tree, firstToken(tree.action()));
  }
  const crossTenancy = kind === 'endorse' || action.kind === 'associate';
  const { location, conditions } = buildPlace(tree, crossTenancy);
  if (kind === 'local' && !crossTenancy) checkLocal(tree, location);
  if (kind === 'endorse' && action.kind !== 'associate') checkRemote(tree, location);

  const rule: Rule = { kind, effect, subject, ...(of && { of }), action, location };
  const where = tree.condition();
  if (where) conditions.unshift(buildCondition(where));
  const condition = conditions.length > 1 ? ({ kind: 'all', conditions } as const) : conditions[0];
  if (condition) rule.condition = condition;
  return rule;
}

function buildOrigin(tree: GrantContext, kind: Rule['kind'], subject: Subject): Rule['of'] {
  const origin = tree.origin();
  if (!origin) {
    if (kind !== 'admit' || subject.kind === 'unknown') return undefined;
    refuse(
      tree.subject(),
      `\`admit\` does not say which tenancy ${cite(tree.subject())} comes from.`,
      'Add `of tenancy ALIAS` after the subject.',
    );
  }
  if (kind !== 'admit') {
    refuse(
      origin,
      `${cite(origin)} can follow the subject only in an \`admit\` statement.`,
      'Begin with `admit` to let in a subject of another tenancy.',
    );
  }
  if (origin.ANY_TENANCY()) return { kind: 'any-tenancy' };
  return { kind: 'tenancy', alias: buildName(lastToken(origin)) };
}

function checkLocal(tree: GrantContext, location: Location): void {
  const place = tree.location();
  if (!place || (location.kind !== 'any-tenancy' && !('alias' in location))) return;
  refuse(
    place,
    `${cite(place)} names another tenancy, which ${cite(tree.opening())} cannot do.`,
    'Use `endorse` for access to another tenancy. For this one, write `tenancy` with no name.',
  );
}

function checkRemote(tree: GrantContext, location: Location): void {
  const place = tree.location();
  if (!place || location.kind !== 'tenancy' || location.alias !== undefined) return;
  refuse(
    place,
    '`endorse` does not say which other tenancy it reaches.',
    'Write `in tenancy ALIAS` or `in any-tenancy`. For this tenancy, use `allow`.',
  );
}
