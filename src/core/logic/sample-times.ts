import { unique, uniqueBy } from '../collections.js';
import type { Budget } from './budget.js';
import { DAY_MS, parseInstant, timeValue } from './time.js';
import { passes, type ValueTest } from './value-test.js';
import { TIME_OF_DAY, TIMESTAMP } from './variables.js';

interface TimeTest {
  variable: string;
  test: ValueTest;
}

/** Where examples start when no date is written. Any day would do. */
const SOME_DAY = Date.UTC(2030, 0, 1);
/** Every date falls on every weekday within 40 years, 29 February across 2100 included. */
const CALENDAR_CYCLE_DAYS = 40 * 366;

/** At least one instant for every way in which an instant can pass and fail the tests. */
export function sampleInstants(tests: readonly TimeTest[], budget: Budget): number[] {
  const cuts = boundsOf(tests, TIMESTAMP, '').sort((a, b) => a - b);
  const clockCuts = boundsOf(tests, TIME_OF_DAY, '1970-01-01T');
  const clocks = unique([0, ...around(clockCuts).map((ms) => (ms + DAY_MS) % DAY_MS)]);
  const calendar = tests.filter(({ variable }) => ![TIMESTAMP, TIME_OF_DAY].includes(variable));
  const cutDays = unique(cuts.map((ms) => Math.floor(ms / DAY_MS) * DAY_MS));
  const [first] = cutDays;
  const days =
    first === undefined
      ? distinctDays(SOME_DAY, DAY_MS, Infinity, calendar, budget)
      : [
          ...distinctDays(first - DAY_MS, -DAY_MS, Infinity, calendar, budget),
          ...cutDays.flatMap((day, index) => {
            const between = ((cutDays[index + 1] ?? Infinity) - day) / DAY_MS - 1;
            return [day, ...distinctDays(day + DAY_MS, DAY_MS, between, calendar, budget)];
          }),
        ];
  budget.spend(days.length * clocks.length);
  return unique([...days.flatMap((day) => clocks.map((clock) => day + clock)), ...around(cuts)]);
}

function around(instants: readonly number[]): number[] {
  return instants.flatMap((ms) => [ms - 1000, ms, ms + 1000]);
}

function boundsOf(tests: readonly TimeTest[], variable: string, prefix: string): number[] {
  return tests
    .filter((it) => it.variable === variable)
    .flatMap(({ test }) => {
      if ('globs' in test) return test.globs.flat();
      if (test.kind === 'between') return [test.from, test.to];
      return 'bound' in test ? [test.bound] : [];
    })
    .flatMap((text) => parseInstant(prefix + text) ?? []);
}

/** Among `count` days from `start`, one for each outcome of the month and day tests. */
function distinctDays(
  start: number,
  step: number,
  count: number,
  calendar: readonly TimeTest[],
  budget: Budget,
): number[] {
  const variables = unique(calendar.map(({ variable }) => variable));
  const needed = [1, 366][variables.length] ?? CALENDAR_CYCLE_DAYS;
  const days = Array.from({ length: Math.min(count, needed) }, (_, index) => start + index * step);
  budget.spend(days.length);
  const dates = uniqueBy(days, (day) => variables.map((name) => timeValue(name, day)).join());
  return uniqueBy(dates, (day) =>
    calendar.map(({ variable, test }) => passes(test, timeValue(variable, day))).join(),
  );
}
