import { invalidStatements } from './invalid-statements.js';
import type { Strategy } from './strategy.js';

/** In the order in which they run. A later one may read what an earlier one put in the overlay. */
export const STRATEGIES: readonly Strategy[] = [invalidStatements];
