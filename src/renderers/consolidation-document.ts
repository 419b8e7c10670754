import { groupBy } from '../core/collections.js';
import type {
  ConsolidationPlans,
  Footprint,
  PolicyChange,
  TenancyPlan,
} from '../review/consolidate.js';
import { code, join, place, prose, some, styled } from './document.js';
import type { Document, Inline, Section, Table } from './document.js';
import { compartment, inBrackets, principal, source } from './parts/names.js';
import { listing } from './parts/overlay.js';
import { visible } from './safe-text.js';
import { capitalise, count, number } from './words.js';

const MEASURES: [keyof Footprint, string][] = [
  ['statements', 'Statements'],
  ['policies', 'Policies'],
  ['largest_policy', 'Largest policy'],
  ['longest_path', 'Longest path'],
];

export function consolidationDocument(result: ConsolidationPlans): Document {
  const { conclusion, plans, gaps, limits } = result;
  const shown = plans.filter((plan) => !isIdle(plan));
  const gapNotes = gaps.map((gap) => [
    [prose(gap.message), inBrackets(place(gap))],
    prose(gap.hint),
  ]);
  return {
    tone: conclusion === 'success' ? 'good' : 'bad',
    title: headline(result),
    lead: [gaps.length > 0 && 'Some sources could not be read, and the proof does not cover them.'],
    sections: [
      { title: 'Not read', noun: 'gap', items: gapNotes },
      ...shown.flatMap((plan) =>
        planSections(plan, limits.statements_per_path).map((section) =>
          plans.length > 1 ? { ...section, title: `${plan.tenancy}: ${section.title}` } : section,
        ),
      ),
    ],
    footer: [
      'Nothing was changed',
      `limits: ${count(limits.statements_per_policy, 'statement')} a policy, ${number(limits.statements_per_path)} a path, ${count(limits.policies, 'policy')}`,
    ],
  };
}

function isIdle({ changes, alternatives, left_alone, within_limits }: TenancyPlan): boolean {
  return within_limits && changes.length + alternatives.length + left_alone.length === 0;
}

function headline({ plans }: ConsolidationPlans): string {
  if (!plans.every(({ proved }) => proved))
    return 'No plan: it could not be proved to keep access the same';
  const changes = plans.reduce((sum, plan) => sum + plan.changes.length, 0);
  const what =
    changes > 0
      ? `${count(changes, 'change')} to policies, proved to keep access the same`
      : 'Nothing to change';
  return plans.every((plan) => plan.within_limits)
    ? what
    : `${what}, but a limit is still exceeded`;
}

function planSections(plan: TenancyPlan, pathLimit: number): Section[] {
  const { changes, left_alone, peak_path, before } = plan;
  const overshoots = peak_path > Math.max(pathLimit, before.longest_path);
  const leftAlone = left_alone.map((it) => [code(it.statement_text), source(it), it.reason]);
  return [
    effectTable(plan),
    editorTable(plan),
    {
      title: 'Changes',
      note: number(changes.length),
      intro:
        overshoots &&
        `Part-way, a path has ${count(peak_path, 'statement')}, which OCI may refuse. Then remove before adding, at a quiet time.`,
      noun: 'change',
      items: changes.map(changeNote),
    },
    listing('Left alone', 'statement', ['Statement', 'Where', 'Why'], leftAlone),
  ];
}

function effectTable({ steps, before, after, alternatives }: TenancyPlan): Table {
  const row = (label: Inline, footprint: Footprint): Inline[] => [
    label,
    ...MEASURES.map(([key]) => number(footprint[key])),
  ];
  return {
    title: 'Effect',
    intro: ['The plan: ', join(steps.map(code), ', '), '.'],
    noun: 'row',
    columns: ['When', ...MEASURES.map(([, label]) => label)],
    items: [
      row('Now', before),
      row(styled('strong', 'After the plan'), after),
      ...alternatives.map((it) => row(['With ', code(`--steps ${it.step}`)], it.after)),
    ],
  };
}

function editorTable({ moves }: TenancyPlan): Table {
  const names = (keys: string[]): Inline =>
    keys.length > 0 ? some(keys.map(principal), 5) : 'nobody';
  const alike = groupBy(
    moves.filter((move) => move.new_editors.length + move.former_editors.length > 0),
    ({ to, new_editors, former_editors }) => JSON.stringify([to, new_editors, former_editors]),
  );
  const items = [...alike.values()].flatMap((group) => {
    const moved = count(
      group.reduce((sum, { statements }) => sum + statements, 0),
      'statement',
    );
    return group
      .slice(0, 1)
      .map((it) => [
        [moved, ' to ', policyName(it.to)],
        names(it.new_editors),
        names(it.former_editors),
      ]);
  });
  if (moves.length > 0 && items.length === 0) items.push(['All', 'nobody', 'nobody']);
  const columns = ['Moved', 'Can newly edit', 'Can no longer edit'];
  return { title: 'Who can edit', noun: 'move', columns, items };
}

function policyName(policy: Pick<PolicyChange, 'policy_name' | 'compartment_path'>): Inline {
  return [code(policy.policy_name), ' in ', compartment(policy.compartment_path)];
}

function changeNote(change: PolicyChange): Inline[] {
  return [
    [
      capitalise(change.change),
      ' ',
      policyName(change),
      inBrackets(place(change)),
      ': ',
      change.step,
    ],
    ...change.removed.map((text) => ['− ', code(text)]),
    ...change.added.map((text) => ['+ ', code(text)]),
  ];
}

/** Joined by `&&`, the lines stop at the first failure, and none is taken for a prompt's answer. */
export function commandScripts({ plans }: ConsolidationPlans, markdown: boolean): string {
  const commands = plans.flatMap(({ changes }) => changes.flatMap((it) => it.commands ?? []));
  const script = (title: string, lines: string[]): string => {
    const body = lines.map(visible).join(' &&\n');
    return markdown ? `\n#### ${title}\n\n~~~sh\n${body}\n~~~\n` : `\n# ${title}\n${body}\n`;
  };
  if (commands.length === 0) return '';
  const [apply, rollback] = [commands.map((it) => it.apply), commands.map((it) => it.rollback)];
  return script('To apply', apply) + script('To roll back', rollback.reverse());
}
