import type { ParserRuleContext, Token } from 'antlr4ng';
import { VERBS } from './ast.js';
import { buildLocation } from './build-location.js';
import type { Failure } from './explain.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import {
  PolicyParser as P,
  type GrantContext,
  type StatementContext,
} from './generated/PolicyParser.js';
import {
  LOCATION_HINT,
  refuseForId,
  refuseLeftover,
  refuseLocation,
  refuseMissingTo,
  refuseSubject,
  refuseVerb,
} from './mistakes.js';
import { cite, isEnd, refuse, textOf } from './refusal.js';
import { checkHyphen, checkSpelling } from './spelling.js';
import { isOcid, startsWithSymbol } from './words.js';

const OPENINGS = ['allow', 'deny', 'define', 'endorse', 'admit'];
const ONE_EACH = 'A statement has one verb, one type and one location. Write one for each.';

export function explainStatement(failure: Failure): never {
  const { context, found, before, next } = failure;
  const [previous] = before;
  if (!previous) return refuseOpening(found);
  checkHyphen(found, next);
  checkHyphen(previous, found);
  const rules = ancestry(context);
  const within = (rule: number): boolean => rules.some(({ ruleIndex }) => ruleIndex === rule);
  const grant = (rules.at(-1) as StatementContext).grant();
  if (!grant) return refuseDefinition(found, previous, before.length);
  if (within(P.RULE_subject) || within(P.RULE_opening)) {
    if (before.length <= (grant.opening().children.length || 1)) refuseSubject(found);
    refuseName(found, previous);
  }
  if (within(P.RULE_origin)) {
    refuse(found, '`of` does not name a tenancy.', 'Write `of tenancy ALIAS` or `of any-tenancy`.');
  }
  if (within(P.RULE_permissions)) refusePermissions(found, previous);
  if (within(P.RULE_action) && !grant._to) refuseMissingTo(grant, grant.action().start ?? found);
  if (within(P.RULE_resourceType)) refuseType(found, previous);
  if (within(P.RULE_action)) refuseVerb(found);
  if (within(P.RULE_location)) {
    if (previous.type === T.IN && /^(the|root)$/i.test(textOf(found))) {
      refuse(found, `${cite(found)} is not part of a location.`, LOCATION_HINT);
    }
    if (previous.type === T.IN) refuseLocation(found);
    refuseName(found, previous);
  }
  if (within(P.RULE_association)) refuseMissingIn(found, previous);
  return refuseAfterGrant(grant, failure, previous);
}

function ancestry(context: ParserRuleContext | null): ParserRuleContext[] {
  return context ? [context, ...ancestry(context.parent)] : [];
}

function refuseOpening(found: Token): never {
  const hint = 'Begin with `allow`, `deny`, `define`, `endorse` or `admit`.';
  if (isEnd(found)) refuse(found, 'The statement is empty.', hint);
  if (startsWithSymbol(textOf(found))) {
    refuse(
      found,
      `The statement begins with ${cite(found)}, so whether it allows or denies is not known.`,
      'Write the first word out, or give the variable a value.',
    );
  }
  checkSpelling(found, OPENINGS);
  return refuse(found, `A statement cannot begin with ${cite(found)}.`, hint);
}

function refuseDefinition(found: Token, previous: Token, read: number): never {
  const hint = 'Write `define tenancy ALIAS as OCID`, or likewise for a group or a compartment.';
  if (read === 1) {
    checkSpelling(found, ['tenancy', 'group', 'dynamic-group', 'compartment']);
    refuse(found, '`define` does not say what kind of thing it defines.', hint);
  }
  if (read === 2 || (read === 3 && previous.type === T.AS)) {
    refuse(found, '`define` needs an alias: one plain name.', hint);
  }
  if (read === 3) refuse(found, `\`as\` is missing after ${cite(previous)}.`, hint);
  if (previous.type === T.AS || previous.type === T.ID) {
    refuse(found, `The OCID is missing after ${cite(previous)}.`, hint);
  }
  return refuse(found, `${cite(found)} follows the OCID, which ends a \`define\`.`, hint);
}

function refuseName(found: Token, previous: Token): never {
  if (found.type === T.QUALIFIED) {
    refuse(
      found,
      `${cite(found)} cannot have a slash here.`,
      'Only a group has a domain. Write a compartment path with colons, as in `Apps:Prod`.',
    );
  }
  return refuse(
    found,
    `A name is missing after ${cite(previous)}.`,
    'Write the name. If a variable supplies it, give that variable a value.',
  );
}

function refusePermissions(found: Token, previous: Token): never {
  const hint = 'Write permissions with commas and no quotes: `{BUCKET_READ, OBJECT_READ}`.';
  if (isEnd(found) || found.type === T.IN) {
    refuse(found, 'The list of permissions is never closed.', 'Add the closing `}`.');
  }
  if (found.type === T.RBRACE) refuse(found, 'The list of permissions is empty.', hint);
  if (found.type === T.WORD) refuse(found, `A comma is missing after ${cite(previous)}.`, hint);
  return refuse(found, `${cite(found)} is not a permission.`, hint);
}

function refuseType(found: Token, previous: Token): never {
  if (found.type === T.COMMA) refuse(found, `A comma follows ${cite(previous)}.`, ONE_EACH);
  if (found.type === T.LBRACE) {
    refuse(
      previous,
      `${cite(previous)} cannot stand before a list in braces.`,
      'Write a verb and one resource type, or a list of permissions with no verb.',
    );
  }
  return refuse(
    found,
    `The resource type is missing after ${cite(previous)}.`,
    'Add a type such as `buckets` or `all-resources`, with no quotes.',
  );
}

function refuseMissingIn(found: Token, previous: Token): never {
  if (found.type === T.COMMA) refuse(found, `A comma follows ${cite(previous)}.`, ONE_EACH);
  if (VERBS.some((verb) => verb === textOf(previous).toLowerCase())) {
    refuse(previous, `${cite(previous)} is a second verb.`, ONE_EACH);
  }
  if (/^in(tenancy|compartment)$/i.test(textOf(found))) checkSpelling(found, ['in']);
  const placeNext = found.type === T.TENANCY || found.type === T.COMPARTMENT;
  if (placeNext && /.in$/i.test(textOf(previous))) {
    refuse(previous, `${cite(previous)} runs the type and \`in\` together.`, 'Add a space.');
  }
  const message =
    placeNext || isEnd(found)
      ? `\`in\` is missing after ${cite(previous)}.`
      : `${cite(found)} follows ${cite(previous)}, where \`in\` should be.`;
  return refuse(found, message, LOCATION_HINT);
}

function refuseAfterGrant(grant: GrantContext, { found, next }: Failure, previous: Token): never {
  const location = grant.location();
  if (!location) return refuseMissingIn(found, previous);
  if (found.type === T.COMMA) refuse(found, `A comma follows ${cite(location)}.`, ONE_EACH);
  if (location.COMPARTMENT() && previous.type === T.WHERE)
    refuseName(previous, location.start ?? found);
  if (isOcid(textOf(found)) && location.COMPARTMENT()) {
    refuseForId(previous);
  }
  if (OPENINGS.includes(textOf(found).toLowerCase()) && !isEnd(next)) {
    refuse(found, `A second statement begins at ${cite(found)}.`, 'Keep each statement apart.');
  }
  const comment = [previous, found].find((token) => textOf(token).startsWith('#'));
  if (comment) refuse(comment, '`#` begins no comment inside a statement.', 'Remove the comment.');
  if (previous.type === T.ID && location.TENANCY()) {
    refuse(
      previous,
      '`tenancy` takes no OCID.',
      'Write `in tenancy`, or `in compartment id OCID`.',
    );
  }
  checkSpelling(location.alias() && !location.COMPARTMENT() ? previous : found, ['where']);
  if (/.where$/i.test(textOf(previous))) {
    refuse(previous, `${cite(previous)} runs a name and \`where\` together.`, 'Add a space.');
  }
  const stray = location.alias() && /^(any|all)$|\./i.test(textOf(previous)) ? previous : found;
  if (/^(any|all|(request|target)\..*)$/i.test(textOf(stray))) {
    refuse(stray, `\`where\` is missing before ${cite(stray)}.`, 'Begin a condition with `where`.');
  }
  // A mistake in the location itself comes first in the text.
  buildLocation(location);
  return refuseLeftover(found);
}
