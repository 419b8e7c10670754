// Mistakes that both the parser and the tree builders can run into.
import type { Token } from 'antlr4ng';
import { VERBS } from './ast.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import type { GrantContext } from './generated/PolicyParser.js';
import { cite, isEnd, lastToken, refuse, textOf } from './refusal.js';
import { checkSpelling } from './spelling.js';
import { isOcid } from './words.js';

export const LOCATION_HINT =
  'Write `in tenancy`, `in compartment NAME` or `in compartment id OCID`.';
const VERB_HINT = 'Write `inspect`, `read`, `use` or `manage`, or a list such as `{BUCKET_READ}`.';
const SUBJECTS = ['group', 'dynamic-group', 'service', 'any-user', 'any-group'];

export function refuseSubject(found: Token): never {
  const kinds = '`group NAME`, `dynamic-group NAME`, `service NAME`, `any-user` or `any-group`';
  if (isEnd(found) || found.type === T.TO) {
    refuse(found, 'The subject is missing: nobody is named.', `Before \`to\`, write ${kinds}.`);
  }
  if (/^users?$/i.test(textOf(found))) {
    refuse(
      found,
      `${cite(found)} is not a kind of subject.`,
      "Name a group, or write `any-user` with `where request.user.id = 'OCID'`.",
    );
  }
  checkSpelling(found, SUBJECTS);
  return refuse(
    found,
    `The subject ${cite(found)} lacks its kind, such as \`group\`.`,
    `Write ${kinds}.`,
  );
}

export function refuseMissingTo(grant: GrantContext, found: Token): never {
  const subject = grant.origin() ?? grant.subject();
  const last = lastToken(subject);
  const word = textOf(last);
  if (last.type === T.TO) {
    refuse(
      last,
      `A name is missing before \`to\` in ${cite(subject)}.`,
      'Write the name, or remove the comma. If a variable supplies it, give that variable a value.',
    );
  }
  const atVerb =
    found.type === T.LBRACE || VERBS.some((verb) => verb === textOf(found).toLowerCase());
  if (atVerb && /.to$/i.test(word)) {
    const name = word.slice(0, -2);
    refuse(
      last,
      `${cite(word)} runs ${cite(name)} and \`to\` together.`,
      `Add a space: ${cite(`${name} to`)}.`,
    );
  }
  if (atVerb)
    refuse(found, `\`to\` is missing before ${cite(found)}.`, 'Add `to` after the subject.');
  if (isEnd(found)) {
    refuse(found, `The statement ends after ${cite(subject)}.`, 'Add `to VERB TYPE in LOCATION`.');
  }
  if (found.type === T.COMMA) {
    refuse(
      found,
      `${cite(subject)} cannot be one of a list of subjects.`,
      'Write one statement for each kind of subject.',
    );
  }
  if (/^to(inspect|read|use|manage)$/i.test(textOf(found))) checkSpelling(found, ['to']);
  return refuse(
    found,
    `${cite(found)} follows ${cite(subject)}, where \`to\` should be.`,
    'Put a name that holds spaces in single quotes, and commas between names.',
  );
}

export function refuseVerb(found: Token): never {
  if (isEnd(found) || found.type === T.IN) {
    refuse(found, 'The verb and the resource type are missing after `to`.', VERB_HINT);
  }
  if (/^[A-Z]+(_[A-Z]+)+$/.test(textOf(found))) {
    const hint = `Write ${cite(`{${textOf(found)}}`)}.`;
    refuse(found, `The permission ${cite(found)} needs braces.`, hint);
  }
  checkSpelling(found, VERBS);
  return refuse(found, `${cite(found)} is not a verb.`, VERB_HINT);
}

export function refuseMissingLocation(grant: GrantContext): never {
  const remote = lastToken(grant.opening()).type === T.ENDORSE;
  return refuse(
    grant.action(),
    `The location is missing after ${cite(grant.action())}.`,
    remote ? 'Add `in tenancy ALIAS` or `in any-tenancy`.' : LOCATION_HINT,
  );
}

export function refuseLocation(found: Token): never {
  if (isEnd(found) || found.type === T.WHERE) {
    refuse(found, 'The location is missing after `in`.', LOCATION_HINT);
  }
  checkSpelling(found, ['tenancy', 'compartment', 'any-tenancy']);
  const name = textOf(found);
  const fixed = found.type === T.ID ? 'id OCID' : isOcid(name) ? `id ${name}` : name;
  return refuse(
    found,
    `\`compartment\` is missing before ${cite(found)}.`,
    `Write ${cite(`in compartment ${fixed}`)}, or \`in tenancy\`.`,
  );
}

export function refuseForId(found: Token): never {
  return refuse(
    found,
    `${cite(found)} stands before an OCID, where \`id\` should be.`,
    'Write `compartment id OCID`.',
  );
}

export function refuseLeftover(found: Token): never {
  return refuse(
    found,
    `${cite(found)} follows a statement that is already complete.`,
    'Begin a condition with `where`, and put a name that holds spaces in single quotes.',
  );
}

export function refuseUnclosed(open: Token): never {
  const closer = open.type === T.LBRACE ? '}' : ')';
  return refuse(open, `${cite(open)} is never closed.`, `Add the closing \`${closer}\`.`);
}
