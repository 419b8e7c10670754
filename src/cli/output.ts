import { isAbsolute, join, relative, sep } from 'node:path';
import type { Document } from '../renderers/document.js';
import { mapDocument } from '../renderers/map-spans.js';
import { renderMarkdown } from '../renderers/markdown/document.js';
import { safeJson } from '../renderers/safe-text.js';
import { renderText, type TextOptions } from '../renderers/text/document.js';
import { writeAtomically } from '../snapshot/files.js';
import type { OutputFlags } from './options.js';

export interface Result {
  /** What `--format json` prints. */
  data: unknown;
  /** What people read, as text or Markdown. */
  document: () => Document;
  /** The folder that its file names start from. Text shows them from where the user stands. */
  root?: string;
  /** Whether text may stop the less important lists early. */
  brief?: boolean;
  /** Follows the document as it is, for lines that must be neither wrapped nor clipped. */
  appendix?: () => string;
}

/** Prints a result as text, Markdown or JSON. */
export async function printResult(result: Result, flags: OutputFlags): Promise<void> {
  const appendix = flags.format === 'json' ? '' : (result.appendix?.() ?? '');
  await writeOutput(format(result, flags) + appendix, flags);
}

function format({ data, document, root, brief }: Result, flags: OutputFlags): string {
  if (flags.format === 'json') return safeJson(data);
  if (flags.format === 'markdown') return renderMarkdown(document());
  return renderText(root === undefined ? document() : fromHere(document(), root), {
    ...textOptions(flags),
    brief,
  });
}

/** Names that would lead far from the working folder stay as they are. */
function fromHere(document: Document, root: string): Document {
  const here = process.cwd();
  if (root === here || !(isWithin(root, here) || isWithin(here, root))) return document;
  return mapDocument(document, (span) =>
    typeof span === 'string' || span.kind !== 'place' || isAbsolute(span.file)
      ? span
      : { ...span, file: relative(here, join(root, span.file)) },
  );
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Colour and wrapping are for terminals; see no-color.org and force-color.org. */
export function textOptions({ out }: Pick<OutputFlags, 'out'> = {}): TextOptions {
  if (out !== undefined) return {};
  const { COLUMNS, FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const { isTTY, columns } = process.stdout;
  const colour = FORCE_COLOR
    ? !['0', 'false'].includes(FORCE_COLOR)
    : isTTY && !NO_COLOR && TERM !== 'dumb';
  return { colour, width: [isTTY ? columns : 0, Number(COLUMNS)].find((width) => width > 0) };
}

export async function writeOutput(text: string, { out }: Pick<OutputFlags, 'out'>): Promise<void> {
  const whole = text.endsWith('\n') ? text : `${text}\n`;
  if (out === undefined) process.stdout.write(whole);
  else await writeAtomically(out, whole);
}
