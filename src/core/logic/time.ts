// Times are compared as canonical text, to the second, in UTC.
import { DAY_OF_MONTH, DAY_OF_WEEK, MONTH, TIME_OF_DAY, TIMESTAMP } from './variables.js';

export const DAY_MS = 86_400_000;
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?`;
const ZONE = String.raw`(?:z|([+-])(\d\d):?(\d\d))?`;
const DATE_TIME = new RegExp(String.raw`^(\d{4}-\d\d-\d\d)(?:[t ]${CLOCK})?${ZONE}$`, 'i');

export function formatInstant(ms: number): string {
  return `${new Date(ms).toISOString().slice(0, 19)}Z`;
}

/** Milliseconds since 1970, for the ISO 8601 forms that OCI takes, `2020-04-01Z` included. */
export function parseInstant(text: string): number | undefined {
  const match = DATE_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, date = '', hour = 0, minute = 0, second = 0, sign, zoneHour = 0, zoneMinute = 0] = match;
  const midnight = Date.parse(`${date}T00:00:00Z`);
  if (Number.isNaN(midnight) || !formatInstant(midnight).startsWith(date)) return undefined;
  if (+hour > 23 || +minute > 59 || +second > 59) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  return midnight + ((+hour * 60 + +minute - offset) * 60 + +second) * 1000;
}

/** What a time variable holds at an instant. */
export function timeValue(variable: string, ms: number): string {
  const date = new Date(ms);
  if (variable === MONTH) return String(date.getUTCMonth() + 1);
  if (variable === DAY_OF_MONTH) return String(date.getUTCDate());
  if (variable === DAY_OF_WEEK) return WEEKDAYS[date.getUTCDay()] ?? '';
  return formatInstant(ms).slice(variable === TIME_OF_DAY ? 11 : 0);
}

/** The canonical spelling of a time variable's value; undefined if it can never hold that text. */
export function canonicalTime(variable: string, text: string): string | undefined {
  if (variable === TIMESTAMP || variable === TIME_OF_DAY) {
    const ms = parseInstant(variable === TIMESTAMP ? text : `2000-01-01T${text}`);
    return ms === undefined ? undefined : timeValue(variable, ms);
  }
  if (variable === DAY_OF_WEEK) return WEEKDAYS.find((day) => day === text.toLowerCase());
  const number = /^\d\d?$/.test(text) ? Number(text) : 0;
  return number >= 1 && number <= (variable === MONTH ? 12 : 31) ? String(number) : undefined;
}
