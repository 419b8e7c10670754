import { anyUserNoWhere } from './any-user-no-where.js';
import { consolidationSuggestions } from './consolidation-suggestions.js';
import { invalidStatements } from './invalid-statements.js';
import { overlaps } from './overlaps.js';
import { recommendations } from './recommendations.js';
import { riskScores } from './risk-scores.js';
import { statementLimits } from './statement-limits.js';
import type { Strategy } from './strategy.js';
import { tooOpen } from './too-open.js';
import { unusedDynamicGroups } from './unused-dynamic-groups.js';
import { unusedGroups } from './unused-groups.js';

/** In the order in which they run. A later one may read what an earlier one put in the overlay. */
export const STRATEGIES: readonly Strategy[] = [
  riskScores,
  overlaps,
  consolidationSuggestions,
  invalidStatements,
  unusedGroups,
  unusedDynamicGroups,
  tooOpen,
  anyUserNoWhere,
  statementLimits,
  recommendations,
];
