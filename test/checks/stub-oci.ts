import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from '../cli/support.js';

const STUB = `#!${process.execPath}
const fs = require('node:fs');
const [, , , , command, ...words] = process.argv;
const flag = (name) => words[words.indexOf('--' + name) + 1];
const policies = JSON.parse(fs.readFileSync('policies.json', 'utf8'));
const [name, compartment_id] = [flag('name'), flag('compartment-id')];
const index = policies.findIndex((it) =>
  command === 'list' ? it.name === name && it.compartment_id === compartment_id : it.id === flag('policy-id'),
);
if (command === 'create') {
  const id = 'ocid1.policy.oc1..new' + process.pid;
  policies.push({ id, name, compartment_id, statements: JSON.parse(flag('statements')) });
} else if (index < 0) process.exit(1);
else if (command === 'list') console.log(policies[index].id);
else if (command === 'delete') policies.splice(index, 1);
else policies[index].statements = JSON.parse(flag('statements'));
fs.writeFileSync('policies.json', JSON.stringify(policies));
`;

/** A real shell whose only command is an `oci` that keeps a snapshot's policies in a file. */
export function stubOci(policies) {
  const cwd = folderOf({ oci: STUB, 'policies.json': JSON.stringify(policies) });
  chmodSync(join(cwd, 'oci'), 0o755);
  return {
    files: () => readdirSync(cwd),
    /** The policies afterwards, by name. */
    run(script) {
      execFileSync('/bin/sh', ['-c', script], { cwd, env: { PATH: cwd } });
      const now = JSON.parse(readFileSync(join(cwd, 'policies.json'), 'utf8'));
      return now.sort((a, b) => (a.name < b.name ? -1 : 1));
    },
  };
}

/** A policy that is made anew has another OCID. */
export function withoutIds(policies) {
  return policies.map((policy) => ({ ...policy, id: undefined }));
}
