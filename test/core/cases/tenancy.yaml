# Each statement of the result is given as its policy, where it applies, and its problems.
- name: a path starts at the policy's compartment, which it may name
  before:
    policies:
      - name: p
        compartment: ROOT/Apps
        statements:
          - allow group Ops to read buckets in compartment apps
          - allow group Ops to read buckets in compartment Prod:Db
          - allow group Ops to read buckets in compartment id ocid1.compartment.oc1..dev
          - allow group Ops to read buckets in compartment Db
          - allow group Ops to read buckets in tenancy
          - allow group Ops to read buckets in compartment id ocid1.compartment.oc1..apps2
  statements:
    - p ROOT/Apps
    - p ROOT/Apps/Prod/Db
    - p ROOT/Apps/Dev
    - p ROOT/Apps/Db unknown-compartment
    - p invalid-location
    - p invalid-location

- name: a name that fits a compartment and its child means the wider one
  before:
    compartments: [{ id: inner, name: Apps, parent: ROOT/Apps }]
    policies:
      [
        {
          name: p,
          compartment: ROOT/Apps,
          statements: [allow group Ops to read buckets in compartment Apps],
        },
      ]
  statements: [p ROOT/Apps ambiguous-compartment]

- name: unknown groups, aliases and syntax are problems
  before:
    - allow group Ghosts to read buckets in tenancy
    - endorse group Ops to read buckets in tenancy Partner
    - allow group Ops to read buckets
  statements:
    - main ROOT unknown-principal
    - main ANY-TENANCY/${Partner} undefined-alias
    - main syntax-error

- name: without a snapshot only the children of a declared compartment are known
  snapshot: false
  before:
    compartments: [{ id: lab, name: Lab, parent: ROOT }]
    statements:
      - allow group Ghosts to read buckets in compartment Any:Where
      - allow group Ghosts to read buckets in compartment Lab:Bench
  statements: [main ROOT/Any/Where, main ROOT/Lab/Bench unknown-compartment]

- name: a declared policy replaces the captured one of its compartment and name
  snapshot: &captured
    policies:
      - id: ocid1.policy.oc1..a
        name: MAIN
        compartment_id: ocid1.tenancy.oc1..acme
        statements: [allow group Ops to read buckets in tenancy]
      - id: ocid1.policy.oc1..b
        name: Main
        compartment_id: ocid1.compartment.oc1..apps
        statements: [allow group Ops to read buckets in compartment Prod:Db]
  before: &own [allow group Ops to read buckets in compartment Apps]
  statements: [Main ROOT/Apps/Prod/Db, main ROOT/Apps]
  counts: { ROOT: [1, 1], ROOT/Apps: [1, 2], ROOT/Apps/Prod: [0, 2], ROOT/Apps2: [0, 1] }

- name: a policy that the change deletes takes its captured copy with it
  snapshot: *captured
  before: *own
  after: []
  statements: [Main ROOT/Apps/Prod/Db]

- name: a captured statement follows a renamed compartment, and a declared one does not
  snapshot: *captured
  before: &onProd [allow group Ops to read buckets in compartment Apps:Prod]
  after:
    statements: *onProd
    compartments: [{ id: ocid1.compartment.oc1..prod, name: Live, parent: ROOT/Apps }]
  statements: [Main ROOT/Apps/Live/Db, main ROOT/Apps/Prod unknown-compartment]

- name: a statement cannot name a compartment that the change deletes
  before:
    statements: &onDev [allow group Ops to read buckets in compartment Apps:Dev]
    compartments: [{ id: dev, name: Dev, parent: ROOT/Apps }]
  after: *onDev
  statements: [main ROOT/Apps/Dev unknown-compartment]
