import { CsvError, parse } from 'csv-parse/sync';
import { InputError, type Origin, type Problem } from '../../core/problem.js';
import { decodeText, isUnicode } from '../../sources/decode.js';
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
  let next = header.line + 1;
  const onRecord = (cells: string[], { lines }: { lines: number }): undefined => {
    const line = next;
    next = lines + 1;
    const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (filled === 0) return;
    if (cells.length < width || filled > width) {
      const message = `This row has ${cells.length} cells, and the header has ${width}.`;
      problems.push({ message, hint: RESAVED_HINT, file, line });
    } else {
      visit({ file, line, cell: (column) => cells[columns.get(column) ?? -1]?.trim() });
    }
  };
  try {
    const body = '\n'.repeat(header.line) + text.slice(header.end);
    parse(body, { delimiter, relax_column_count: true, relax_quotes: true, on_record: onRecord });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = 'A quoted cell in this row never ends: the file was cut short or edited.';
    throw new InputError({ message, hint: RESAVED_HINT, file, line: next });
  }
}

/** The script sets no encoding, so on Windows it writes in the machine's code page. */
async function readText(file: string, warnings: string[]): Promise<string> {
  const bytes = await readBytes(file);
  if (!isUnicode(bytes)) {
    warnings.push(
      `${file} is not in UTF-8, so it was read as Windows-1252. If names come out garbled, save it as UTF-8.`,
    );
  }
  return decodeText(bytes);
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
