import { tally } from '../limits/tally.js';
import type { Strategy } from '../strategy.js';
import { cite } from '../wording.js';

/** Flags policies that hold no statement, or none once their flags are off. */
export const emptyPolicy: Strategy = {
  id: 'empty-policy',
  run: ({ tenancy }) =>
    tenancy.policies.flatMap(({ name, compartment, statements, origin, when }) => {
      if (!origin || tally(statements.map((it) => it.when.slice(when.length))).least > 0) return [];
      // A `count` that looks at a length is there to prevent just this.
      if (when.some((it) => it.name.includes('length('))) return [];
      const always = statements.length === 0;
      return {
        severity: always ? 'high' : 'info',
        message: `The policy ${cite(name)} ${always ? 'has no statement' : 'may be left with no statement, since each depends on a variable'}. A policy needs at least one.`,
        hint: always ? 'Add a statement, or remove it.' : 'Create it only when it has statements.',
        origin,
        identity: `${compartment.id} ${name.toLowerCase()}`,
      };
    }),
};
