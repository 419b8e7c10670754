import type { AccessPhrase, Cause } from '../../core/access/types.js';
import { groupBy, uniqueBy } from '../../core/collections.js';
import {
  BREAK,
  code,
  detail,
  join,
  prose,
  some,
  styled,
  type Inline,
  type Table,
} from '../document.js';
import { count } from '../words.js';
import { mergeAccess, type MergedAccess, type ShownAccess } from './merge-access.js';
import { compartment, memberships, principal, request, source } from './names.js';

const MOST_TYPES = 8;
const MOST_PERMISSIONS = 4;
const MOST_CAUSES = 3;

const CAUSES: Record<Cause['kind'], string> = {
  allow: '',
  deny: 'deny',
  define: 'define',
  compartment: 'compartment',
  membership: 'membership',
  'matching-rule': 'matching rule',
};

/** Who, what, where and why. Rows that are gained or lost start with a column that says which. */
export function accessTable(rows: readonly ShownAccess[], nameTenancy = false): Table {
  const changes = rows.some((row) => row.change);
  return {
    title: 'Access',
    display: 'bare',
    noun: 'access row',
    columns: [...(changes ? [''] : []), 'Who', 'Access', 'Where', 'Because'],
    items: mergeAccess(rows).map((row) => [
      ...(changes ? [direction(row.first)] : []),
      who(row),
      describeAccess(row.first),
      where(row, nameTenancy),
      because(row),
    ]),
  };
}

function direction({ change, certain }: ShownAccess): Inline {
  if (change === 'gained') return styled('warn', certain ? 'Gains' : 'May gain');
  return styled('good', certain ? 'Loses' : 'May lose');
}

function who({ first, principals }: MergedAccess): Inline {
  const names = principals.map(({ principal_key, users }) => [
    principal(principal_key),
    users !== undefined && !principal_key.startsWith('user:') && ` (${count(users, 'user')})`,
  ]);
  return [join(names, [',', BREAK]), memberships(first.member_of)];
}

export function describeAccess(
  row: Pick<ShownAccess, 'summary' | 'condition' | 'certain' | 'doubts'>,
): Inline {
  const { summary, condition, certain, doubts } = row;
  const doubt = doubts.length > 0 && [': ', some(doubts.map(prose), 2, '; ')];
  return join(
    [
      accessPhrases(summary),
      condition && [styled('muted', 'when'), ' ', code(condition)],
      !certain && styled('muted', 'Not certain', doubt),
    ],
    BREAK,
  );
}

/** "manage `buckets` except `BUCKET_DELETE`", with the types of one verb on one line. */
export function accessPhrases(summary: readonly AccessPhrase[]): Inline {
  const lines = groupBy(summary, (phrase) =>
    'verb' in phrase && !phrase.except?.length ? phrase.verb : phrase,
  );
  const written = [...lines].map(([key, phrases]) => {
    if (typeof key === 'string') {
      const types = phrases.flatMap((phrase) => ('type' in phrase ? [code(phrase.type)] : []));
      return [key, ' ', some(types, MOST_TYPES)];
    }
    if ('permissions' in key) return some(key.permissions.map(code), MOST_PERMISSIONS);
    const except = some((key.except ?? []).map(code), MOST_PERMISSIONS);
    return [key.verb, ' ', code(key.type), ' except ', except];
  });
  return some(written, MOST_TYPES, BREAK);
}

function where({ first, places }: MergedAccess, nameTenancy: boolean): Inline {
  const paths = places.map(({ compartment_path, except_paths }) => [
    compartment(compartment_path),
    except_paths.length > 0 && [' except ', some(except_paths.map(compartment), 3)],
  ]);
  const tenancy = nameTenancy && first.tenancy && [BREAK, 'in ', code(first.tenancy)];
  return [join(paths, [',', BREAK]), tenancy];
}

function because({ first, causes }: MergedAccess): Inline {
  const changed = causes.filter((cause) => cause.change !== 'unchanged');
  const lines = uniqueBy((changed.length > 0 ? changed : causes).map(describeCause), (line) =>
    JSON.stringify(line),
  );
  const evidence = causes.flatMap(({ text, change }) =>
    text ? [[styled('muted', change), ' ', code(text)]] : [],
  );
  return [
    some(lines, MOST_CAUSES, BREAK),
    detail('Evidence', join([...evidence, ['Example: ', request(first.example), '.']], BREAK)),
  ];
}

function describeCause(cause: Cause): Inline {
  const { kind, change, text } = cause;
  const at = source(cause, change === 'removed' ? 'base' : 'head');
  if (text && (kind === 'compartment' || kind === 'membership'))
    return join([at, prose(text)], ' ');
  return join([at, CAUSES[kind], change !== 'unchanged' && change], ' ');
}
