import type { Condition } from '../../core/language/ast.js';
import { canonicalTime } from '../../core/logic/time.js';
import { isTimeVariable, TIME_OF_DAY, TIMESTAMP } from '../../core/logic/variables.js';
import { hasSymbol } from '../../core/symbol.js';
import { ruleOf, statementIdentity } from '../../core/tenancy/statement.js';
import type { Statement } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { cite } from '../wording.js';
import { stringsFor, testsOf, variablesIn } from './conditions.js';
import { respell } from './misspelling.js';

type Fault = Pick<Report, 'message' | 'hint' | 'fix'>;

/** A value with a symbol and no quotes. Oracle's own stacks write OCIDs so, and those pass. */
const UNQUOTED = /(?<=[\w}])(?<![._]id)\s*!?=\s*([\w-]*(?:\$\{[^{}]*\}[\w-]*)+)/gi;

/** Flags values that a variable can never hold, and those that lack their quotes. */
export const invalidValue: Strategy = {
  id: 'invalid-value',
  run: ({ statements }) =>
    statements.flatMap((statement) => {
      const condition = ruleOf(statement)?.condition;
      if (!condition) return [];
      const faults = [times, regions, operators].flatMap((find) => find(condition));
      return [...faults, ...unquoted(statement)].map((fault) => {
        const identity = `${fault.message.toLowerCase()} ${statementIdentity(statement)}`;
        return { ...fault, severity: 'medium' as const, statement, identity };
      });
    }),
};

function times(condition: Condition): Fault[] {
  const variables = variablesIn(condition).map((it) => it.toLowerCase());
  return variables.filter(isTimeVariable).flatMap((variable) =>
    stringsFor(condition, variable)
      .filter((value) => !hasSymbol(value) && !canonicalTime(variable, value))
      .map((value) => ({
        message: `${cite(value)} is no value of ${cite(variable)}.`,
        hint: 'Write instants as `2031-01-02T09:00:00Z`, times as `09:00:00Z`, months and days as numbers, and weekdays in full.',
      })),
  );
}

function regions(condition: Condition): Fault[] {
  return stringsFor(condition, 'request.region')
    .filter((value) => /^[a-z]+(-[a-z]+)+-\d+$/i.test(value))
    .map((value) => ({
      message: `\`request.region\` holds a region's key, and ${cite(value)} is a region's name.`,
      hint: 'Write the three-letter key, such as `iad` for `us-ashburn-1`.',
    }));
}

function operators(condition: Condition): Fault[] {
  return testsOf(condition).flatMap((test) => {
    if (test.kind !== 'compare' || !/before|after|between/.test(test.operator)) return [];
    const wanted = test.operator === 'between' ? TIME_OF_DAY : TIMESTAMP;
    if (hasSymbol(test.variable) || test.variable.toLowerCase() === wanted) return [];
    return {
      message: `Oracle documents \`${test.operator}\` only for \`${wanted}\`, not for ${cite(test.variable)}.`,
      hint: 'Use that variable, or compare with `=`, `!=` or `in`.',
    };
  });
}

function unquoted(statement: Statement): Fault[] {
  const { text } = statement;
  if (!hasSymbol(text)) return [];
  const outsideQuotes = text.replaceAll(/\$\{[^{}]*\}|'[^']*'/g, (it) =>
    it[0] === '$' ? it : "''",
  );
  return [...outsideQuotes.matchAll(UNQUOTED)].map(([, value = '']) => ({
    message: `${cite(value)} has no quotes, so OCI refuses it unless its value brings its own.`,
    hint: `Write ${cite(`'${value}'`)}.`,
    fix: respell(statement, value, `'${value}'`, String.raw`=\s*`),
  }));
}
