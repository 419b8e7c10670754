import type { Cause } from '../../core/access/types.js';
import { groupBy, unique, uniqueBy } from '../../core/collections.js';
import { shortPrincipal } from '../../core/tenancy/principal-key.js';
import type { CanAnswer } from '../../review/queries/can.js';
import type { WhoCanAnswer, WhoCanQuestion } from '../../review/queries/who-can.js';
import { BREAK, code, join, some, styled, type Document, type Table } from '../document.js';
import { accessTable, describeAccess } from '../parts/access.js';
import { namesTenancy } from '../parts/context.js';
import { memberships, principal, source } from '../parts/names.js';
import { listing } from '../parts/overlay.js';
import { count } from '../words.js';
import { answerDocument } from './answer.js';

/** For one row. JSON and CSV name them all. */
const MOST_USERS = 50;

export function whoCanDocument(answer: WhoCanAnswer): Document {
  const { question, access, users, users_captured } = answer;
  const amount = (rows: readonly { principal_key: string }[]): number =>
    unique(rows.map(({ principal_key }) => principal_key)).length;
  const people = users_captured || users.length > 0 ? `, ${count(amount(users), 'user')}` : '';
  const asked = `Who can ${askedAccess(question)} in ${question.compartment_path}`;
  return answerDocument(answer, {
    title: `${asked}: ${count(amount(access), 'principal')}${people}`,
    lead: [
      !users_captured &&
        styled('muted', 'A snapshot with users would show who is behind each group.'),
    ],
    sections: [
      accessTable(access, namesTenancy(answer)),
      userTable(answer),
      causeTable([...access, ...users]),
    ],
  });
}

export function canDocument(answer: CanAnswer): Document {
  const { question, access } = answer;
  const where = question.compartment_path ? ` in ${question.compartment_path}` : '';
  const found = access.length > 0 ? '' : ': no statement grants anything';
  return answerDocument(answer, {
    title: `What ${shortPrincipal(question.principal_key)} can do${where}${found}`,
    lead: [memberships(question.member_of) && ['This holds', memberships(question.member_of), '.']],
    sections: [accessTable(access, namesTenancy(answer)), causeTable(access)],
  });
}

function askedAccess({
  permissions = [],
  operations = [],
  verb,
  resource_type,
}: WhoCanQuestion): string {
  return [
    ...permissions.map((name) => `use ${name}`),
    ...operations.map((name) => `call ${name}`),
    ...(verb ? [`${verb} ${resource_type}`] : []),
  ].join(' or ');
}

/** Users who have the same access for the same reasons share a row. */
function userTable(answer: WhoCanAnswer): Table {
  const alike = groupBy(answer.users, (row) => JSON.stringify({ ...row, principal_key: '' }));
  const items = [...alike.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const names = [first, ...rest].map(({ principal_key }) =>
      code(principal_key.replace(/^user:(Default\/)?/, '')),
    );
    const tenancy = namesTenancy(answer) && [BREAK, 'in ', code(first.tenancy)];
    return [
      [
        [some(names, MOST_USERS), tenancy],
        describeAccess(first),
        join(first.through.map(principal), [',', BREAK]),
      ],
    ];
  });
  const columns = ['Who', 'Access', 'Through'];
  return { title: 'Users', noun: 'row of users', columns, items };
}

function causeTable(rows: readonly { causes: Cause[] }[]): Table {
  const causes = uniqueBy(unique(rows.map((row) => row.causes)).flat(), (cause) =>
    JSON.stringify(cause),
  );
  const items = causes.map((cause) => [source(cause), code(cause.text ?? '')]);
  return listing('Statements', 'statement', ['Where', 'Statement'], items);
}
