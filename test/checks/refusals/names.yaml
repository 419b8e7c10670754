- name: a misspelt type
  statements:
    - Allow group bukcets to manage bukcets in tenancy
  fix:
    - Allow group bukcets to manage buckets in tenancy
  finds:
    - [unknown-resource-type, medium, '`buckets`']

- name: a misspelt all-resources
  statements:
    - allow group Dev to read all-resource in tenancy
  fix:
    - allow group Dev to read all-resources in tenancy
  finds:
    - [unknown-resource-type, medium]

- name: a type that the catalog may lack
  statements:
    - allow group Dev to manage quantum-widgets in tenancy
  finds:
    - [unknown-resource-type, info, 'catalog.resource_types']

- name: another service's acronym is no slip
  statements:
    - allow group Dev to use osms-managed-instances in tenancy
  finds:
    - [unknown-resource-type, info]

- name: known types and symbols
  statements:
    - allow group Dev to read Buckets in tenancy
    - allow group Dev to read ${var.type} in tenancy
    - allow group Dev to {BUCKET_READ, ${var.p}} in tenancy

- name: a misspelt permission
  statements:
    - allow group Dev to read objects in tenancy where request.permission != 'OBJECT_DELTE'
  fix:
    - allow group Dev to read objects in tenancy where request.permission != 'OBJECT_DELETE'
  finds:
    - [unknown-permission, medium]

- name: a permission that the catalog may lack
  statements:
    - allow group Dev to {QUANTUM_WIDGET_SPIN} in tenancy
  finds:
    - [unknown-permission, info]

- name: a misspelt operation
  statements:
    - allow group Dev to read objects in tenancy where request.operation != 'DeleteObjet'
  fix:
    - allow group Dev to read objects in tenancy where request.operation != 'DeleteObject'
  finds:
    - [unknown-operation, medium]

- name: operations, known or far from any
  statements:
    - allow group Dev to read objects in tenancy where request.operation in ('getobject', 'SpinQuantumWidget')

- name: a misspelt variable
  statements:
    - allow group Dev to read objects in tenancy where request.principle.id = 'a'
  fix:
    - allow group Dev to read objects in tenancy where request.principal.id = 'a'
  finds:
    - [unknown-variable, medium]

- name: a misspelt target
  statements:
    - allow group Dev to read objects in tenancy where target.buckt.name = 'a'
  finds:
    - [unknown-variable, medium, '`target.bucket.name`']

- name: a misspelt tag variable
  statements:
    - allow group Dev to read objects in tenancy where target.resource.tags.Ops.Owner = 'a'
  finds:
    - [unknown-variable, medium, '`target.resource.tag.Ops.Owner`']

- name: known variables, and a service's own
  statements:
    - allow group Dev to read objects in tenancy where all {request.networksource.name = 'a', target.job.id = 'b', target.stream.id = 'c', target.bucket.tag.Ops.Owner = 'd'}

- name: a misspelt tag key
  statements:
    - allow group Dev to read objects in tenancy where target.resource.tag.Ops.Ownr = 'a'
  snapshot:
    tag_namespaces: [{ name: Ops, keys: [Owner] }]
  fix:
    - allow group Dev to read objects in tenancy where target.resource.tag.Ops.Owner = 'a'
  finds:
    - [unknown-tag, high, 'no key `Ownr`']

- name: a namespace that does not exist
  statements:
    - allow group Dev to read objects in tenancy where target.resource.tag.Finance.Owner = 'a'
  snapshot:
    tag_namespaces: [{ name: Ops, keys: [Owner] }]
  finds:
    - [unknown-tag, high, '`Finance` does not exist']

- name: tags that are captured, declared or symbols
  statements:
    - allow group Dev to read objects in tenancy where all {target.resource.tag.ops.owner = 'a', target.resource.tag.New.Key = 'a', target.resource.tag.${var.ns}.Key = 'a'}
  snapshot:
    tag_namespaces: [{ name: Ops, keys: [Owner] }]
  declared:
    tagNamespaces: [{ name: New, keys: [Key] }]

- name: with no snapshot, only a slip in a tag
  statements:
    - allow group Dev to read objects in tenancy where all {target.resource.tag.Ops.Ownr = 'a', target.resource.tag.Ops.Stage = 'a', target.resource.tag.Finance.Code = 'a'}
  declared:
    tagNamespaces: [{ name: Ops, keys: [Owner] }]
  finds:
    - [unknown-tag, medium]

- name: an unknown tag in a matching rule
  snapshot:
    tag_namespaces: [{ name: Ops, keys: [Owner] }]
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule: { text: tag.Ops.Role.value, origin: { file: iam.tf, line: 2 } }
  finds:
    - [unknown-tag, high]

- name: services that OCI has refused
  statements:
    - allow service osms, Fssoc15Prod to read instances in tenancy
  finds:
    - [unknown-service, medium, '`osms`']
    - [unknown-service, medium, '`fssoc15prod`']

- name: a misspelt service
  statements:
    - allow service cloudgaurd to read instances in tenancy
  fix:
    - allow service cloudguard to read instances in tenancy
  finds:
    - [unknown-service, medium]

- name: other services
  statements:
    - allow service osmh, FssOc1Prod, objectstorage-${var.region}, CloudGuard to use keys in tenancy

- name: a date that does not exist
  statements:
    - allow group Dev to read objects in tenancy where request.utc-timestamp before '2031-13-01Z'
  finds:
    - [invalid-value, medium, 'no value of']

- name: a region's name
  statements:
    - allow group Dev to read objects in tenancy where request.region = 'us-ashburn-1'
  finds:
    - [invalid-value, medium, 'three-letter']

- name: between on the timestamp
  statements:
    - allow group Dev to read objects in tenancy where request.utc-timestamp between '2031-01-01Z' and '2031-02-01Z'
  finds:
    - [invalid-value, medium, '`between` only']

- name: a symbol with no quotes
  statements:
    - allow group Dev to read objects in tenancy where target.bucket.name=${var.bucket}
  fix:
    - allow group Dev to read objects in tenancy where target.bucket.name='${var.bucket}'
  finds:
    - [invalid-value, medium, 'no quotes']

- name: values that are right
  statements:
    - allow group Dev to read objects in tenancy where all {request.region = 'iad', request.utc-timestamp.day-of-week = 'Monday', target.bucket.name = 'a=${var.b}', target.key.id = ${var.key}, request.utc-timestamp before '${var.end}'}

- name: a compartment's OCID as its name
  statements:
    - allow group Dev to read objects in compartment ${oci_identity_compartment.apps.id}
  fix:
    - allow group Dev to read objects in compartment id ${oci_identity_compartment.apps.id}
  finds:
    - [name-or-ocid, high]

- name: a variable that sounds like an OCID
  statements:
    - allow group Dev to read objects in compartment ${var.compartment_ocid}
  finds:
    - [name-or-ocid, medium]

- name: a group's OCID as its name
  statements:
    - allow group ocid1.group.oc1..a to read objects in tenancy
  fix:
    - allow group id ocid1.group.oc1..a to read objects in tenancy
  finds:
    - [name-or-ocid, high]

- name: a name as an OCID
  statements:
    - allow group Dev to read objects in compartment id ${var.compartment_name}
  finds:
    - [name-or-ocid, medium, 'looks like a name']

- name: an OCID that came out empty
  statements:
    - 'allow group Dev to read objects in compartment id '
    - allow group Ops to read objects in compartment id  where request.region = 'phx'
  finds:
    - [name-or-ocid, medium, 'No OCID follows']
    - [name-or-ocid, medium, 'No OCID follows']

- name: names and OCIDs in their places
  statements:
    - allow group Dev to read objects in compartment id ${var.compartment_ocid}
    - allow group ops-${random_id.suffix.id} to read objects in compartment ${var.compartment_name}
