import { InputError, type Origin, type Problem } from '../../core/problem.js';
import { DEFAULT_DOMAIN } from '../../core/tenancy/principal-key.js';
import { isMapping } from '../../sources/documents/values.js';
import { isGone } from '../build.js';
import { describeFlaw, type Flaw } from '../json-file.js';
import { readCsv, RESAVED_HINT, type CsvRow } from './csv.js';
import { LiteralError, parsePythonLiteral } from './python-literal.js';

export const SUBJECTS = [
  'compartments',
  'policies',
  'domains',
  'groups_and_membership',
  'dynamic_groups',
  'users',
] as const;

export type Subject = (typeof SUBJECTS)[number];
export type CisFiles = Partial<Record<Subject, string>>;

/** Python's `None`, as the script writes it with `--redact-output` and with its stray comma. */
const NOTHING = ['None', '(None,)'];

/** `--redact-output` takes the opening quote for a part of an e-mail address, and hashes it too. */
const REDACTED_OPENING = /(?<=[[{]|[,:] )(?=[\da-f]{64}')/g;

/** Reads the files of one run of the CIS script, and gathers what is wrong with them. */
export class CisReader {
  readonly problems: Problem[] = [];
  readonly warnings: string[] = [];
  /** Domains' names by id, for rows that give only the id. */
  readonly domainNames = new Map<string, string>();
  private readonly origins = new Map<unknown, Origin>();

  constructor(readonly files: CisFiles) {}

  /** What `convert` makes of each row, or nothing if the script wrote no such file. */
  async read<T>(
    subject: Subject,
    required: (string | string[])[],
    convert: (row: CsvRow) => T | undefined,
  ): Promise<T[] | undefined> {
    const file = this.files[subject];
    if (file === undefined) return undefined;
    const made: T[] = [];
    await readCsv(file, required, this, (row) => {
      const item = isGone(row.cell('lifecycle_state')) ? undefined : convert(row);
      if (item === undefined) return;
      made.push(item);
      this.origins.set(item, { file, line: row.line });
    });
    return made;
  }

  /** A cell that holds a Python literal. It is nothing if it is empty, or if it is a problem. */
  literal<T>(
    row: CsvRow,
    column: string,
    expected: { name: string; is: (value: unknown) => value is T },
  ): T | undefined {
    const text = value(row, column);
    if (text === undefined) return undefined;
    try {
      const parsed = parseRedacted(text);
      if (expected.is(parsed)) return parsed;
      this.report(row, `The cell \`${column}\` must hold ${expected.name}.`);
    } catch (error) {
      if (!(error instanceof LiteralError)) throw error;
      const place = `The cell \`${column}\` cannot be read at character ${error.offset + 1}`;
      this.report(row, `${place}: ${error.message}.`);
    }
    return undefined;
  }

  /** Before release 3.2.0, the domain's name is only the label of a link. */
  domain(row: CsvRow): string {
    const link = value(row, 'domain_deeplink');
    // A spreadsheet saves the label in place of the formula.
    const label = link?.startsWith('=') ? /"\s*[,;]\s*"(.*)"\)$/.exec(link)?.[1] : link;
    const id = value(row, 'domain_id') ?? value(row, 'domain_ocid') ?? '';
    const name = value(row, 'domain_name') ?? this.domainNames.get(id) ?? label;
    if (name === undefined ? link !== undefined : /^(#|Err:\d|https?:)/.test(name)) {
      this.report(row, 'The cell `domain_deeplink` no longer names the domain.');
    }
    return name ?? DEFAULT_DOMAIN;
  }

  report({ file, line }: Origin, message: string, hint = RESAVED_HINT): void {
    this.problems.push({ message, hint, file, line });
  }

  /** Places each flaw of the assembled snapshot at the row that it came from. */
  errorFrom(data: object, flaws: Flaw[]): InputError {
    const lists = data as Record<string, unknown[] | undefined>;
    const placed = flaws.map(({ path, message }) => {
      const [list = '', index, ...field] = path;
      const origin = this.origins.get(lists[list]?.[Number(index)]);
      const hint = 'Use the files of one run of the script, unedited.';
      return { ...describeFlaw({ path: origin ? field : path, message, hint }), ...origin };
    });
    return new InputError([...this.problems, ...placed]);
  }
}

export function value(row: CsvRow, column: string): string | undefined {
  const text = row.cell(column);
  return text && !NOTHING.includes(text) ? text : undefined;
}

export const STRINGS = {
  name: 'a list of strings',
  is: (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((item) => typeof item === 'string'),
};

export const DICTIONARY = { name: 'a dictionary', is: isMapping };

function parseRedacted(text: string): unknown {
  try {
    return parsePythonLiteral(text);
  } catch {
    return parsePythonLiteral(text.replace(REDACTED_OPENING, "'"));
  }
}
