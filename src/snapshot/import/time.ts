const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)?)?$/;

export const CAPTURED_AT_HINT = 'Give the time with `--captured-at 2026-12-01T08:00:00Z`.';

/** Year first only, since 01/02/2026 could be either day. Without a zone it is UTC. */
export function parseTime(text: unknown): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    ISO_TIME.exec(String(text).trim().replaceAll('/', '-')) ?? [];
  const date = new Date(`${day}T${time}${zone === 'UTC' ? 'Z' : zone}`);
  return day !== undefined && date.getTime() >= 0 ? date : undefined;
}
