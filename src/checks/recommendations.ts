import { mentions } from '../core/logic/formula.js';
import { ROOT } from '../core/tenancy/compartment-tree.js';
import type { Grant } from '../core/tenancy/types.js';
import type { CheckContext, Strategy } from './strategy.js';
import type { Recommendation } from './types.js';
import { ALL_DOMAIN_USERS } from './unused-groups.js';
import { countOf } from './wording.js';

interface Advice extends Pick<Recommendation, 'priority' | 'category' | 'action'> {
  evidence: (context: CheckContext) => readonly unknown[];
  /** The recommendation is a verb, a count of the evidence by its noun, and what follows. */
  words: [verb: string, noun: string, rest: string];
}

const CONSOLIDATE = 'Run `oci-policy-review consolidate` for a proved plan.';

/** Most urgent first. */
const ADVICE: readonly Advice[] = [
  {
    priority: 'critical',
    category: 'Access scope',
    evidence: (context) => tooOpenAt(context, true),
    words: ['Narrow', 'grant', 'of all resources in the whole tenancy'],
    action: 'Leave that to `Administrators`, and give others their own types and compartments.',
  },
  {
    priority: 'high',
    category: 'Access scope',
    evidence: ({ overlay }) => overlay.cleanup_items.anyuser_no_where,
    words: ['Close', 'grant', 'to anyone'],
    action: 'Name a group, or add a condition that says which principal is meant.',
  },
  {
    priority: 'high',
    category: 'Policy hygiene',
    evidence: ({ overlay }) => overlay.cleanup_items.invalid_statements,
    words: ['Repair', 'invalid statement', ''],
    action: 'OCI refuses a whole policy for one of them.',
  },
  {
    priority: 'high',
    category: 'Limits',
    evidence: ({ overlay }) => overlay.limits.filter(({ status }) => status === 'over'),
    words: ['Bring', 'compartment', 'back under the statement limit'],
    action: CONSOLIDATE,
  },
  {
    priority: 'medium',
    category: 'Limits',
    evidence: ({ overlay }) => overlay.limits.filter(({ status }) => status === 'near'),
    words: ['Make room in', 'compartment', 'near the statement limit'],
    action: CONSOLIDATE,
  },
  {
    priority: 'medium',
    category: 'Policy hygiene',
    evidence: ({ overlay }) => overlay.overlaps.filter(({ kind }) => kind !== 'redundant'),
    words: ['Check', 'statement', 'with a cancelled grant or an idle condition'],
    action: 'Each probably does not do what its author meant.',
  },
  {
    priority: 'low',
    category: 'Access scope',
    evidence: (context) => tooOpenAt(context, false),
    words: ['Review', 'grant', 'of all resources in a compartment'],
    action: "Keep them for the compartment's owners only.",
  },
  {
    priority: 'low',
    category: 'Policy hygiene',
    evidence: ({ overlay }) => overlay.overlaps.filter(({ kind }) => kind === 'redundant'),
    words: ['Delete', 'redundant statement', ''],
    action: 'All can go together, and access stays the same.',
  },
  {
    priority: 'low',
    category: 'Identity management',
    evidence: ({ overlay }) => overlay.cleanup_items.unused_groups,
    words: ['Delete', 'group', 'with no members'],
    action: 'Whoever is added later gets what the statements naming it grant.',
  },
  {
    priority: 'low',
    category: 'Identity management',
    evidence: ({ overlay }) => overlay.cleanup_items.unused_dynamic_groups,
    words: ['Delete', 'dynamic group', 'that no statement names'],
    action: 'OCI limits how many there can be.',
  },
  {
    priority: 'low',
    category: 'Identity management',
    evidence: allowsWhere(({ grantee }) => grantee.name.toLowerCase() === ALL_DOMAIN_USERS),
    words: ['Review', 'grant', 'to `All Domain Users`'],
    action: 'Every user of the domain is in it, now and later.',
  },
  {
    priority: 'info',
    category: 'Tag-based access',
    evidence: allowsWhere(({ condition }) => mentions(condition, (it) => it.includes('.tag.'))),
    words: ['Guard the tags behind', 'grant', ''],
    action: 'Whoever can set those tags decides who has the access.',
  },
  {
    priority: 'info',
    category: 'Consolidation',
    evidence: ({ overlay }) => overlay.consolidations,
    words: ['Consider', 'way', 'to consolidate'],
    action: CONSOLIDATE,
  },
];

/** Sums the overlay up as things to do. It runs last. */
export const recommendations: Strategy = {
  id: 'recommendations',
  run(context) {
    for (const { priority, category, action, evidence, words } of ADVICE) {
      const evidence_count = evidence(context).length;
      if (evidence_count === 0) continue;
      const [verb, noun, rest] = words;
      const recommendation = `${`${verb} ${countOf(evidence_count, noun)} ${rest}`.trim()}.`;
      context.overlay.recommendations.push({
        priority,
        category,
        recommendation,
        action,
        evidence_count,
      });
    }
    return [];
  },
};

function tooOpenAt({ overlay }: CheckContext, root: boolean): unknown[] {
  const ids = new Set(
    overlay.cleanup_items.statements_too_open.map((it) => it.statement_internal_id),
  );
  return overlay.risk_scores.filter(
    (it) => ids.has(it.statement_internal_id) && (it.effective_path === ROOT) === root,
  );
}

function allowsWhere(test: (grant: Grant) => boolean): Advice['evidence'] {
  return ({ statements }) =>
    statements.filter(({ grants }) => grants.some((it) => it.effect === 'allow' && test(it)));
}
