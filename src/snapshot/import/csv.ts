// csv-parse takes over 5 seconds for the files of 50,000 users, as it goes byte by byte.
import Papa from 'papaparse';
import { InputError, type Origin, type Problem } from '../../core/problem.js';
import { decodeKeepingLineEnds, isUnicode } from '../../sources/decode.js';
import { readBytes } from '../files.js';

export interface CsvRow extends Origin {
  /** The trimmed cell, or nothing if the file has no such column. */
  cell(column: string): string | undefined;
}

export const RESAVED_HINT =
  'Use the file as the script wrote it: a spreadsheet cuts cells at 32,767 characters.';

const DELIMITERS = [',', ';', '\t', '|'];

/** The header may follow a title, or the `sep=` line of a spreadsheet. */
const MAX_LINES_ABOVE_HEADER = 20;

/**
 * Visits the rows of a CSV file, as a script wrote it or a spreadsheet saved it again. Each of
 * `required` names a column, or several of which one must be there. A row of the wrong length
 * goes to `problems` instead.
 */
export async function readCsv(
  file: string,
  required: (string | string[])[],
  { problems, warnings }: { problems: Problem[]; warnings: string[] },
  visit: (row: CsvRow) => void,
): Promise<void> {
  const text = await readText(file, warnings);
  const header = findHeader(text, file, required);
  const { names, delimiter } = header;
  const columns = new Map(names.map((name, index) => [name, index]));
  const width = names.findLastIndex(Boolean) + 1;
  const body = text.slice(header.end);
  let next = { line: header.line + 1, start: 0 };
  const step = ({ data: cells, errors, meta }: Papa.ParseStepResult<string[]>): void => {
    const { line, start } = next;
    next = { line: line + countLines(body, start, meta.cursor), start: meta.cursor };
    if (errors.length > 0) {
      const message = 'A quoted cell in this row never ends: the file was cut short or edited.';
      throw new InputError({ message, hint: RESAVED_HINT, file, line });
    }
    const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (filled === 0) return;
    if (cells.length < width || filled > width) {
      const message = `The header has ${width} cells, and this row has ${cells.length}.`;
      problems.push({ message, hint: RESAVED_HINT, file, line });
    } else {
      visit({
        file,
        line,
        cell: (column) => cells[columns.get(column) ?? -1]?.trim().replaceAll('\r\n', '\n'),
      });
    }
  };
  Papa.parse(body, { delimiter, newline: '\n', step });
}

function countLines(text: string, start: number, end: number): number {
  let lines = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1))
    lines++;
  return lines;
}

/** The script sets no encoding, so on Windows it writes in the machine's code page. */
async function readText(file: string, warnings: string[]): Promise<string> {
  const bytes = await readBytes(file);
  if (!isUnicode(bytes)) {
    warnings.push(
      `${file} is not in UTF-8, so it was read as Windows-1252. If names come out garbled, save it as UTF-8.`,
    );
  }
  return decodeKeepingLineEnds(bytes).replaceAll(/\r(?!\n)/g, '\n');
}

interface Header {
  names: string[];
  delimiter: string;
  line: number;
  /** Where the rows start. */
  end: number;
}

function findHeader(text: string, file: string, required: (string | string[])[]): Header {
  let nearest = { missing: required, line: 1 };
  let end = 0;
  for (const [index, row] of text.split('\n', MAX_LINES_ABOVE_HEADER + 1).entries()) {
    end += row.length + 1;
    for (const delimiter of DELIMITERS) {
      const names = row.split(delimiter).map(columnName);
      const missing = required.filter((any) => ![any].flat().some((name) => names.includes(name)));
      if (missing.length === 0) return { names, delimiter, line: index + 1, end };
      if (missing.length < nearest.missing.length) nearest = { missing, line: index + 1 };
    }
  }
  const missing = nearest.missing.map((any) => `\`${[any].flat().join('` or `')}\``).join(', ');
  throw new InputError({
    message: whyNoHeader(text) ?? `The header lacks ${missing}.`,
    hint: 'Use the CSV file that `cis_reports.py --raw` wrote.',
    file,
    line: nearest.line,
  });
}

function whyNoHeader(text: string): string | undefined {
  if (text.trim() === '') return 'The file is empty.';
  return text.startsWith('PK\x03\x04') ? 'This is a workbook, not a CSV file.' : undefined;
}

function columnName(cell: string): string {
  return cell.replaceAll('"', '').trim().toLowerCase().replaceAll(' ', '_');
}
