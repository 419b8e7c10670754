import type { StatementChange } from '../../review/types.js';
import { BREAK, code, join, styled, type Inline, type Style, type Table } from '../document.js';
import { capitalise, number, tally } from '../words.js';
import { source } from './names.js';
import { briefStacksNote } from './stacks.js';

const STYLES: Record<StatementChange['change'], Style> = {
  added: 'good',
  removed: 'bad',
  changed: 'warn',
  moved: 'muted',
};

export function statementDiffTable(
  changes: readonly StatementChange[],
  nameTenancy: boolean,
): Table {
  const having = (kind: StatementChange['change']): number =>
    changes.filter(({ change }) => change === kind).length;
  const [added, removed] = [having('added'), having('removed')];
  const note = [
    [added > 0 && `+${number(added)}`, removed > 0 && `−${number(removed)}`]
      .filter(Boolean)
      .join(' '),
    tally([
      [having('changed'), 'changed'],
      [having('moved'), 'moved'],
    ]),
  ];
  return {
    title: 'Statements',
    note: note.filter(Boolean).join(', '),
    display: 'folded',
    noun: 'statement change',
    glance: 20,
    columns: ['Change', 'Statement', 'Where'],
    items: changes.map((change) => [
      styled(STYLES[change.change], capitalise(change.change)),
      statementText(change),
      join(
        [
          where(change),
          briefStacksNote(change, (change.after ?? change.before)?.file, nameTenancy),
        ],
        BREAK,
      ),
    ]),
  };
}

function statementText({ change, before, after, words }: StatementChange): Inline {
  if (words) {
    const parts = words
      .filter(({ text }) => text.trim() !== '')
      .map(({ change, text }) =>
        change === 'same' ? code(text.trim()) : styled(change, code(text.trim())),
      );
    const same = words.every(({ change }) => change === 'same');
    return [
      join(parts, ' '),
      same && [
        BREAK,
        styled('muted', 'The same text, but what decides whether it exists has changed.'),
      ],
    ];
  }
  const [old, now] = [before && code(before.statement_text), after && code(after.statement_text)];
  return change === 'changed'
    ? [styled('removed', old), BREAK, styled('added', now)]
    : (now ?? old);
}

function where({ change, before, after }: StatementChange): Inline {
  if (!after) return before && source(before, 'base');
  if (change !== 'moved' || !before) return source(after);
  const samePolicy = before.policy_name === after.policy_name;
  return [
    source(after),
    BREAK,
    'from ',
    samePolicy ? source(before, 'base') : ['policy ', code(before.policy_name)],
  ];
}
