const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/gu;

/**
 * Text on one line, with terminal escapes, bidi controls and other invisible characters spelt out.
 * GitHub's runner obeys `##[` anywhere in a line, so that is broken up too.
 */
export function visible(text: string): string {
  return text
    .replace(/[\t\r\n]+ */g, ' ')
    .replace(INVISIBLE, (found) => `\\u{${(found.codePointAt(0) ?? 0).toString(16)}}`)
    .replaceAll('##[', '##\\[');
}

/** Keeps finished output from starting a line with a workflow command. */
export function guardLines(output: string): string {
  return output.replace(/^([^\S\n]*)::/gm, '$1\\::');
}

/** Indented JSON that parses to the same value, and is safe in a terminal or a workflow's log. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2)
    .replace(/[^\n -~]+/g, (run) => run.replace(INVISIBLE, jsonEscape))
    .replaceAll('##[', '##\\u005b');
}

function jsonEscape(character: string): string {
  return character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}

/** At most `limit` UTF-16 units, never ending in half a character. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
