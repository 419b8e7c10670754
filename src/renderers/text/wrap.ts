import type { Run } from './inline.js';

export type Line = Run[];

const WIDE = /[\p{Script=Han}\p{Script=Hangul}\u3040-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** The columns that a line takes in a terminal. */
export function widthOf(line: Line): number {
  return line.reduce((sum, { text }) => sum + textWidth(text), 0);
}

function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;
}

/** Breaks at line breaks, and between words to stay within `width`. A word is never split. */
export function wrap(runs: readonly Run[], width: number): Line[] {
  const lines: Line[] = [[]];
  for (const run of runs) {
    if (run.text === '\n') lines.push([]);
    else lines.at(-1)?.push(run);
  }
  return lines.flatMap((line) => (widthOf(line) <= width ? [line] : wrapLine(line, width)));
}

function wrapLine(line: Line, width: number): Line[] {
  const lines: Line[] = [];
  let used = Infinity;
  for (const word of wordsOf(line)) {
    const needed = widthOf(word);
    if (used + 1 + needed > width) {
      lines.push([...word]);
      used = needed;
    } else {
      lines.at(-1)?.push({ text: ' ', styles: [] }, ...word);
      used += 1 + needed;
    }
  }
  return lines;
}

/** A word may span runs, as a name and the comma after it do. */
function wordsOf(line: Line): Line[] {
  const words: Line[] = [[]];
  for (const { text, styles } of line) {
    text.split(' ').forEach((piece, index) => {
      if (index > 0) words.push([]);
      if (piece !== '') words.at(-1)?.push({ text: piece, styles });
    });
  }
  return words.filter((word) => word.length > 0);
}
