# A case with `after` asks only for what the change introduces.
- name: Administrators are always excepted, but not their namesakes in another domain
  guardrail: &noDelete
    never: { permissions: [BUCKET_DELETE], compartment_path: ROOT/Apps/Prod }
    except: [group:Default/Ops]
  before:
    - allow group Ops, Administrators, Corp/Administrators to manage buckets in tenancy
    - allow group Devs to manage buckets in compartment Apps:Dev
  rows: [Corp/Administrators (0) can BUCKET_DELETE in ROOT/Apps/Prod]

- name: a condition can single out an excepted group
  guardrail: *noDelete
  before:
    [allow any-group to manage buckets in tenancy where request.groups.id = 'ocid1.group.oc1..ops']
  rows: []

- name: a condition can single out an excepted user
  guardrail: { never: { permissions: [BUCKET_DELETE] }, except: [user:Default/dee] }
  before:
    [allow any-group to manage buckets in tenancy where request.user.id = 'ocid1.user.oc1..dee']
  rows: []

- name: an old violation is not blamed on the change, but its widening is
  guardrail: *noDelete
  before: [allow group Devs to manage buckets in compartment Apps:Prod:Db]
  after: [allow group Devs to manage buckets in compartment Apps]
  rows: [Devs (1) can BUCKET_DELETE in ROOT/Apps/Prod except ROOT/Apps/Prod/Db]

- name: a compartment brings its grants when it moves under a guardrail
  guardrail: *noDelete
  before: &onDev [allow group Devs to manage buckets in compartment id ocid1.compartment.oc1..dev]
  after:
    statements: *onDev
    compartments: [{ id: ocid1.compartment.oc1..dev, name: Dev, parent: ROOT/Apps/Prod }]
  rows: [Devs (1) can BUCKET_DELETE in ROOT/Apps/Prod/Dev]

- name: a verb means that verb and above
  guardrail: { never: { verb: use, resource_type: buckets } }
  before:
    - allow group Ops to read buckets in tenancy
    - allow group Devs to {BUCKET_DELETE} in tenancy where request.region = 'phx'
  rows: [Devs (1) can BUCKET_DELETE in ROOT where request.region = 'phx']

- name: all-resources takes in a type that the catalog lacks
  guardrail: { never: { verb: manage, resource_type: all-resources } }
  before: [allow group Ops to manage widgets in tenancy]
  rows: [Ops (2) can manage widgets beyond use in ROOT]

- name: a member gets through another group what the named group lacks
  guardrail: { never: { permissions: [BUCKET_DELETE] }, principals: [group:Default/Temps] }
  before: [allow group Ops to manage buckets in tenancy]
  rows: [user tam (1) can BUCKET_DELETE in ROOT]

- name: a named group is not blamed for a condition on another group
  guardrail: { never: { permissions: [BUCKET_DELETE] }, principals: [group:Default/Temps] }
  before: [allow any-group to manage buckets in tenancy where request.groups.name = 'Devs']
  rows: []

- name: a deny on another group locks a member out
  guardrail: &keepRead
    always: { verb: read, resource_type: buckets }
    principals: [group:Default/Ops]
  before: [allow group Ops to read buckets in tenancy]
  after:
    - allow group Ops to read buckets in tenancy
    - deny group Temps to inspect buckets in compartment Apps
  rows: [user tam (1) can read buckets in ROOT/Apps]

- name: a user who leaves the group is not locked out
  guardrail: *keepRead
  before:
    statements: &opsRead [allow group Ops to read buckets in tenancy]
    memberships: [{ user: { id: ocid1.user.oc1..olu }, group: { domain: Default, name: Ops } }]
  after: *opsRead
  rows: []

- name: always means in every context
  guardrail: *keepRead
  before: [allow group Ops to read buckets in tenancy where request.region = 'phx']
  rows: [Ops (2) can read buckets in ROOT where request.region != 'phx']

- name: misspelt names are problems
  guardrail:
    {
      never: { permissions: [BUCKET_DELET], compartment_path: ROOT/Aps },
      principals: [group:Default/Opps],
    }
  rows: []
  problems:
    - The tenancy has no `group:Default/Opps`. Did you mean `group:Default/Ops`?
    - '`ROOT` has no compartment named `Aps`. Did you mean `Apps`?'
    - The catalog has no permission `BUCKET_DELET`. Did you mean `BUCKET_DELETE`?

- name: nobody is locked out of a compartment that moves from under the rule
  guardrail:
    always: { verb: read, resource_type: buckets, compartment_path: ROOT/Apps }
    principals: [group:Default/Ops]
  before: &inApps [allow group Ops to read buckets in compartment Apps]
  after:
    statements: *inApps
    compartments: [{ id: ocid1.compartment.oc1..dev, name: Dev, parent: ROOT/Apps2 }]
  rows: []

- name: a grant to everyone completes an operation for a group with no members
  guardrail: { never: { operations: [AddUserToGroup] } }
  before: [allow group Corp/Administrators to use groups in tenancy]
  after:
    - allow group Corp/Administrators to use groups in tenancy
    - allow any-group to use users in tenancy
  rows: ['Corp/Administrators (0) can GROUP_UPDATE, USER_UPDATE in ROOT']

- name: a matching rule takes in no one who is not excepted, when the excepted group takes in all
  guardrail: { never: { permissions: [BUCKET_DELETE] }, except: [dynamic-group:Default/All] }
  before:
    statements: &runnersManage [allow dynamic-group Runners to manage buckets in tenancy]
    groups:
      - &everything {
          kind: dynamic-group,
          name: All,
          rule: "any {resource.type = 'a', resource.type != 'a'}",
        }
  after:
    statements: *runnersManage
    groups: [*everything, { kind: dynamic-group, name: Runners, rule: "resource.type = 'fnfunc'" }]
  rows: []
