import { readTerraform } from '../../src/sources/terraform/read-terraform.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import { policiesOf } from '../support/sources.js';

export { GRANT, OTHER_GRANT, placedStatements, policiesOf } from '../support/sources.js';

/** Reads the files of a tree, or one text as `main.tf`. */
export function read(files, options?, links?) {
  return readTerraform(
    memoryTree(typeof files === 'string' ? { 'main.tf': files } : files, links),
    options,
  );
}

/** A policy block whose `statements` are on its second line. */
export function policy(statements, more = '', label = 'p') {
  return `resource "oci_identity_policy" "${label}" {
  statements = ${statements}
  name = "${label}"
  compartment_id = var.tenancy_ocid
  ${more}
}
`;
}

export function variable(name, body = '') {
  return `variable "${name}" {\n${body}\n}\n`;
}

export function call(name, source, inputs = '') {
  return `module "${name}" {\nsource = "${source}"\n${inputs}\n}\n`;
}

/** Each statement, with `?` after one that exists only under assumptions. */
export function statementsOf(sources) {
  return policiesOf(sources).flatMap(({ statements, when }) =>
    statements.map((it) => (when || it.when ? `${it.text} ?` : it.text)),
  );
}

export async function statements(files, options?) {
  return statementsOf(await read(files, options));
}

export function byStack(sources) {
  return Object.fromEntries(sources.stacks.map((it) => [it.name, statementsOf({ stacks: [it] })]));
}

export function reading(group) {
  return `Allow group ${group} to read buckets in tenancy`;
}

/** A list of one statement, for the group that an expression gives. */
export function readingBy(expression) {
  return `["${reading(`\${${expression}}`)}"]`;
}
