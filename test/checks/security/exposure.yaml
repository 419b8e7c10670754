- name: a rule that only excludes
  statements:
    - allow dynamic-group Bots to read objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: resource.id != 'ocid1.instance.oc1..a'
  finds:
    - [broad-matching-rule, high, 'every resource']

- name: any where all was meant
  statements:
    - allow dynamic-group Bots to read objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: any {resource.type = 'fnfunc', resource.compartment.id = 'a'}
  finds:
    - [
        broad-matching-rule,
        high,
        "Write `all {resource.type = 'fnfunc', resource.compartment.id = 'a'}`",
      ]

- name: every instance, with nothing to take
  statements:
    - allow dynamic-group Bots to inspect objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: resource.type = 'instance'
  finds:
    - [broad-matching-rule, medium]

- name: every resource of a type that runs no code
  statements:
    - allow dynamic-group Bots to read objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: resource.type = 'managementagent'
  finds:
    - [broad-matching-rule, low]

- name: a rule for one compartment
  statements:
    - allow dynamic-group Bots to read objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'

- name: a rule for a symbol
  statements:
    - allow dynamic-group Bots to read objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = '${var.c}'

- name: a rule for a tag
  statements:
    - allow dynamic-group Bots to read objects in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: tag.Ops.Role.value

- name: a deny on a dynamic group's name
  statements:
    - deny any-user to use dynamic-groups in tenancy where target.dynamicgroup.name = 'Bots'
  finds:
    - [unenforced-deny, high, 'protects nothing']

- name: a deny on the Administrators
  statements:
    - deny group Administrators to manage buckets in tenancy
  finds:
    - [unenforced-deny, medium]

- name: a deny on tagged groups
  statements:
    - deny any-user to manage groups in tenancy where target.resource.tag.Ops.Keep = 'yes'
  finds:
    - [unenforced-deny, medium, 'Console']

- name: denies that hold
  statements:
    - deny group Shop/Administrators to manage groups in tenancy where target.group.name = 'Sec'
    - deny any-user to manage vcns in tenancy where target.resource.tag.Ops.Keep = 'yes'

- name: an expired allow
  statements:
    - allow group Dev to read objects in tenancy where request.utc-timestamp before '2030-05-01Z'
  fix: []
  finds:
    - [expired-condition, low]

- name: an expired deny
  statements:
    - deny group Dev to read objects in tenancy where request.utc-timestamp before '2030-05-01Z'
  finds:
    - [expired-condition, medium, 'no longer denies']

- name: windows that are open or still to come
  statements:
    - allow group Dev to read objects in tenancy where request.utc-timestamp before '2030-07-01Z'
    - allow group Dev to read objects in tenancy where request.utc-timestamp after '2031-01-01Z'
    - allow group Dev to read objects in tenancy where any {request.utc-timestamp before '2020-01-01Z', request.region = 'phx'}
