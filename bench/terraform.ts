// Times the built `statements` on Terraform repositories, and counts the policy blocks that yield
// parsed statements. Name their folders, or none for a generated one. Run `npm run build` first.
import { basename, join } from 'node:path';
import { parseStatement } from '../src/core/language/parse.js';
import { decodeText } from '../src/sources/decode.js';
import { readTerraform } from '../src/sources/terraform/read-terraform.js';
import { directoryTree } from '../src/sources/trees/directory.js';
import { times } from '../test/support/random.js';
import { CLI, machine, median, node, scratchFolder, verdict, writeFiles } from './measure.js';

const RUNS = 7;
const TARGET = { seconds: 2, share: 0.95 };
const TEAMS = 500;

/** 5,000 statements: a module for each team, with a group, a compartment and a policy. */
function generate(): string {
  const types = [
    'buckets',
    'objects',
    'instances',
    'volumes',
    'vcns',
    'subnets',
    'keys',
    'vaults',
    'alarms',
    'streams',
  ];
  const teams = Array.from({ length: TEAMS }, (_, n) => `  team${n} = { verb = "use" }`);
  const files = {
    'terraform.tfvars': `teams = {\n${teams.join('\n')}\n}`,
    'main.tf': `variable "teams" {}
      module "team" {
        source   = "./team"
        for_each = var.teams
        name     = title(each.key)
        verb     = each.value.verb
      }`,
    'team/main.tf': `variable "name" {}
      variable "verb" {}
      resource "oci_identity_group" "g" { name = "\${var.name}Admins" }
      resource "oci_identity_compartment" "c" { name = var.name }
      resource "oci_identity_policy" "p" {
        name           = var.name
        compartment_id = oci_identity_compartment.c.id
        statements = [for type in ${JSON.stringify(types)} :
          "Allow group \${oci_identity_group.g.name} to \${var.verb} \${type} in compartment \${var.name}"]
      }`,
  };
  return writeFiles(join(scratchFolder(), 'generated'), files);
}

/** Found by their first line, so that the count does not depend on the reader. */
async function policyBlocks(folder: string): Promise<string[]> {
  const tree = directoryTree(folder);
  const places: string[] = [];
  for (const { path, kind } of await tree.list()) {
    if (kind !== 'file' || !/\.(?:tf|tofu)$/.test(path)) continue;
    const text = decodeText(await tree.read(path));
    const code = text.replaceAll(/^\s*\/\*[^]*?\*\//gm, (it) => it.replaceAll(/[^\n]/g, ''));
    code.split('\n').forEach((line, at) => {
      if (/^\s*resource\s+"?oci_identity_policy\b/.test(line)) places.push(`${path}:${at + 1}`);
    });
  }
  return places;
}

async function measure(folder: string) {
  const run = (): number => node([CLI, 'statements', folder, '--format', 'json']).ms;
  const { stacks } = await readTerraform(directoryTree(folder));
  const policies = stacks.flatMap(({ declarations }) => declarations.policies);
  const yielding = new Set(
    policies
      .filter(({ statements }) => statements.some(({ text }) => parseStatement(text).ok))
      .map(({ origin }) => `${origin.file}:${origin.line}`),
  );
  const blocks = await policyBlocks(folder);
  const missed = blocks.filter((place) => !yielding.has(place));
  for (const place of missed) console.log(`No statements from ${basename(folder)}/${place}`);
  return {
    repository: basename(folder),
    seconds: Math.round(median(times(RUNS, run)) / 10) / 100,
    statements: policies.flatMap(({ statements }) => statements).length,
    blocks: blocks.length,
    yielding: blocks.length - missed.length,
  };
}

const named = process.argv.slice(2);
const folders = named.length > 0 ? named : [generate()];
const rows = [];
for (const folder of folders) rows.push(await measure(folder));

const blocks = rows.reduce((sum, row) => sum + row.blocks, 0);
const yielding = rows.reduce((sum, row) => sum + row.yielding, 0);
const slowest = Math.max(...rows.map(({ seconds }) => seconds));
console.log(`${machine()}; the whole of \`statements\`; median of ${RUNS}`);
console.table(rows);
console.log(
  `Slowest: ${slowest} s; target ${TARGET.seconds} s ${verdict(slowest < TARGET.seconds)}`,
);
if (blocks > 0) {
  console.log(
    `Blocks that yield parsed statements: ${yielding} of ${blocks}; target ${verdict(yielding >= TARGET.share * blocks)}`,
  );
}
