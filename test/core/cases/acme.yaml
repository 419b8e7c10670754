# The snapshot of every case that names no other.
tenancy: { id: ocid1.tenancy.oc1..acme, name: acme }
compartments:
  - { id: ocid1.compartment.oc1..apps, name: Apps, parent_id: ocid1.tenancy.oc1..acme }
  - { id: ocid1.compartment.oc1..apps2, name: Apps2, parent_id: ocid1.tenancy.oc1..acme }
  - { id: ocid1.compartment.oc1..dev, name: Dev, parent_id: ocid1.compartment.oc1..apps }
  - id: ocid1.compartment.oc1..prod
    name: Prod
    parent_id: ocid1.compartment.oc1..apps
    defined_tags: { Org: { Stage: Live } }
  - { id: ocid1.compartment.oc1..db, name: Db, parent_id: ocid1.compartment.oc1..prod }
groups:
  - { id: ocid1.group.oc1..admins, domain: Default, name: Administrators }
  - { id: ocid1.group.oc1..ops, domain: Default, name: Ops }
  - { id: ocid1.group.oc1..devs, domain: Default, name: Devs }
  - { id: ocid1.group.oc1..temps, domain: Default, name: Temps }
  - { id: ocid1.group.oc1..corp, domain: Corp, name: Administrators }
dynamic_groups:
  - id: ocid1.dynamicgroup.oc1..runners
    domain: Default
    name: Runners
    matching_rule: instance.compartment.id = 'ocid1.compartment.oc1..dev'
users:
  - { id: ocid1.user.oc1..ada, domain: Default, name: ada, group_ids: [ocid1.group.oc1..admins] }
  - { id: ocid1.user.oc1..olu, domain: Default, name: olu, group_ids: [ocid1.group.oc1..ops] }
  - { id: ocid1.user.oc1..dee, domain: Default, name: dee, group_ids: [ocid1.group.oc1..devs] }
  - id: ocid1.user.oc1..tam
    domain: Default
    name: tam
    group_ids: [ocid1.group.oc1..ops, ocid1.group.oc1..temps]
policies: []
