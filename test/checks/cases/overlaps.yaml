# Each case gives a tenancy, and what its rule `finds` there: nothing, unless that is listed.

redundant-statement:
  - name: only the later of two equal statements
    statements:
      - allow group Ops to read buckets in tenancy
      - Allow GROUP 'Default'/'ops' to read buckets in tenancy
    finds: [{ line: 2, severity: low, says: 'main.policy:1', replacement: [] }]
  - name: covered by a family, from above, in a list of groups
    statements:
      - allow group Ops to read buckets in compartment Apps:Prod
      - allow group Dev, Ops to manage object-family in compartment Apps
    finds: [{ line: 1 }]
  - name: covered by any-group
    statements:
      - allow group Ops to read buckets in compartment Apps
      - allow any-group to read buckets in tenancy
    finds: [{ line: 1 }]
  - name: covered by the same group's OCID
    snapshot: { groups: [Ops] }
    statements:
      - allow group id ocid1.group.oc1..ops to use buckets in tenancy
      - allow group Ops to read buckets in tenancy
    finds: [{ line: 2 }]
  - name: covered by two conditions together
    statements:
      - allow group Ops to read buckets in tenancy where request.region = 'phx'
      - allow group Ops to read buckets in tenancy where request.region != 'phx'
      - allow group Ops to inspect buckets in tenancy
    finds: [{ line: 3 }]
  - name: covered by a grant to anyone who is a user
    statements:
      - allow any-user to read buckets in tenancy where request.principal.type = 'user'
      - allow group Ops to read buckets in tenancy
      - allow dynamic-group Runners to read buckets in tenancy
    finds: [{ line: 2 }]
  - name: a compartment that is a symbol lies in the tenancy
    statements:
      - allow group Ops to read buckets in compartment id ${var.home}
      - allow group Ops to read buckets in tenancy
    finds: [{ line: 1 }]
  - name: a deny under a wider deny
    statements:
      - deny group Ops to manage buckets in compartment Apps
      - deny any-user to use buckets in tenancy
    finds: [{ line: 1, says: forbids }]
  - name: no fix for a deny whose twin is easier to delete
    policies:
      - {
          name: low,
          compartment: ROOT/Apps,
          statements: [&deny deny group Ops to use keys in compartment Apps],
        }
      - { name: high, statements: [*deny] }
    finds: [{ says: attached lower down, replacement: null }]
  - name: no fix where one line yields both copies
    statements:
      - { text: allow group Ops to read buckets in tenancy, origin: { file: m.tf, line: 7 } }
      - { text: allow group Ops to read buckets in tenancy, origin: { file: m.tf, line: 7 } }
    finds: [{ line: 7, replacement: null }]
  - name: not a sibling whose name starts alike
    statements:
      - allow group Ops to read buckets in compartment Prod2
      - allow group Ops to manage buckets in compartment Prod
  - name: not where a variable may be absent
    statements:
      - allow group Ops to read buckets in tenancy where target.bucket.name = 'a'
      - allow group Ops to manage buckets in tenancy where target.bucket.name != 'a'
      - allow group Ops to inspect buckets in tenancy
  - name: not when only one of its groups is covered
    statements:
      - allow group Ops, Dev to read buckets in tenancy
      - allow group Ops to manage buckets in tenancy
  - name: not under a statement that may not exist
    statements:
      - allow group Ops to read buckets in tenancy
      - { text: allow group Ops to use buckets in tenancy, when: [{ name: x, holds: true }] }
  - name: not under a statement that OCI would refuse
    snapshot: { groups: [Ops] }
    statements:
      - allow group Ops to read buckets in tenancy
      - allow group Ops, Nobody to use buckets in tenancy

cancelled-statement:
  - name: a deny takes all of it back
    statements:
      - allow group Ops to manage buckets in compartment Apps
      - deny any-user to inspect object-family in tenancy
    finds: [{ line: 1, severity: medium, says: 'main.policy:2' }]
  - name: not when the deny leaves the lower verbs
    statements:
      - allow group Ops to manage buckets in compartment Apps
      - deny any-user to manage buckets in tenancy

never-true-condition:
  - name: two values at once
    statements:
      - allow group Ops to read buckets in tenancy where all {request.region = 'phx', request.region = 'iad'}
    finds: [{ line: 1, severity: medium, replacement: [] }]
  - name: a group's member is no gateway
    statements:
      - allow group Ops to use functions-family in tenancy where request.principal.type = 'apigateway'
    finds: [{ line: 1, says: dynamic group }]
  - name: no fix that rests on the catalog alone
    statements:
      - allow group Ops to read buckets in tenancy where request.permission = 'BUCKET_DELETE'
    finds: [{ line: 1, replacement: null }]
  - name: not for a set
    statements:
      - allow group Ops to read buckets in tenancy where all {request.groups.id = 'a', request.groups.id = 'b'}

always-true-condition:
  - name: exclusions joined by any
    statements:
      - Allow group Ops to manage buckets in tenancy where ANY {request.permission != 'BUCKET_DELETE', request.permission != 'PAR_MANAGE'}
    finds:
      - severity: medium
        replacement:
          - Allow group Ops to manage buckets in tenancy where all {request.permission != 'BUCKET_DELETE', request.permission != 'PAR_MANAGE'}
  - name: asking a group for users
    statements:
      - Allow group Ops to read buckets in tenancy where request.principal.type = 'user'
    finds: [{ replacement: [Allow group Ops to read buckets in tenancy] }]
  - name: not for exclusions joined by all
    statements:
      - allow group Ops to manage buckets in tenancy where all {request.permission != 'BUCKET_DELETE', request.permission != 'PAR_MANAGE'}
