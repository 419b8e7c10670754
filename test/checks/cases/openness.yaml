too-open:
  - name: everything, everywhere
    statements: [allow group Dev to manage all-resources in tenancy]
    finds: [{ severity: critical, says: '`Dev` can manage `all-resources` in the tenancy.' }]
  - name: use is enough to join a group
    statements: [allow dynamic-group Runners to use all-resources in tenancy]
    finds: [{ severity: high }]
  - name: conditions that pick out no resources
    statements:
      - allow group A to manage all-resources in tenancy where request.region = 'phx'
      - allow group B to manage all-resources in tenancy where request.permission != 'BUCKET_DELETE'
      - allow group C to manage all-resources in tenancy where target.compartment.name != 'Prod'
      - allow group D to manage all-resources in tenancy where ${var.condition}
    finds:
      [
        { severity: critical },
        { severity: critical },
        { severity: critical },
        { severity: critical },
      ]
  - name: Administrators of another domain, or of another tenancy
    statements:
      - define tenancy Partner as ocid1.tenancy.oc1..partner
      - allow group Partners/Administrators to manage all-resources in tenancy
      - admit group Administrators of tenancy Partner to manage all-resources in tenancy
    finds: [{ line: 2 }, { line: 3, says: 'of tenancy `ocid1.tenancy.oc1..partner`' }]
  - name: a policy in the repository cannot borrow the built-in name
    policies:
      - {
          name: Tenant Admin Policy,
          statements: [allow group Dev to manage all-resources in tenancy],
        }
    finds: [{ severity: critical }]
  - name: a compartment's administrators do not block
    statements: [allow group AppAdmins to manage all-resources in compartment Apps]
    finds: [{ severity: medium }]
  - name: what a deny leaves
    statements:
      - allow group Dev to manage all-resources in tenancy
      - deny group Dev to manage all-resources in tenancy
    finds: [{ line: 1, severity: high, says: can use }]
  - name: not when a deny leaves only reading
    statements:
      - allow group Dev to manage all-resources in tenancy
      - deny group Dev to use all-resources in tenancy
  - name: not an auditor, a deny or the Administrators
    statements:
      - allow group Auditors to read all-resources in tenancy
      - deny group Guests to inspect all-resources in tenancy
      - allow group administrators to manage all-resources in tenancy
  - name: not when a tag, a name or a permission says which
    statements:
      - allow group A to manage all-resources in tenancy where target.resource.compartment.tag.Org.Team = 'a'
      - allow group B to manage all-resources in tenancy where target.compartment.id = '${var.home}'
      - allow group C to manage all-resources in tenancy where request.permission = 'BUCKET_READ'
  - name: not the built-in policy
    snapshot:
      policies:
        - {
            name: Tenant Admin Policy,
            statements: [allow group Admins to manage all-resources in tenancy],
          }

any-user-no-where:
  - name: any-user and any-group
    statements:
      - allow any-user to read objects in compartment Apps
      - allow any-group to manage instances in tenancy
    finds:
      - { severity: high, says: 'Anyone (`any-user`) can read `objects` in `Apps`.' }
      - { severity: critical }
  - name: conditions that keep next to nobody out
    statements:
      - allow any-user to read objects in compartment A where request.user.name != 'nobody'
      - allow any-user to read objects in compartment B where request.principal.id = /*/
      - allow any-user to read objects in compartment C where request.principal.id = /ocid1.*/
      - allow any-user to read objects in compartment D where request.utc-timestamp after '2020-01-01Z'
      - allow any-user to read objects in compartment E where request.utc-timestamp before '2999-01-01Z'
      - allow any-user to read objects in compartment F where request.permission = 'OBJECT_READ'
      - allow any-user to read objects in compartment G where any {request.principal.id = 'x', request.region != 'x'}
    finds:
      [{ line: 1 }, { line: 2 }, { line: 3 }, { line: 4 }, { line: 5 }, { line: 6 }, { line: 7 }]
  - name: an endorsement does not block
    statements: [endorse any-user to read objects in any-tenancy]
    finds: [{ severity: medium }]
  - name: not a workload, a symbol, a tagged group or a deny
    statements:
      - allow any-user to read objects in compartment A where all {request.principal.type = 'workload', request.principal.cluster_id = 'c'}
      - allow any-user to read objects in compartment B where request.principal.id = '${var.cluster}'
      - allow any-user to read objects in compartment C where request.principal.group.tag.Org.Role = '*'
      - allow any-user to read objects in compartment D where request.principal.compartment.id = target.compartment.id
      - deny any-user to manage buckets in tenancy
  - name: not when a deny shuts the others out
    statements:
      - allow any-user to read objects in compartment Apps
      - deny any-user to inspect objects in tenancy where request.principal.id != 'ocid1.cluster.oc1..a'
