import { and, TRUE } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import type { Strategy } from '../strategy.js';
import { fromNow } from './binding.js';

/** Flags statements whose time has passed. */
export const expiredCondition: Strategy = {
  id: 'expired-condition',
  run: ({ statements, now }) =>
    statements.flatMap((statement) => {
      const [grant] = statement.grants;
      const future = grant ? fromNow(grant.condition, now) : TRUE;
      if (!grant || future === TRUE) return [];
      if (isPossible(and([grant.condition, future])) || !isPossible(grant.condition)) return [];
      const allows = grant.effect === 'allow';
      return {
        severity: allows ? 'low' : 'medium',
        message: `The time window of this statement has closed, so it no longer ${allows ? 'grants' : 'denies'} anything.`,
        hint: 'Delete it, or move the date.',
        statement,
        fix: { description: 'Delete the expired statement.', replacement: [] },
      };
    }),
};
