import type { SnapshotChange, SnapshotDiff } from '../review/snapshot-diff.js';
import { code, join, type Document, type Inline, type Notes } from './document.js';
import { accessTable } from './parts/access.js';
import { capitalise, count, tally } from './words.js';

const NOUNS: Record<SnapshotChange['list'], string> = {
  policies: 'policy',
  compartments: 'compartment',
  domains: 'domain',
  groups: 'group',
  dynamic_groups: 'dynamic group',
  users: 'user',
  tag_namespaces: 'tag namespace',
};

/** A row's title already says these, unless they changed. */
const IN_TITLE = ['name', 'domain', 'compartment'];

export function snapshotDiffDocument(diff: SnapshotDiff): Document {
  const { verdict, changes, not_compared, users_not_listed, before, after } = diff;
  const calm = verdict === 'unchanged' || verdict === 'narrower';
  return {
    tone: calm && not_compared.length === 0 ? 'good' : 'warn',
    title: `${count(changes.length, 'change')} between the snapshots: ${effect(diff)}`,
    lead: [
      not_compared.length > 0 &&
        `Not compared, as only one snapshot has them: ${not_compared.map(plural).join(', ')}.`,
      users_not_listed > 0 &&
        `The access of ${count(users_not_listed, 'more user')} whose groups change is not listed. Ask \`can\` about any of them.`,
    ],
    sections: [
      accessTable(diff.access),
      ...Object.entries(NOUNS).map(([list, noun]) =>
        changeNotes(
          list,
          noun,
          changes.filter((change) => change.list === list),
        ),
      ),
    ],
    footer: [code(diff.tenancy), `${before.captured_at} to ${after.captured_at}`],
  };
}

function effect({ verdict, access }: SnapshotDiff): string {
  if (verdict === 'undetermined') return 'the effect on access is unknown';
  const ways = ['gained', 'lost'].filter((way) => access.some(({ change }) => change === way));
  return ways.length > 0 ? `access is ${ways.join(' and ')}` : 'access is the same';
}

function changeNotes(list: string, noun: string, changes: SnapshotChange[]): Notes {
  return {
    title: capitalise(plural(list)),
    note: tally(
      ['added', 'removed', 'changed'].map((kind) => [
        changes.filter(({ change }) => change === kind).length,
        kind,
      ]),
    ),
    noun,
    items: changes.map(({ change, name, fields, added, removed }) => [
      [capitalise(change), ' ', code(name)],
      ...fields
        .filter(({ field }) => change === 'changed' || !IN_TITLE.includes(field))
        .map(describeField),
      ...removed.map((item) => ['− ', code(item)]),
      ...added.map((item) => ['+ ', code(item)]),
    ]),
  };
}

function describeField({ field, before, after }: SnapshotChange['fields'][number]): Inline {
  const values = [
    before !== undefined && ['was ', code(before)],
    after !== undefined && ['now ', code(after)],
  ] satisfies Inline[];
  return [field, ': ', join(values, ', ')];
}

function plural(list: string): string {
  return list.replace('_', ' ');
}
