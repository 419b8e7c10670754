// What some well-known modules make of their inputs, in Terraform's JSON syntax.
import type { Origin } from '../../../core/problem.js';
import { outlineJson } from '../../hcl/syntax/json.js';
import { contentsOf } from '../repository/module.js';
import type { Module } from '../repository/modules.js';
import { canonicalSource } from './classify.js';

interface StandIn {
  /** By type. Each is named `this`. */
  resources: Record<string, Record<string, string>>;
  data?: Record<string, Record<string, Record<string, string>>>;
  outputs: Record<string, string>;
}

const POLICY = {
  name: '${var.policy_name}',
  compartment_id: '${var.policy_compartment_id}',
  statements: '${var.policy_statements}',
};
const OPTIONAL_POLICY = { ...POLICY, count: '${var.policy_name != null ? 1 : 0}' };
const COMPARTMENT = {
  name: '${var.compartment_name}',
  compartment_id: '${var.compartment_id != null ? var.compartment_id : var.tenancy_ocid}',
  defined_tags: '${var.defined_tags}',
};

const IAM = 'oracle-terraform-modules/terraform-oci-iam//modules';
const CD3 = 'oracle-devrel/terraform-oci-cd3//modules/identity';

const STAND_INS = new Map<string | undefined, StandIn>(
  Object.entries<StandIn>({
    [`${IAM}/iam-group`]: {
      resources: {
        oci_identity_group: { name: '${var.group_name}' },
        oci_identity_user_group_membership: {
          count: '${var.user_ids == null ? 0 : length(var.user_ids)}',
          user_id: '${var.user_ids[count.index]}',
          group_id: '${oci_identity_group.this.id}',
        },
        oci_identity_policy: OPTIONAL_POLICY,
      },
      outputs: { group_id: '${oci_identity_group.this.id}', group_name: '${var.group_name}' },
    },
    [`${IAM}/iam-dynamic-group`]: {
      resources: {
        oci_identity_dynamic_group: {
          name: '${var.dynamic_group_name}',
          matching_rule: '${var.matching_rule}',
        },
        oci_identity_policy: OPTIONAL_POLICY,
      },
      outputs: {
        dynamic_group_id: '${oci_identity_dynamic_group.this.id}',
        dynamic_group_name: '${var.dynamic_group_name}',
      },
    },
    [`${IAM}/iam-compartment`]: {
      resources: {
        oci_identity_compartment: {
          ...COMPARTMENT,
          count: '${var.compartment_create == false ? 0 : 1}',
        },
      },
      data: { compartment: { found: { name: '${var.compartment_name}' } } },
      outputs: {
        compartment_id:
          '${var.compartment_create == false ? data.compartment.found.id : oci_identity_compartment.this[0].id}',
        compartment_name: '${var.compartment_name}',
      },
    },
    [`${IAM}/iam-user`]: {
      resources: {
        oci_identity_user: {
          count: '${length(var.users)}',
          name: '${var.users[count.index].name}',
        },
      },
      outputs: {
        user_id: '${oci_identity_user.this[*].id}',
        names: '${oci_identity_user.this[*].name}',
        name_ocid: '${zipmap(oci_identity_user.this[*].name, oci_identity_user.this[*].id)}',
      },
    },
    [`${CD3}/iam-policy`]: { resources: { oci_identity_policy: POLICY }, outputs: {} },
    [`${CD3}/iam-group`]: {
      resources: {
        oci_identity_group: {
          count: '${try(length(var.matching_rule), 0) > 0 ? 0 : 1}',
          name: '${var.group_name}',
        },
        oci_identity_dynamic_group: {
          count: '${try(length(var.matching_rule), 0) > 0 ? 1 : 0}',
          name: '${var.group_name}',
          matching_rule: '${var.matching_rule}',
        },
        oci_identity_user_group_membership: {
          for_each: '${toset(var.members == null ? [] : var.members)}',
          user_id: '${data.oci_identity_users.member[each.key].users[0].id}',
          group_id: '${oci_identity_group.this[0].id}',
        },
      },
      data: {
        oci_identity_users: {
          member: {
            for_each: '${toset(var.members == null ? [] : var.members)}',
            name: '${each.key}',
          },
        },
      },
      outputs: {},
    },
    [`${CD3}/iam-compartment`]: {
      resources: { oci_identity_compartment: COMPARTMENT },
      outputs: { compartment_tf_id: '${oci_identity_compartment.this.id}' },
    },
  }),
);

/** All of it stands on the line of the call, which is where findings should point. */
export function standInFor(source: string, { file, line }: Origin): Module | undefined {
  const standIn = STAND_INS.get(canonicalSource(source));
  if (standIn === undefined) return undefined;
  const inputs = JSON.stringify(standIn).match(/(?<=var\.)\w+/g) ?? [];
  const mapped = <T>(record: Record<string, T>, key: string): unknown =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [name, { [key]: value }]));
  const json = JSON.stringify({
    variable: Object.fromEntries(inputs.map((name) => [name, { default: null }])),
    resource: mapped(standIn.resources, 'this'),
    data: standIn.data ?? {},
    output: mapped(standIn.outputs, 'value'),
  });
  const body = outlineJson('\n'.repeat(line - 1) + json, file, 'module');
  const contents = contentsOf(new Map([[file, { body }]]));
  const unlinked = { files: new Map(), callees: new Map(), pinned: new Map() };
  return { directory: '.', ...unlinked, matters: true, contents: () => contents };
}
