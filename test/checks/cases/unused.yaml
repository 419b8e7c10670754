unused-group:
  - name: no members
    snapshot: { groups: [Ops, Idle, Dormant], users: { anita: [Ops] } }
    statements: [allow group Dormant to read buckets in tenancy]
    finds: [{ severity: info, says: '`Idle`' }, { severity: low, says: 1 statement naming it }]
  - name: a captured group that the repository declares, at its place
    snapshot: { groups: [Idle], users: {} }
    declared: { groups: [{ name: Idle }] }
    finds: [{ line: 1 }]
  - name: not a group that is yet to be created
    snapshot: { groups: [], users: {} }
    declared: { groups: [{ name: Fresh }] }
  - name: not one that the repository fills
    snapshot: { groups: [Idle], users: { anita: [] } }
    declared:
      memberships:
        [{ user: { domain: Default, name: anita }, group: { domain: Default, name: Idle } }]
  - name: not the groups that OCI keeps
    snapshot: { groups: [All Domain Users, Administrators], users: {} }
  - name: not when users were not captured
    snapshot: { groups: [Idle] }

unused-dynamic-group:
  - name: no statement names it
    snapshot: &runners
      dynamic_groups: { Runners: "instance.id = 'a'" }
      policies: []
    statements:
      - allow group Runners to read buckets in tenancy
      - allow any-group to inspect buckets in tenancy
      - allow dynamic-group web-${var.stage} to read buckets in tenancy
    finds: [{ severity: low, says: Runners }]
  - name: not when named by its OCID
    snapshot: *runners
    statements: [allow dynamic-group id ocid1.dynamicgroup.oc1..runners to read buckets in tenancy]
  - name: not when endorsed
    snapshot: *runners
    statements: [endorse dynamic-group runners to read buckets in any-tenancy]
  - name: not when a symbol may name it
    snapshot: *runners
    statements: ['allow dynamic-group ${var.name} to read buckets in tenancy']
  - name: not when its statement only has a slip
    snapshot: *runners
    statements: [allow dynamic-group Runners to raed buckets in tenancy]
  - name: not when it comes with its policy
    snapshot: { dynamic_groups: {}, policies: [] }
    declared: { groups: [{ kind: dynamic-group, name: Fresh, ids: ['${fresh.id}'] }] }
    statements: ['allow dynamic-group id ${fresh.id} to read buckets in tenancy']
  - name: not when policies were not captured
    snapshot: { dynamic_groups: { Runners: "instance.id = 'a'" } }
