import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { STRATEGIES } from '../../src/checks/registry.js';
import { runChecks } from '../../src/checks/run.js';
import { DEFAULT_LIMITS } from '../../src/checks/types.js';
import { buildTenancy } from '../../src/core/tenancy/build.js';
import { mergeDeclarations } from '../../src/core/tenancy/declarations.js';
import { SNAPSHOT_FORMAT, SNAPSHOT_VERSION } from '../../src/core/tenancy/snapshot.js';

export const NOW = new Date('2030-06-01T12:00:00Z');

/** The OCID that `snapshotOf` gives the compartment at a path such as `Apps/Prod`. */
export function compartmentId(path = 'ROOT') {
  if (path === 'ROOT') return 'ocid1.tenancy.oc1..acme';
  return `ocid1.compartment.oc1..${path.replace('ROOT/', '').replaceAll('/', '-').toLowerCase()}`;
}

/**
 * A snapshot in short. A list that is left out was not captured.
 *
 *   compartments: [Apps, Apps/Prod]      groups: [Ops, Partners/Dev]
 *   users: { anita: [Ops] }              dynamic_groups: { Runners: RULE }
 *   policies: [{ name, compartment, statements }]
 */
export function snapshotOf({ compartments, groups, dynamic_groups, users, policies, ...rest }) {
  const groupId = (name) => `ocid1.group.oc1..${name.replace('/', '-').toLowerCase()}`;
  const named = (text) => ({
    domain: text.includes('/') ? text.split('/')[0] : 'Default',
    name: text.split('/').at(-1),
  });
  return {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    captured_at: NOW.toISOString(),
    tenancy: { id: compartmentId(), name: 'acme' },
    compartments: compartments?.map((path) => ({
      id: compartmentId(path),
      name: path.split('/').at(-1),
      parent_id: compartmentId(path.split('/').slice(0, -1).join('/') || 'ROOT'),
    })),
    groups: groups?.map((name) => ({ id: groupId(name), ...named(name) })),
    dynamic_groups:
      dynamic_groups &&
      Object.entries(dynamic_groups).map(([name, matching_rule]) => ({
        id: `ocid1.dynamicgroup.oc1..${name.toLowerCase()}`,
        ...named(name),
        matching_rule,
      })),
    users:
      users &&
      Object.entries(users).map(([name, memberOf]) => ({
        id: `ocid1.user.oc1..${name}`,
        ...named(name),
        group_ids: memberOf.map(groupId),
      })),
    policies: policies?.map(({ name, compartment, statements }, index) => ({
      id: `ocid1.policy.oc1..p${index}`,
      name,
      compartment_id: compartmentId(compartment),
      statements,
    })),
    ...rest,
  };
}

/**
 * A tenancy from a list of statements, or from `{ statements, policies, snapshot, declared }`.
 * `statements` go in a root policy named `main`. A statement is text or `{ text, when }`, and
 * stands in `POLICY.policy` on the line of its position. `snapshot` is as `snapshotOf` takes it;
 * `declared` holds further declarations, whose origins may be left out.
 */
export function tenancyOf(input) {
  const given = Array.isArray(input) ? { statements: input } : input;
  const { statements, policies = [], snapshot, declared = {} } = given;
  const all = [...(statements ? [{ name: 'main', statements }] : []), ...policies];
  const placed = (list = [], defaults = {}) =>
    list.map((it, index) => ({ origin: { file: 'iam.tf', line: index + 1 }, ...defaults, ...it }));
  return buildTenancy({
    snapshot: snapshot && snapshotOf(snapshot),
    declared: {
      ...mergeDeclarations(),
      ...declared,
      compartments: placed(declared.compartments, { parent: 'ROOT' }),
      groups: placed(declared.groups, { kind: 'group', domain: 'Default', ids: [] }),
      users: placed(declared.users, { domain: 'Default', ids: [] }),
      memberships: placed(declared.memberships),
      policies: all.map(declaredPolicy),
    },
  });
}

function declaredPolicy({ name, compartment = 'ROOT', statements, when }) {
  const origin = (line) => ({ file: `${name}.policy`, line, literal: true });
  return {
    ...{ name, compartment, when, origin: origin(1) },
    statements: statements.map((it, index) => ({
      origin: origin(index + 1),
      ...(typeof it === 'string' ? { text: it } : it),
    })),
  };
}

/** Runs strategies on all that `tenancyOf` makes of the input, which may also give `limits`. */
export function check(input, strategies = STRATEGIES) {
  const tenancy = tenancyOf(input);
  const statements = tenancy.statements.filter(({ policy }) => !policy.builtIn);
  const limits = { ...DEFAULT_LIMITS, ...input.limits };
  const results = runChecks(strategies, { tenancy, statements, limits, now: NOW });
  return { ...results, tenancy, findings: results.checked.map(({ finding }) => finding) };
}

export function findingsOf(rule, input) {
  return check(input).findings.filter((finding) => finding.rule === rule);
}

/** The cases in a YAML file, given by URL. */
export function readCases(url) {
  return parse(readFileSync(url, 'utf8'));
}
