import { compareText } from '../../core/collections.js';
import type { DeclaredPolicy, DeclaredStatement } from '../../core/tenancy/declarations.js';
import { findPaths, valueAt } from '../documents/values.js';
import { isSymbol } from '../readers/roots.js';
import { compartmentRef, nameOf } from './compartments.js';
import {
  field,
  itemsOf,
  placedText,
  placeOf,
  report,
  reportUnknownStatements,
  sectionsOf,
  type Part,
} from './part.js';

/** The supplied policies, by key. */
export function readPolicies(root: Part): Map<string, DeclaredPolicy> {
  const configuration = field(root, 'policies_configuration');
  reportTemplates(configuration);
  return new Map(
    sectionsOf(field(configuration, 'supplied_policies')).map(([key, entry]) => [
      key,
      {
        name: nameOf(key, entry),
        compartment: compartmentRef(field(entry, 'compartment_id', 'compartment_ocid'), root),
        statements: readStatements(key, entry),
        origin: placeOf(entry),
      },
    ]),
  );
}

function readStatements(key: string, entry: Part): DeclaredStatement[] {
  const list = field(entry, 'statements');
  if (list.value === undefined) {
    report(entry, {
      kind: 'file',
      message: `\`${key}\` has no \`statements\`.`,
      hint: 'Add them.',
    });
  }
  return itemsOf(list).flatMap((item) => {
    const statement = placedText(item);
    if (statement === undefined || !isSymbol(statement.text)) return statement ?? [];
    reportUnknownStatements(item);
    return [];
  });
}

/**
 * The module writes the statements of template policies. It gives `policy_name_prefix` and
 * `policy_name_suffix` to these alone: a supplied policy keeps its name.
 */
function reportTemplates(configuration: Part): void {
  const templates = field(configuration, 'template_policies');
  const settings = settingsOf(templates.value);
  if (settings.length === 0) return;
  const affixes = ['prefix', 'suffix'].map(
    (end) => field(configuration, `policy_name_${end}`).value,
  );
  const message =
    "Oracle's module writes the statements of `template_policies`, so they are not known.";
  const hint = 'Review a Terraform plan, or write the policies under `supplied_policies`.';
  report(templates, { kind: 'policy-module', message, hint }, [settings, affixes]);
}

/** Every setting that is given, whatever the order of keys and whether `true` is in quotes. */
function settingsOf(value: unknown): string[] {
  return findPaths(value, (part) => part !== undefined && typeof part !== 'object')
    .map((path) => JSON.stringify([path, String(valueAt(value, path))]))
    .sort(compareText);
}
