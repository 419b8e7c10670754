import type { Blocker, Review } from '../../review/types.js';
import { code, join, styled, type Inline, type Tone } from '../document.js';
import { count, number, signed } from '../words.js';
import { deltaFigures } from './deltas.js';
import { isMinor, severityTally } from './findings.js';
import { mergeAccess } from './merge-access.js';

const VERDICTS: Record<Review['verdict'], string> = {
  unchanged: 'No change in access',
  wider: 'Access widens',
  narrower: 'Access narrows',
  mixed: 'Access widens and narrows',
  undetermined: 'Effect on access unknown',
};

const BLOCKERS: Record<Blocker['kind'], (amount: number) => string> = {
  gap: (amount) => `${count(amount, 'change')} could not be read`,
  finding: (amount) => count(amount, 'blocking finding'),
  scenario: (amount) => count(amount, 'failed scenario'),
  'new-access': () => 'new access needs approval',
};

/** The whole review in one line. It holds no text from the pull request. */
export function headline(review: Review): string {
  if (!review.changed && review.conclusion === 'success') return 'No policy changes';
  const verdict = VERDICTS[review.verdict];
  const blockers = review.blockers.map(({ kind, count }) => BLOCKERS[kind](count)).join(', ');
  if (review.conclusion === 'failure') return blockers ? `${verdict}: ${blockers}` : verdict;
  if (blockers) return `${verdict}: approved`;
  return tone(review) === 'warn' ? `${verdict}: nothing blocks` : verdict;
}

export function tone({ conclusion, verdict, blockers, findings, not_analysed }: Review): Tone {
  if (conclusion === 'failure') return 'bad';
  const calm = verdict === 'unchanged' || verdict === 'narrower';
  const notable = findings.filter((it) => it.status === 'new' && !isMinor(it));
  return calm && blockers.length + notable.length + not_analysed.length === 0 ? 'good' : 'warn';
}

export function keyFigures(review: Review): Inline {
  const rows = (change: string): number =>
    mergeAccess(review.access.filter((row) => row.change === change)).length;
  const findings = review.findings.filter((finding) => !finding.blocking);
  const resolved = findings.filter((finding) => finding.status === 'resolved').length;
  const others = findings.filter((finding) => finding.status === 'new');
  const { risk, guardrails } = review;
  const { checked, violated } = guardrails;
  const figure = (amount: number, label: string): Inline =>
    amount > 0 && `${number(amount)} ${label}`;
  return join(
    [
      figure(rows('gained'), 'gained'),
      figure(rows('lost'), 'lost'),
      risk.change !== 0 && [
        `risk ${signed(risk.change)}`,
        risk.before > 0 && ` (now ${number(risk.after)})`,
      ],
      others.length > 0 &&
        `${severityTally(others)} ${others.length === 1 ? 'finding' : 'findings'}`,
      resolved > 0 && `${count(resolved, 'finding')} resolved`,
      violated > 0 && `${number(violated)} of ${count(checked, 'guardrail')} violated`,
      violated === 0 && checked > 0 && `${count(checked, 'guardrail')} checked`,
      ...deltaFigures(review),
      review.not_analysed.length > 0 &&
        styled('strong', `${count(review.not_analysed.length, 'change')} not analysed`),
    ],
    ' · ',
  );
}

export function approvalNote({ approval }: Review): Inline {
  return approval && [styled('strong', 'Approved by ', code(approval.by)), ': ', approval.reason];
}
