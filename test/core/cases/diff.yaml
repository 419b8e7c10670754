# Rows are listed in the order shown: sign, who, (users), what, where, condition, ? doubts.
- name: reordering, merging and moving between policies change nothing
  before:
    - allow group Ops to read buckets in compartment Apps:Prod
    - allow group Devs to read buckets in compartment Apps:Prod
  after:
    policies:
      - name: other
        compartment: ROOT/Apps
        statements:
          ['ALLOW GROUP devs, id ocid1.group.oc1..ops TO READ buckets IN COMPARTMENT prod']
  verdict: unchanged

- name: a family is its members
  before: [allow group Ops to use object-family in tenancy]
  after:
    - allow group Ops to use buckets in tenancy
    - allow group Ops to use objects in tenancy
    - allow group Ops to use objectstorage-namespaces in tenancy
  verdict: unchanged

- name: a grant that another covers is no gain
  before: [allow any-group to read all-resources in compartment Apps]
  after:
    - allow any-group to read all-resources in compartment Apps
    - allow group Ops to inspect widgets in compartment Apps:Dev where request.region = 'phx'
  verdict: unchanged

- name: a raised verb shows what lies beyond the old one
  before: [allow group Ops to read buckets in compartment Apps]
  after: [allow group Ops to manage buckets in compartment Apps]
  verdict: wider
  rows: [+ Ops (2) can manage buckets beyond read in ROOT/Apps]
  causes: [allow added on line 1]

- name: a test of the permission becomes an exception
  after: [allow group Ops to manage buckets in tenancy where request.permission != 'BUCKET_DELETE']
  rows: [+ Ops (2) can manage buckets except BUCKET_DELETE in ROOT]

- name: users who had it through another group are not counted
  before: [allow group Temps to read buckets in tenancy]
  after:
    - allow group Temps to read buckets in tenancy
    - allow group Ops to read buckets in compartment Apps
  rows: [+ Ops (1) can read buckets in ROOT/Apps]

- name: the most dangerous row comes first
  after:
    - allow group Ops to inspect buckets in compartment Apps
    - allow group Temps to manage buckets in compartment Apps
    - allow group Devs to manage policies in tenancy
  rows:
    - + Devs (1) can manage policies in ROOT
    - + Temps (1) can manage buckets in ROOT/Apps
    - + Ops (2) can inspect buckets in ROOT/Apps

- name: a subtree that gains nothing is left out
  before: [deny any-user to inspect buckets in compartment Apps:Prod]
  after:
    - deny any-user to inspect buckets in compartment Apps:Prod
    - allow group Ops to read buckets in tenancy
  rows: [+ Ops (2) can read buckets in ROOT except ROOT/Apps/Prod]

- name: leaving a compartment out by its id leaves its children in
  after:
    - allow group Ops to read buckets in compartment Apps where target.compartment.id != 'ocid1.compartment.oc1..prod'
  rows:
    - + Ops (2) can read buckets in ROOT/Apps except ROOT/Apps/Prod
    - + Ops (2) can read buckets in ROOT/Apps/Prod/Db

- name: a lifted deny is a gain for whoever is in both groups
  before:
    - allow group Ops to manage buckets in compartment Apps
    - deny group Temps to {BUCKET_DELETE} in tenancy
  after: [allow group Ops to manage buckets in compartment Apps]
  verdict: wider
  rows: [+ Ops & Temps (1) can BUCKET_DELETE in ROOT/Apps]
  causes: [deny removed on line 2, allow unchanged on line 1]

- name: without captured policies a lifted deny is a possible gain
  snapshot: false
  before: ['deny group Temps to {BUCKET_DELETE} in tenancy']
  after: []
  rows: ['+ Temps can BUCKET_DELETE in ROOT ? only if a policy that was not seen grants it']

- name: splitting on a variable loses the requests that lack it
  before: [allow group Ops to read buckets in tenancy]
  after:
    - allow group Ops to read buckets in tenancy where target.bucket.name = 'a'
    - allow group Ops to read buckets in tenancy where target.bucket.name != 'a'
  verdict: narrower
  rows: ['- Ops (2) can read buckets in ROOT where target.bucket.name is absent']

- name: splitting on a variable that every request has loses nothing
  before: [allow group Ops to read buckets in tenancy]
  after:
    - allow group Ops to read buckets in tenancy where request.region = 'phx'
    - allow group Ops to read buckets in tenancy where request.region != 'PHX'
  verdict: unchanged

- name: a changed pattern both gains and loses
  before: [allow group Ops to read buckets in tenancy where target.bucket.name = /log*/]
  after: [allow group Ops to read buckets in tenancy where target.bucket.name = /*log/]
  verdict: mixed
  rows:
    - + Ops (2) can read buckets in ROOT where all {target.bucket.name != /log*/, target.bucket.name = /*log/}
    - '- Ops (2) can read buckets in ROOT where all {target.bucket.name != /*log/, target.bucket.name = /log*/}'

- name: a later deadline is a gain
  before:
    [allow group Ops to read buckets in tenancy where request.utc-timestamp before '2031-01-01Z']
  after:
    [allow group Ops to read buckets in tenancy where request.utc-timestamp before '2032-01-01Z']
  verdict: wider

- name: a moved compartment comes under other grants
  before: &onProd [allow group Ops to read buckets in compartment Apps:Prod]
  after:
    statements: *onProd
    compartments: [{ id: ocid1.compartment.oc1..dev, name: Dev, parent: ROOT/Apps/Prod }]
  rows: [+ Ops (2) can read buckets in ROOT/Apps/Prod/Dev]
  causes: [allow unchanged on line 1, compartment changed on line 1]

- name: a retagged compartment meets a condition
  before: &onTag
    - allow group Ops to read buckets in tenancy where target.resource.compartment.tag.Org.Stage = 'live'
  after:
    statements: *onTag
    compartments:
      - { id: ocid1.compartment.oc1..dev, name: Dev, parent: ROOT/Apps, tags: { Org.Stage: Live } }
  rows: [+ Ops (2) can read buckets in ROOT/Apps/Dev]

- name: a gain that needs a compartment yet to be made is reported
  after: [allow group Ops to read buckets in tenancy where target.compartment.name = 'Lab']
  rows:
    - + Ops can read buckets in ROOT where target.compartment.name = 'Lab' ? no compartment meets the condition yet

- name: without a snapshot, a condition on the compartment stays in the row
  snapshot: false
  after:
    [allow group Ops to read buckets in compartment Apps where target.compartment.name != 'Prod']
  rows: [+ Ops can read buckets in ROOT/Apps where target.compartment.name != 'Prod']

- name: shutting a group out of a new compartment changes nothing for it
  before: [allow group Ops to read buckets in compartment Apps2]
  after:
    statements:
      [
        "allow group Ops to read buckets in compartment Apps2 where target.compartment.id != '${vault.id}'",
      ]
    compartments: [{ id: '${vault.id}', name: Vault, parent: ROOT }]
  verdict: unchanged

- name: a user joins a group
  before: *onProd
  after:
    statements: *onProd
    memberships: [{ user: { id: ocid1.user.oc1..dee }, group: { domain: Default, name: Ops } }]
  rows: [+ user dee (1) can read buckets in ROOT/Apps/Prod]
  causes: [allow unchanged on line 1, membership added on line 1]

- name: a user joins a group that is a symbol
  before: *onProd
  after:
    statements: *onProd
    memberships: [{ user: { id: ocid1.user.oc1..dee }, group: { id: '${var.team}' } }]
  rows:
    - + user dee (1) can manage all-resources in ROOT ? only if `group ${var.team}` is `Administrators`

- name: a matching rule is widened
  before: &forRunners [allow dynamic-group Runners to read buckets in tenancy]
  after:
    statements: *forRunners
    groups:
      [
        {
          kind: dynamic-group,
          name: Runners,
          rule: resource.compartment.id = 'ocid1.compartment.oc1..dev',
        },
      ]
  rows:
    - + dynamic-group Runners can read buckets in ROOT where all {resource.type != 'instance', resource.compartment.id = 'ocid1.compartment.oc1..dev'}
  causes: [allow unchanged on line 1, matching-rule changed on line 1]

- name: two retagged groups give together what neither gives alone
  before: &onGroupTags
    - allow any-group to read buckets in tenancy where all {request.principal.group.tag.A.x = 'y', request.principal.group.tag.A.z = 'y'}
  after:
    statements: *onGroupTags
    groups: [{ name: Ops, tags: { A.x: y } }, { name: Temps, tags: { A.z: y } }]
  verdict: wider

- name: a changed define admits another tenancy
  before:
    - define tenancy Partner as ocid1.tenancy.oc1..north
    - admit any-user of tenancy Partner to read buckets in compartment Apps
  after:
    - define tenancy Partner as ocid1.tenancy.oc1..south
    - admit any-user of tenancy Partner to read buckets in compartment Apps
  rows:
    - + any-user of ocid1.tenancy.oc1..south can read buckets in ROOT/Apps
    - '- any-user of ocid1.tenancy.oc1..north can read buckets in ROOT/Apps'
  causes: [allow unchanged on line 2, define added on line 1]

- name: a renamed alias changes nothing
  before:
    [define tenancy A as ocid1.tenancy.oc1..north, endorse group Ops to read buckets in tenancy A]
  after:
    [define tenancy B as ocid1.tenancy.oc1..north, endorse group Ops to read buckets in tenancy B]
  verdict: unchanged

- name: no deny stops an endorsed administrator
  before: [deny endorse any-user to inspect buckets in any-tenancy]
  after:
    - deny endorse any-user to inspect buckets in any-tenancy
    - endorse group Ops to read buckets in any-tenancy
  rows: [+ Ops & Administrators (0) can read buckets in ANY-TENANCY]

- name: a symbol equals itself
  before: ['allow group ${var.a} to read ${var.b} in compartment id ${var.c}']
  after:
    - allow group ${var.a} to inspect ${var.b} in compartment id ${var.c}
    - allow group ${var.a} to read ${var.b} in compartment id ${var.c}
  verdict: unchanged

- name: a value that is a symbol stays in the condition
  after:
    - allow group Ops to read buckets in tenancy where target.bucket.name = '${var.a}'
    - allow group Devs to read buckets in tenancy where target.bucket.name != '${var.a}'
  rows:
    - + Ops (2) can read buckets in ROOT where target.bucket.name = '${var.a}' ?
    - + Devs (1) can read buckets in ROOT where target.bucket.name != '${var.a}' ?

- name: a compartment that is a symbol may lie under an old grant
  before: *onProd
  after:
    - allow group Ops to read buckets in compartment Apps:Prod
    - allow group Ops to manage buckets in compartment id ${var.home}
  rows:
    - + Ops (2) can manage buckets beyond read in ROOT/${var.home} ?
    - + Ops (2) can read buckets in ROOT/${var.home} ? not if `ROOT/Apps/Prod` is or contains `${var.home}`

- name: a statement that may not exist
  after:
    [{ text: allow group Ops to read buckets in tenancy, when: [{ name: var.audit, holds: true }] }]
  rows: ['+ Ops (2) can read buckets in ROOT ? only if `var.audit`']

- name: one variable against another is uncertain
  after:
    [
      allow any-user to read buckets in tenancy where request.principal.compartment.id = target.bucket.name,
    ]
  rows:
    - + any-user (3) can read buckets in ROOT where request.principal.compartment.id = target.bucket.name ? it compares one variable with another

- name: an alias that depends on a flag is turned round
  before:
    - { text: define tenancy P as ocid1.tenancy.oc1..north, when: [{ name: var.on, holds: true }] }
    - { text: define tenancy P as ocid1.tenancy.oc1..south, when: [{ name: var.on, holds: false }] }
    - endorse group Ops to read buckets in tenancy P
  after:
    - { text: define tenancy P as ocid1.tenancy.oc1..north, when: [{ name: var.on, holds: false }] }
    - { text: define tenancy P as ocid1.tenancy.oc1..south, when: [{ name: var.on, holds: true }] }
    - endorse group Ops to read buckets in tenancy P
  verdict: mixed

- name: a value added to a list is all that the row says
  before: ["allow group Ops to read buckets in tenancy where target.bucket.name in ('a', 'b')"]
  after: ["allow group Ops to read buckets in tenancy where target.bucket.name in ('a', 'b', 'c')"]
  rows: [+ Ops (2) can read buckets in ROOT where target.bucket.name = 'c']

- name: a grant to resources counts no users
  after: [allow any-user to read buckets in tenancy where request.principal.type = 'cluster']
  rows: [+ any-user can read buckets in ROOT where request.principal.type = 'cluster']

- name: a pattern on the permission of all resources makes one row
  after: [allow group Ops to manage all-resources in tenancy where request.permission != /*_DELETE/]
  rows: [+ Ops (2) can manage all-resources in ROOT where request.permission != /*_DELETE/]

- name: names that differ after the same symbol are two compartments
  snapshot: false
  before: ['allow group Ops to read buckets in compartment ${var.p}-net']
  after:
    - allow group Ops to read buckets in compartment ${var.p}-net
    - allow group Ops to read buckets in compartment ${var.p}-app
  rows: ['+ Ops can read buckets in ROOT/${var.p}-app ?']

- name: a user who joins another group gets no row for a grant to everyone
  after:
    statements: [allow any-group to read buckets in tenancy]
    memberships: [{ user: { id: ocid1.user.oc1..dee }, group: { domain: Default, name: Temps } }]
  rows: [+ any-group (3) can read buckets in ROOT]

- name: the example for a new compartment gives its id to the side that lacks it
  before:
    [
      "allow group Ops to read buckets in tenancy where target.compartment.id != 'ocid1.compartment.oc1..lab'",
    ]
  after:
    statements: [allow group Ops to read buckets in tenancy]
    compartments: [{ id: ocid1.compartment.oc1..lab, name: Lab, parent: ROOT }]
  rows: [+ Ops (2) can read buckets in ROOT/Lab]

- name: a type that is a symbol may hold the listed permission that the condition names
  snapshot: false
  before: []
  after: ["allow group Ops to use ${var.type} in tenancy where request.permission = 'OBJECT_READ'"]
  rows: ["+ Ops can use ${var.type} in ROOT where request.permission = 'OBJECT_READ' ?"]

- name: a compartment may move into the unknown scope of a changed allow
  before: ['allow group Ops to inspect buckets in compartment id ${var.home}']
  after:
    statements: ['allow group Ops to read buckets in compartment id ${var.home}']
    compartments: [{ id: ocid1.compartment.oc1..dev, name: Dev, parent: ROOT/Apps2 }]
  rows:
    - '+ Ops (2) can read buckets in ROOT/Apps2/Dev ? only if `${var.home}` is or contains `ROOT/Apps2/Dev`; not if `${var.home}` is or contains `ROOT/Apps/Dev`'
    - '+ Ops (2) can BUCKET_READ in ROOT/${var.home} ?'
    - '- Ops (2) can inspect buckets in ROOT/Apps/Dev ? only if `${var.home}` is or contains `ROOT/Apps/Dev`; not if `${var.home}` is or contains `ROOT/Apps2/Dev`'
