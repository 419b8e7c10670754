/** What stands around a statement that has its line to itself, in any of the formats. */
const LEAD = /^\s*(- +)?(["']?)$/;
const TAIL = /^["']?(,?)\s*$/;
/** Would need escaping in some format, or would end the suggestion's code block. */
const UNSAFE = /["\\`\r\n]|[$%]\{|: | #/;

/**
 * The lines that take the place of `line` once `statement` is replaced. Nothing, unless the result
 * is sure to keep the file's syntax.
 */
export function rewriteLine(
  line: string,
  statement: string,
  replacement: readonly string[],
): string[] | undefined {
  const [before = '', after, again] = line.split(statement);
  if (after === undefined || again !== undefined || line.includes('```')) return undefined;
  const breaksOut = (text: string): boolean =>
    UNSAFE.test(text) || (before.endsWith("'") && text.includes("'"));
  if (replacement.some(breaksOut)) return undefined;
  if (replacement.length === 1) return [`${before}${replacement.join()}${after}`];

  const [lead, tail] = [LEAD.exec(before), TAIL.exec(after)];
  if (!lead || !tail) return undefined;
  const [[, dash, quote], [, comma]] = [lead, tail];
  const inBrackets = Boolean(quote) && !dash;
  // Deleting the last item of a JSON list would leave a comma behind.
  if (inBrackets && !comma && replacement.length === 0) return undefined;
  return replacement.map((text, index) =>
    inBrackets && index < replacement.length - 1
      ? `${before}${text}${quote},`
      : `${before}${text}${after}`,
  );
}
