// Builds tenancies from the short form that the files in cases/ use.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { describePhrase } from '../../src/core/access/summary.js';
import { buildTenancy } from '../../src/core/tenancy/build.js';
import { mergeDeclarations } from '../../src/core/tenancy/declarations.js';
import { shortPrincipal } from '../../src/core/tenancy/principal-key.js';

export function readCases(name) {
  return parse(readFileSync(new URL(`cases/${name}.yaml`, import.meta.url), 'utf8'));
}

const acme = readCases('acme');

/** A side is a list of statements at the root, or declarations with such a list in `statements`. */
function declare(side = []) {
  const {
    statements = [],
    policies = [],
    ...rest
  } = Array.isArray(side) ? { statements: side } : side;
  const origin = { file: 'iam.yaml', line: 1 };
  const placed = (items = [], defaults = {}) => items.map((it) => ({ ...defaults, ...it, origin }));
  const statement = (it, index) => ({
    ...(typeof it === 'string' ? { text: it } : it),
    origin: { ...origin, line: index + 1 },
  });
  const all = [...policies, ...(statements.length > 0 ? [{ statements }] : [])];
  return {
    ...mergeDeclarations(),
    policies: placed(all, { name: 'main', compartment: 'ROOT' }).map((it) => ({
      ...it,
      statements: it.statements.map(statement),
    })),
    compartments: placed(rest.compartments),
    groups: placed(rest.groups, { kind: 'group', domain: 'Default', ids: [] }).map((it) => ({
      ...it,
      matchingRule: it.rule && { text: it.rule, origin },
    })),
    memberships: placed(rest.memberships),
  };
}

/** `snapshot` is false for none, or else what to replace in acme.yaml. */
export function tenanciesOf({ snapshot: changes = {}, before, after = before }) {
  const snapshot = changes ? { ...acme, ...changes } : undefined;
  const old = buildTenancy({ snapshot, declared: declare(before) });
  return [old, buildTenancy({ snapshot, declared: declare(after), previous: old })];
}

/** Such as `+ Ops (2): read buckets in ROOT/Apps where … ? doubts`. */
export function rowText(row) {
  const { change, users, except_paths, condition } = row;
  const sign = { gained: '+ ', lost: '- ' }[change] ?? '';
  return [
    sign + [row.principal_key, ...row.member_of].map(shortPrincipal).join(' & '),
    users !== undefined && `(${users})`,
    `can ${row.summary.flatMap(describePhrase).join(', ')} in ${row.compartment_path}`,
    except_paths.length > 0 && `except ${except_paths.join(', ')}`,
    condition && `where ${condition}`,
    !row.certain && `? ${row.doubts.join('; ')}`.trim(),
  ]
    .filter(Boolean)
    .join(' ');
}

export function causeText({ kind, change, line }) {
  return `${kind} ${change}${line ? ` on line ${line}` : ''}`;
}
