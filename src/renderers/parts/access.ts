import { OVERRIDDEN } from '../../core/tenancy/declarations.js';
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
import { describeCauses } from './causes.js';
import { mergeAccess, type MergedAccess, type ShownAccess } from './merge-access.js';
import { compartment, memberships, principal, request } from './names.js';
import { accessPhrases } from './phrases.js';
import { stacksNote } from './stacks.js';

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

/** With no doubts to tell, a row is uncertain only because of a symbol, which it shows. */
function direction({ change, certain, doubts }: ShownAccess): Inline {
  const plain = certain || doubts.length === 0;
  if (change === 'gained') return styled('warn', plain ? 'Gains' : 'May gain');
  return styled('good', plain ? 'Loses' : 'May lose');
}

function who({ first, principals }: MergedAccess): Inline {
  const names = principals.map(({ principal_key, users }) => [
    principal(principal_key),
    users !== undefined && !principal_key.startsWith('user:') && ` (${count(users, 'user')})`,
  ]);
  return [join(names, [',', BREAK]), memberships(first.member_of)];
}

export function describeAccess(
  row: Pick<ShownAccess, 'change' | 'summary' | 'condition' | 'certain' | 'doubts' | 'otherDoubts'>,
): Inline {
  const { summary, condition, certain, doubts, otherDoubts = [] } = row;
  const ways = [doubts, ...otherDoubts].map((way, index) => [
    index === 0 ? 'Not certain: ' : 'Or: ',
    some(tellingFirst(way).map(prose), 2, '; '),
  ]);
  // Whoever gains a verb mostly had those below it, so saying so would only be in the way.
  const phrases =
    row.change === 'gained' ? summary.map((it) => ({ ...it, beyond: undefined })) : summary;
  return join(
    [
      accessPhrases(phrases),
      condition && [styled('muted', 'when'), ' ', code(condition)],
      !certain && doubts.length > 0 && styled('muted', some(ways, 3, BREAK)),
    ],
    BREAK,
  );
}

/** That some default is overridden says less than a doubt that names the variable. */
function tellingFirst(doubts: readonly string[]): string[] {
  return doubts.toSorted((a, b) => Number(a.endsWith(OVERRIDDEN)) - Number(b.endsWith(OVERRIDDEN)));
}

function where({ first, places, causes }: MergedAccess, nameTenancy: boolean): Inline {
  const paths = places.map(({ compartment_path, except_paths }) => [
    compartment(compartment_path),
    except_paths.length > 0 && [' except ', some(except_paths.map(compartment), 3)],
  ]);
  const files = causes.map(({ file }) => file);
  return join([join(paths, [',', BREAK]), stacksNote(first, files, nameTenancy)], BREAK);
}

function because({ first, causes }: MergedAccess): Inline {
  const evidence = causes.flatMap(({ text, change }) =>
    text ? [[styled('muted', change), ' ', code(text)]] : [],
  );
  return [
    describeCauses(causes),
    detail('Evidence', join([...evidence, ['Example: ', request(first.example), '.']], BREAK)),
  ];
}
