import { InputError, type Origin } from '../../core/problem.js';
import type { Snapshot, SnapshotDomain, SnapshotPolicy } from '../../core/tenancy/snapshot.js';
import { header, tagsFromMap, type Built } from '../build.js';
import { validateSnapshot } from '../validate.js';
import { readDynamicGroups, readGroupsAndUsers } from './cis-principals.js';
import { CisReader, DICTIONARY, STRINGS, value, type CisFiles } from './cis-reader.js';
import type { ImportOptions } from './options.js';
import { CAPTURED_AT_HINT, parseTime } from './time.js';

interface Tree extends Pick<Snapshot, 'tenancy' | 'compartments'> {
  extracted: Origin & { text?: string };
  /** How many statements the script counted, by compartment. */
  counted: Map<string, number>;
}

/** Converts the CSV files of `cis_reports.py --raw`. */
export async function importCis(files: CisFiles, options: ImportOptions): Promise<Built> {
  const { users: withUsers = true, capturedAt } = options;
  const reader = new CisReader(files);
  const { tenancy, compartments, extracted, counted } = await readTree(reader);
  const time = capturedAt ?? parseTime(extracted.text);
  if (time === undefined) {
    const cell = JSON.stringify(extracted.text ?? '');
    const message = `The cell \`extract_date\` is ${cell}, which is not a time with its year first.`;
    reader.report(extracted, message, CAPTURED_AT_HINT);
  }
  const data = {
    ...header(time ?? new Date()),
    tenancy,
    compartments,
    policies: await readPolicies(reader, counted),
    domains: await readDomains(reader),
    ...(await readGroupsAndUsers(reader, withUsers)),
    dynamic_groups: await readDynamicGroups(reader),
  };
  const snapshot = validateSnapshot(data, (flaws) => reader.errorFrom(data, flaws));
  if (reader.problems.length > 0) throw new InputError(reader.problems);
  return { snapshot, warnings: reader.warnings };
}

async function readTree(reader: CisReader): Promise<Tree> {
  const roots: Omit<Tree, 'counted'>[] = [];
  const counted = new Map<string, number>();
  const compartments = await reader.read(
    'compartments',
    ['id', 'name', 'compartment_id'],
    (row) => {
      const [id = '', name = ''] = [row.cell('id'), row.cell('name')];
      const parent_id = value(row, 'compartment_id') ?? '';
      const defined_tags = tagsFromMap(reader.literal(row, 'defined_tags', DICTIONARY));
      counted.set(id, Number(row.cell('statements_in_compartment')));
      if (parent_id !== '(root)') return { id, name, parent_id, defined_tags };
      if (roots.length > 0)
        reader.report(row, 'This is a second tenancy.', 'Import one at a time.');
      const extracted = { file: row.file, line: row.line, text: row.cell('extract_date') };
      roots.push({ tenancy: { id, name, defined_tags }, extracted });
      return undefined;
    },
  );
  if (roots[0]) return { ...roots[0], compartments, counted };
  throw new InputError([
    ...reader.problems,
    {
      message: 'No row is the tenancy, whose `compartment_id` is `(root)`.',
      hint: 'The script writes it last, so the file may have been cut short.',
      file: reader.files.compartments,
    },
  ]);
}

async function readPolicies(
  reader: CisReader,
  counted: Map<string, number>,
): Promise<SnapshotPolicy[] | undefined> {
  const missing = new Map(counted);
  const required = ['id', 'name', 'compartment_id', 'statements'];
  const policies = await reader.read('policies', required, (row) => {
    const [id = '', name = '', compartment_id = ''] = required.map(row.cell);
    if (!value(row, 'statements')) reader.report(row, 'The cell `statements` is empty.');
    const statements = reader.literal(row, 'statements', STRINGS) ?? [];
    missing.set(compartment_id, (missing.get(compartment_id) ?? 0) - statements.length);
    return { id, name, compartment_id, statements };
  });
  const lost = [...missing.values()].reduce((sum, count) => (count > 0 ? sum + count : sum), 0);
  if (policies && lost > 0) {
    reader.warnings.push(
      `The file of policies lacks ${lost} of the statements that the file of compartments counts. Rows may have been removed.`,
    );
  }
  return policies;
}

function readDomains(reader: CisReader): Promise<SnapshotDomain[] | undefined> {
  return reader.read('domains', ['id', 'display_name'], (row) => {
    const [id = '', name = ''] = [row.cell('id'), row.cell('display_name')];
    reader.domainNames.set(id, name);
    return { id, name, compartment_id: value(row, 'compartment_id') };
  });
}
