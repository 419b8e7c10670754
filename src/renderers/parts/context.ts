// What a result rests on, and what it leaves out.
import type { Analysis, SnapshotInfo } from '../../review/types.js';
import {
  BREAK,
  code,
  join,
  place,
  prose,
  some,
  styled,
  type Inline,
  type Table,
} from '../document.js';
import { count } from '../words.js';
import { commitOf, ignoredTable } from './findings.js';
import { compartment, inBrackets } from './names.js';
import { listing } from './overlay.js';
import { stackName, stacksNote } from './stacks.js';

export type Context = Pick<
  Analysis,
  'not_analysed' | 'ignored' | 'skipped' | 'drift' | 'snapshots' | 'tenancies'
>;

export function namesTenancy({ tenancies }: Pick<Context, 'tenancies'>): boolean {
  return tenancies.length > 1;
}

export function contextTables(context: Context, showIgnored: boolean): Table[] {
  const unread = context.not_analysed.map((gap) => [
    [prose(gap.message), BREAK, prose(gap.hint)],
    place(gap, commitOf(gap)),
  ]);
  const skipped = context.skipped
    .filter((check) => !isRoutine(check, context))
    .map(({ rule, reason }) => [rule, prose(reason)]);
  return [
    listing('Not analysed', 'unanalysed item', ['What', 'Where'], unread),
    ignoredTable(context.ignored, showIgnored),
    driftTable(context),
    listing('Skipped checks', 'skipped check', ['Rule', 'Why'], skipped),
  ];
}

/** Every result without a snapshot skips the checks that need one, so the footer is enough. */
function isRoutine({ rule, reason }: Context['skipped'][number], { snapshots }: Context): boolean {
  return snapshots.length === 0 && rule !== 'guardrail' && reason.includes('snapshot');
}

function driftTable(context: Context): Table {
  const side = (name: string, statements: string[], amount: number): Inline =>
    amount > 0 && [
      `${count(amount, 'statement')} only in the ${name}`,
      statements.length > 0 && [':', BREAK, some(statements.map(code), 3, BREAK)],
    ];
  const items = context.drift.map((drift) => [
    [code(drift.policy_name), inBrackets(place(drift, 'base'))],
    join(
      [compartment(drift.compartment_path), stacksNote(drift, [drift.file], namesTenancy(context))],
      BREAK,
    ),
    drift.kind === 'not-deployed'
      ? 'Not deployed'
      : join(
          [
            side('repository', drift.only_in_repository, drift.only_in_repository.length),
            side('tenancy', drift.only_in_tenancy, drift.only_in_tenancy_count),
          ],
          BREAK,
        ),
  ]);
  return {
    ...listing('Drift', 'drifted policy', ['Policy', 'Attached to', 'Difference'], items),
    glance: 10,
    intro: 'The repository and the snapshot already differ here. Drift never fails the check.',
  };
}

export function staleWarning(context: Context): Inline {
  const stale = context.snapshots.filter((snapshot) => snapshot.stale);
  return (
    stale.length > 0 && [
      styled('strong', styled('warn', 'Stale:')),
      ' ',
      snapshotAges(stale, context),
      '. The tenancy may have changed since; capture it again.',
    ]
  );
}

export function ignoredNote({ ignored }: Context): Inline {
  return ignored.length > 0 && `${count(ignored.length, 'finding')} ignored`;
}

/** The stale ones are left to `staleWarning`. */
export function snapshotNote(context: Context): Inline {
  const fresh = context.snapshots.filter(({ stale }) => !stale);
  if (context.snapshots.length > 0) return snapshotAges(fresh, context);
  const rules = context.skipped
    .filter((check) => isRoutine(check, context))
    .map(({ rule }) => rule);
  return ['no snapshot', rules.length > 0 && ` (checks skipped: ${rules.join(', ')})`];
}

function snapshotAges(snapshots: SnapshotInfo[], context: Context): Inline {
  const ages = snapshots.map(({ tenancy, age_hours }) => [
    'snapshot ',
    namesTenancy(context) && ['of ', stackName(tenancy), ' '],
    `${age(age_hours)} old`,
  ]);
  return some(ages, 3);
}

function age(hours: number): string {
  if (hours < 1) return 'under an hour';
  return hours < 48 ? count(Math.floor(hours), 'hour') : count(Math.floor(hours / 24), 'day');
}
