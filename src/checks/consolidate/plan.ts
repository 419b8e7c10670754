import { sameAccess } from '../../core/access/diff.js';
import { groupBy, unique } from '../../core/collections.js';
import type { Policy, Statement, Tenancy } from '../../core/tenancy/types.js';
import { replacePolicies } from '../rewrite.js';
import { statementRef } from '../statement-ref.js';
import type { Limits } from '../types.js';
import { describeChanges, type NamedRevision } from './changes.js';
import { revise, type Step } from './edit.js';
import { editorGains } from './editors.js';
import { footprintOf, isWithin, peakPath } from './footprint.js';
import { moveDown, moveToRoot, moveToTarget } from './move.js';
import { dropRedundant, mergeSubjects, packPolicies, splitPolicies } from './shrink.js';
import type { LeftAlone, Move, Plan, StepName } from './types.js';

const STEPS: Record<StepName, Step> = {
  'drop-redundant': dropRedundant,
  'merge-subjects': mergeSubjects,
  'pack-policies': packPolicies,
  'split-policies': splitPolicies,
  'move-down': moveDown,
  'move-to-target': moveToTarget,
  'move-to-root': moveToRoot,
};

interface Outcome {
  tenancy: Tenancy;
  revisions: NamedRevision[];
  /** For each statement of a revised policy: the original ones that it stands for. */
  originals: Map<Statement, readonly Statement[]>;
  leftAlone: LeftAlone[];
}

/** Takes the steps in turn, and proves that the result allows just what the tenancy does. */
export function planConsolidation(
  tenancy: Tenancy,
  steps: readonly StepName[],
  limits: Limits,
): Plan {
  const untouched = (): Outcome => ({
    tenancy,
    revisions: [],
    originals: new Map(),
    leftAlone: [],
  });
  const tried = untouched();
  for (const step of steps) takeStep(step, tried, limits);
  const proved = sameAccess(tenancy, tried.tenancy);
  const outcome = proved ? tried : untouched();
  const after = footprintOf(outcome.tenancy);
  return {
    steps: [...steps],
    proved,
    before: footprintOf(tenancy),
    after,
    within_limits: isWithin(after, limits),
    peak_path: peakPath(tenancy, outcome.revisions),
    changes: describeChanges(outcome.revisions),
    moves: movesOf(outcome, tenancy),
    left_alone: outcome.leftAlone,
  };
}

function takeStep(step: StepName, outcome: Outcome, limits: Limits): void {
  const { tenancy, originals } = outcome;
  const originalsOf = (statement: Statement): readonly Statement[] =>
    originals.get(statement) ?? [statement];
  const edits = STEPS[step](tenancy, limits, (statement, reason) => {
    for (const it of originalsOf(statement))
      outcome.leftAlone.push({ ...statementRef(it), reason });
  });
  const revisions = revise(edits, tenancy);
  for (const revision of revisions) {
    outcome.revisions.push({ ...revision, step });
    revision.after.statements.forEach((statement, index) =>
      originals.set(statement, revision.sources[index]?.flatMap(originalsOf) ?? []),
    );
  }
  outcome.tenancy = replacePolicies(
    tenancy,
    revisions.map(({ before }) => before),
    revisions.map(({ after }) => after).filter(({ statements }) => statements.length > 0),
  );
}

function movesOf({ tenancy, originals }: Outcome, before: Tenancy): Move[] {
  const gains = editorGains(before);
  const nameOf = ({ name, compartment }: Policy): Move['to'] => ({
    policy_name: name,
    compartment_path: compartment.path,
  });
  return tenancy.policies.flatMap((to) => {
    const sources = unique(to.statements.flatMap((statement) => originals.get(statement) ?? []));
    const moved = sources.filter(({ policy }) => policy.id !== to.id);
    return [...groupBy(moved, ({ policy }) => policy)].map(([from, statements]) => ({
      ...{ from: nameOf(from), to: nameOf(to), statements: statements.length },
      new_editors: gains(from, to),
      former_editors: gains(to, from),
    }));
  });
}
