const COMMAND = /^ {0,3}\/policy(?=\s|$)/i;
const FENCE = /^ {0,3}((?:[-*+]|\d+[.)]) +)?(`{3,}|~{3,})(.*)$/;
const QUOTE = /^\s*(?:(?:[-*+]|\d+[.)]) +)?>/;
const HTML = /<!--|-->|<(\/?)(?:pre|code|blockquote|q|samp|kbd|tt)(?=[\s>]|$)/gi;

/**
 * What follows `/policy` in a comment, up to the end of its paragraph. The first one counts that
 * starts a line and that GitHub shows as the writer's own words: not quoted, as code, or hidden.
 */
export function findCommand(body: string): string | undefined {
  const lines = body.split(/\r\n?|\n/);
  let fence: string | undefined;
  let html = { commented: false, depth: 0 };
  let paragraph = { quoted: false, ticks: '' };

  for (const [index, line] of lines.entries()) {
    const [, bullet, marks, info = ''] = FENCE.exec(line) ?? [];
    if (fence !== undefined) {
      if (!bullet && marks?.startsWith(fence) && info.trim() === '') fence = undefined;
    } else if (line.trim() === '' || (marks && !(marks.startsWith('`') && info.includes('`')))) {
      fence = marks;
      paragraph = { quoted: false, ticks: '' };
    } else {
      const own = !html.commented && html.depth === 0 && !paragraph.quoted && !paragraph.ticks;
      if (own && COMMAND.test(line)) return firstParagraph(lines.slice(index)).replace(COMMAND, '');
      html = afterHtml(line, html);
      // A quote goes on to the end of its paragraph, even over lines with no `>`.
      paragraph.quoted ||= QUOTE.test(line);
      paragraph.ticks = openTicks(line, paragraph.ticks);
    }
  }
  return undefined;
}

function firstParagraph(lines: string[]): string {
  const end = lines.findIndex((line) => line.trim() === '');
  return lines.slice(0, end < 0 ? undefined : end).join('\n');
}

function afterHtml<T extends { commented: boolean; depth: number }>(line: string, state: T): T {
  const next = { ...state };
  for (const [token, slash] of line.matchAll(HTML)) {
    if (slash === undefined) next.commented = token === '<!--';
    else if (!next.commented) next.depth = Math.max(next.depth + (slash ? -1 : 1), 0);
  }
  return next;
}

/** The run of backticks that is still waiting for its match. */
function openTicks(line: string, open: string): string {
  const runs: string[] = line.match(/`+/g) ?? [];
  return runs.reduce((waiting, run) => (waiting === run ? '' : waiting || run), open);
}
