- name: a group named in another domain
  statements:
    - allow dynamic-group Shop/Bots to read objects in tenancy
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: "resource.id = 'a'"
          origin: { file: iam.tf, line: 2 }
  finds:
    - [wrong-domain, medium, "`'Default'/'Bots'`"]

- name: a group named in its own domain
  statements:
    - allow dynamic-group Default/Bots to read objects in tenancy
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: "resource.id = 'a'"
          origin: { file: iam.tf, line: 2 }

- name: users in a compartment
  statements:
    - allow group Dev to manage users in compartment Apps
  finds:
    - [root-only-type, low]

- name: users in what may be the root
  statements:
    - allow group Dev to manage users in compartment id ${var.c}

- name: users where a domain is
  statements:
    - allow group Dev to manage users in compartment Apps
  snapshot:
    compartments: [Apps]
    domains: [{ id: d, name: Shop, compartment_id: ocid1.compartment.oc1..apps }]

- name: two compartments of one name
  declared:
    compartments: [{ id: a, name: Apps }, { id: b, name: apps }]
  finds:
    - [duplicate-name, high, '`apps`']

- name: namesakes under two parents
  declared:
    compartments: [{ id: a, name: Apps }, { id: b, name: Apps, parent: a }]

- name: namesakes in two arms of one condition
  declared:
    compartments:
      - { id: a, name: Apps, when: [{ name: var.on, holds: true }] }
      - { id: b, name: Apps, when: [{ name: var.on, holds: false }] }

- name: a namesake that may not exist
  declared:
    compartments:
      - { id: a, name: Apps }
      - { id: b, name: Apps, when: [{ name: var.on, holds: true }] }
  finds:
    - [duplicate-name, medium, 'if both are created']

- name: two groups of one name
  declared:
    groups: [{ name: Dev }, { name: Dev }, { name: Dev, domain: Shop }]
  finds:
    - [duplicate-name, medium]

- name: a space in a compartment name
  declared:
    compartments: [{ id: a, name: My Apps }]
  finds:
    - [invalid-name, high]

- name: a space inside a symbol
  declared:
    compartments: [{ id: a, name: '${join(a, b)}-apps_1.0' }]

- name: a matching rule that does not parse
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: "all {resource.id = 'a'"
          origin: { file: iam.tf, line: 2 }
  finds:
    - [invalid-matching-rule, high]

- name: an indented matching rule
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: "  All {resource.id = 'a', resource.type = 'b'}"
          origin: { file: iam.tf, line: 2 }
  finds:
    - [invalid-matching-rule, low]

- name: a matching rule that is a symbol
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: '${var.rule}'
          origin: { file: iam.tf, line: 2 }

- name: a policy with no statement
  policies: [{ name: none, statements: [] }]
  finds:
    - [empty-policy, high]

- name: a policy that a flag can empty
  statements:
    - text: allow group Dev to read objects in tenancy
      when: [{ name: var.on, holds: true }]
  finds:
    - [empty-policy, info]

- name: a policy with a statement in each arm
  statements:
    - text: allow group Dev to read objects in tenancy
      when: [{ name: var.on, holds: true }]
    - text: allow group Dev to read buckets in tenancy
      when: [{ name: var.on, holds: false }]

- name: an endorse below the root
  policies:
    - name: far
      compartment: ROOT/Apps
      statements:
        - define tenancy Far as ocid1.tenancy.oc1..far
        - endorse group Dev to read objects in tenancy Far
  finds:
    - [cross-tenancy-form, high]

- name: an endorse in what may be the root
  policies:
    - name: far
      compartment: ${var.compartment}
      statements:
        - define tenancy Far as ocid1.tenancy.oc1..far
        - endorse group Dev to read objects in tenancy Far

- name: an alias used before it is defined
  statements:
    - endorse group Dev to read objects in tenancy Far
    - define tenancy Far as ocid1.tenancy.oc1..far
  finds:
    - [cross-tenancy-form, medium, 'before it is defined']

- name: a define after an unrelated statement
  statements:
    - allow group Dev to read objects in tenancy
    - define tenancy Far as ocid1.tenancy.oc1..far
    - endorse group Dev to read objects in tenancy Far

- name: a named group of any tenancy
  statements:
    - admit group Dev of any-tenancy to read objects in tenancy
  finds:
    - [cross-tenancy-form, medium]

- name: the tenancy's first deny
  statements:
    - deny group Dev to read objects in tenancy
  snapshot: { policies: [] }
  finds:
    - [deny-not-enabled, medium]

- name: a deny where denies are on
  statements:
    - deny group Dev to read objects in tenancy
  snapshot:
    policies:
      - name: default
        statements: [Deny any-user to manage policies in tenancy]

- name: a deny with no snapshot
  statements:
    - deny group Dev to read objects in tenancy
