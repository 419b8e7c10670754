import { digest } from '../core/digest.js';
import type { Config } from './config-schema.js';
import { evenedOut } from './rules.js';
import type { Approval, Blocker, Review } from './types.js';

type Judged = Pick<Review, 'access' | 'findings' | 'scenarios' | 'gaps'>;

/** @param bindings what the gaps and the failed scenarios stand for, beyond what they show */
export function applyGate(
  { access, findings, scenarios, gaps }: Judged,
  bindings: readonly string[],
  { gate }: Config,
): Pick<Review, 'conclusion' | 'blockers' | 'approval_digest'> {
  const gained = access.filter(({ change }) => change === 'gained');
  const blocking = findings.filter((finding) => finding.blocking);
  const counts: Blocker[] = [
    { kind: 'gap', count: gaps.length },
    { kind: 'finding', count: blocking.length },
    { kind: 'scenario', count: scenarios.filter(({ status }) => status === 'failed').length },
    { kind: 'new-access', count: gate.new_access === 'approve' ? gained.length : 0 },
  ];
  const blockers = counts.filter(({ count }) => count > 0);
  const conclusion = blockers.length > 0 ? 'failure' : 'success';
  if (blocking.some(({ rule }) => rule === 'syntax-error')) return { conclusion, blockers };

  const approved = [
    ...blocking.map(({ id, severity, tenancy, also_in, magnitude }) => [
      id,
      severity,
      tenancy,
      also_in,
      magnitude,
    ]),
    ...gained.map((row) => [
      [row.tenancy, row.principal_key, row.member_of, row.compartment_path, row.except_paths],
      [row.permissions, row.condition, row.also_in],
      // A long condition is shown cut short, so the statements behind it count as well.
      row.condition?.endsWith('…') && row.causes.map(({ text = '' }) => evenedOut(text)).sort(),
    ]),
    ...bindings,
  ];
  return {
    conclusion,
    blockers,
    approval_digest: digest(approved.map((it) => JSON.stringify(it)).sort()),
  };
}

/** Passes a review, if the approval is for exactly what now blocks and what is now gained. */
export function applyApproval(review: Review, approval: Approval | undefined): Review {
  const holds =
    approval && approval.digest === review.approval_digest && review.blockers.length > 0;
  return holds ? { ...review, conclusion: 'success', approval } : review;
}
