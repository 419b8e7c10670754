# Statements that parse. `tree` holds the fields that the case is about, each in full.
# `canonical` is the formatted text, where it differs from `text`.

- text: allow group Admins to manage buckets in tenancy
  tree:
    kind: local
    effect: allow
    subject: { kind: group, members: [{ kind: name, name: Admins }] }
    action: { kind: verb, verb: manage, type: buckets }
    location: { kind: tenancy }
- text: "  ALLOW\tGroup  Admins\r\nTO Read Object-Family\nIN Compartment Apps  "
  canonical: allow group Admins to read object-family in compartment Apps
  tree: { action: { kind: verb, verb: read, type: object-family } }
- text: deny any-user to inspect vaults in tenancy
  tree: { kind: local, effect: deny, subject: { kind: any-user } }
- text: allow any-group to use subnets in tenancy // for now
  canonical: allow any-group to use subnets in tenancy
  tree: { subject: { kind: any-group } }
- text: allow any-user to use keys in tenancy // once only where request.region = 'phx'
  canonical: allow any-user to use keys in tenancy

# Subjects
- text: allow group A,B, group C to read buckets in tenancy
  canonical: allow group A, B, C to read buckets in tenancy
- text: allow group Corp/Ops, 'Corp EU'/'Night Shift', Default/'A B' to read buckets in tenancy
  canonical: allow group Corp/Ops, 'Corp EU'/'Night Shift', 'Default'/'A B' to read buckets in tenancy
  tree:
    subject:
      kind: group
      members:
        - { kind: name, domain: Corp, name: Ops }
        - { kind: name, domain: Corp EU, name: Night Shift }
        - { kind: name, domain: Default, name: A B }
- text: allow dynamic-group id ocid1.dynamicgroup.oc1..a, ocid1.dynamicgroup.oc1..b to use keys in tenancy
  canonical: allow dynamic-group id ocid1.dynamicgroup.oc1..a, id ocid1.dynamicgroup.oc1..b to use keys in tenancy
  tree:
    subject:
      kind: dynamic-group
      members:
        - { kind: id, id: ocid1.dynamicgroup.oc1..a }
        - { kind: id, id: ocid1.dynamicgroup.oc1..b }
- text: allow dynamicgroup Runners to use keys in tenancy
  canonical: allow dynamic-group Runners to use keys in tenancy
- text: allow service faas, objectstorage-eu-frankfurt-1 to use keys in tenancy
  tree: { subject: { kind: service, names: [faas, objectstorage-eu-frankfurt-1] } }
- text: allow resource psmrp psm to use vnics in tenancy
  tree: { subject: { kind: resource, names: [psmrp psm] } }
- text: allow group Prüfer, 2nd_line.eu, ops@corp to read buckets in tenancy
  tree:
    subject:
      kind: group
      members:
        - { kind: name, name: Prüfer }
        - { kind: name, name: 2nd_line.eu }
        - { kind: name, name: ops@corp }
- text: allow group Slot1_, _slot0_ to read buckets in compartment SLOT0_
  tree: { location: { kind: compartment, path: [SLOT0_] } }

# Keywords as names
- text: allow group to to read groups in compartment in
  canonical: allow group 'to' to read groups in compartment in
  tree:
    subject: { kind: group, members: [{ kind: name, name: to }] }
    location: { kind: compartment, path: [in] }
- text: allow group group, id, Manage to use users in compartment id
  canonical: allow group 'group', 'id', Manage to use users in compartment 'id'
  tree: { location: { kind: compartment, path: [id] } }
- text: allow group any-user to read buckets in compartment tenancy
  tree:
    subject: { kind: group, members: [{ kind: name, name: any-user }] }
    location: { kind: compartment, path: [tenancy] }
- text: allow group A to read buckets in compartment where where request.region = 'phx'
  canonical: allow group A to read buckets in compartment 'where' where request.region = 'phx'
- text: allow group 'all where any' to read buckets in tenancy
  tree: { subject: { kind: group, members: [{ kind: name, name: all where any }] } }

# Actions and locations
- text: allow group A to {bucket_read,OBJECT_READ,} in tenancy
  canonical: allow group A to {BUCKET_READ, OBJECT_READ} in tenancy
  tree: { action: { kind: permissions, permissions: [BUCKET_READ, OBJECT_READ] } }
- text: allow group A {BUCKET_READ} buckets in tenancy
  canonical: allow group A to {BUCKET_READ} buckets in tenancy
  tree: { action: { kind: permissions, permissions: [BUCKET_READ], type: buckets } }
- text: "allow group A to read buckets in compartment Apps : 'Prod':Web"
  canonical: allow group A to read buckets in compartment Apps:Prod:Web
  tree: { location: { kind: compartment, path: [Apps, Prod, Web] } }
- text: allow group A to read buckets in compartment id ocid1.compartment.oc1..a
  tree: { location: { kind: compartment-id, id: ocid1.compartment.oc1..a } }
- text: allow group A to read buckets in compartment ocid1.compartment.oc1..a:Web
  tree: { location: { kind: compartment, path: [ocid1.compartment.oc1..a, Web] } }

# Across tenancies
- text: Define tenancy Partner as ocid1.tenancy.oc1..a
  canonical: define tenancy Partner as ocid1.tenancy.oc1..a
  tree: { kind: define, type: tenancy, alias: Partner, id: ocid1.tenancy.oc1..a }
- text: define dynamic-group Theirs as id 'ocid1.dynamicgroup.oc1..a'
  canonical: define dynamic-group Theirs as ocid1.dynamicgroup.oc1..a
  tree: { type: dynamic-group, id: ocid1.dynamicgroup.oc1..a }
- text: endorse group A to read objects in tenancy Partner
  tree: { kind: endorse, effect: allow, location: { kind: tenancy, alias: Partner } }
- text: deny endorse any-user {OBJECT_READ} in any-tenancy
  canonical: deny endorse any-user to {OBJECT_READ} in any-tenancy
  tree: { kind: endorse, effect: deny, location: { kind: any-tenancy } }
- text: endorse group A to read objects in compartment Shared of tenancy Partner
  tree: { location: { kind: compartment, path: [Shared], alias: Partner } }
- text: admit group Theirs of tenancy Partner to read objects in compartment Shared
  tree: { kind: admit, of: { kind: tenancy, alias: Partner } }
- text: deny admit any-user of any-tenancy to manage buckets in tenancy
  tree: { kind: admit, effect: deny, of: { kind: any-tenancy } }
- text: endorse any-user to associate instances in compartment Pods of tenancy Host with subnets in tenancy where request.principal.subnet = 2.subnet.id
  tree:
    action: { kind: associate, type: instances, withType: subnets, withLocation: { kind: tenancy } }
    location: { kind: compartment, path: [Pods], alias: Host }
    condition:
      kind: compare
      variable: request.principal.subnet
      operator: '='
      operands: [{ kind: variable, name: 2.subnet.id }]
- text: allow any-user to associate keys in compartment Keys with volumes in compartment Data
  tree: { kind: local, location: { kind: compartment, path: [Keys] } }

# Symbols
- text: allow group ${var.Domain}/app-${var.Stage} to use ${var.Kind}-FAMILY in compartment ${a}:web-${b}
  canonical: allow group ${var.Domain}/app-${var.Stage} to use ${var.Kind}-family in compartment ${a}:web-${b}
  tree:
    subject:
      kind: group
      members: [{ kind: name, domain: '${var.Domain}', name: 'app-${var.Stage}' }]
    location: { kind: compartment, path: ['${a}', 'web-${b}'] }
- text: 'allow group ${join("/", x)} to read buckets in compartment ${a ? b : c}'
  tree:
    subject: { kind: group, members: [{ kind: name, name: '${join("/", x)}' }] }
    location: { kind: compartment, path: ['${a ? b : c}'] }
- text: allow ${who} to ${verb} ${type} in ${scope} ${tail}
  canonical: allow ${who} to ${verb} ${type} in ${scope} where ${tail}
  tree:
    subject: { kind: unknown, text: '${who}' }
    action: { kind: unknown, text: '${verb}', type: '${type}' }
    location: { kind: unknown, text: '${scope}' }
    condition: { kind: unknown, text: '${tail}' }
- text: allow ${kind} A, Corp/B to {${permissions}} in tenancy
  tree:
    subject: { kind: unknown, text: '${kind} A, Corp/B' }
    action: { kind: permissions, permissions: ['${permissions}'] }
- text: allow group ${domain_prefix}'Admins' to read buckets in tenancy
  tree: { subject: { kind: unknown, text: "group ${domain_prefix}'Admins'" } }
- text: allow dynamic-group ${id_or_nothing} ${name} to read buckets in tenancy
  tree: { subject: { kind: unknown, text: 'dynamic-group ${id_or_nothing} ${name}' } }
- text: allow group A to ${grant}
  canonical: allow group A to ${grant} in ${grant}
- text: allow group A to read buckets ${place}
  canonical: allow group A to read buckets in ${place}
- text: allow group A to read buckets in ${kind} id ${ocid}
  tree: { location: { kind: unknown, text: '${kind} id ${ocid}' } }
- text: allow group A to read buckets in ${kind} ${name} where request.user.id
  tree:
    location: { kind: unknown, text: '${kind} ${name}' }
    condition: { kind: present, variable: request.user.id }
- text: allow group A to read buckets in tenancy${tail}
  canonical: allow group A to read buckets in tenancy where ${tail}
- text: allow group A to read buckets in tenancy ${tail}
  canonical: allow group A to read buckets in tenancy where ${tail}
- text: allow group A to read buckets in compartment id ${ocid} ${tail}
  canonical: allow group A to read buckets in compartment id ${ocid} where ${tail}
- text: allow group A to manage groups in tenancy where all {target.group.name != 'Administrators' ${rest}
  canonical: allow group A to manage groups in tenancy where all {target.group.name != 'Administrators', ${rest}}
- text: admit ${who} of tenancy ${partner} to read objects in ${scope}
  tree: { of: { kind: tenancy, alias: '${partner}' } }
- text: define tenancy ${name} as ${ocid}
  tree: { alias: '${name}', id: '${ocid}' }
