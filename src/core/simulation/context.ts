import { known, type Fact } from '../logic/reduce.js';
import { canonicalTime, parseInstant, timeValue } from '../logic/time.js';
import { isTimeVariable, TIMESTAMP } from '../logic/variables.js';
import type { FactSource } from './facts.js';
import type { WhereContext } from './types.js';

/** The values that a user supplies. An empty list says that the variable is absent. */
export function contextFacts(context: WhereContext = {}): FactSource {
  const facts = new Map<string, Fact>();
  for (const [name, given] of Object.entries(context)) {
    const variable = name.toLowerCase();
    const values = [given].flat();
    const times = values.flatMap(
      (it) => (isTimeVariable(variable) && canonicalTime(variable, it)) || [],
    );
    facts.set(variable, known(...(times.length > 0 ? times : values)));
  }
  const instant = parseInstant(facts.get(TIMESTAMP)?.values[0] ?? '');
  return (variable) => {
    const derived = instant !== undefined && isTimeVariable(variable);
    return facts.get(variable) ?? (derived ? known(timeValue(variable, instant)) : undefined);
  };
}

/** Why the context cannot be used, if it cannot. */
export function contextProblem(context: WhereContext = {}): string | undefined {
  for (const [name, given] of Object.entries(context)) {
    const variable = name.toLowerCase();
    const wrong = [given]
      .flat()
      .find((it) => isTimeVariable(variable) && !canonicalTime(variable, it));
    if (wrong === undefined) continue;
    return `\`${wrong}\` is no value of \`${name}\`. Write times as in \`2031-01-02T09:00:00Z\`.`;
  }
  return undefined;
}
