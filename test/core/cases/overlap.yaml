# Each finding gives the statement's line, the kind, and the lines of the evidence.
- name: of two equal statements only the later is named
  before: [allow group Ops to read buckets in tenancy, Allow group ops to READ buckets in tenancy]
  found: [2 redundant 1]

- name: two conditions can cover a third
  before:
    - allow group Ops to read buckets in compartment Apps
    - allow group Ops to read object-family in tenancy where request.region = 'phx'
    - allow any-group to read buckets in tenancy where request.region != 'phx'
  found: [1 redundant 3 2]

- name: a conditional grant does not cover a plain one, nor one group two
  before:
    - allow group Ops to manage buckets in tenancy where target.bucket.name = /*/
    - allow group Ops, Devs to read buckets in compartment Apps
    - allow group Devs to use buckets in tenancy
  found: []

- name: a tag that can be taken off covers nothing
  before:
    - allow group Ops to read buckets in tenancy where target.resource.compartment.tag.Org.Stage = 'Live'
    - allow group Ops to read buckets in compartment Apps:Prod
  found: []

- name: a deny cancels an allow
  before:
    - allow group Ops to read buckets in compartment Apps
    - deny any-user to inspect object-family in tenancy
  found: [1 cancelled 2]

- name: conditions that are never and always true
  before:
    - allow group Ops to read buckets in tenancy where all {request.region = 'a', request.region = 'b'}
    - allow group Devs to read buckets in tenancy where request.permission != 'BUCKET_DELETE'
  found: [1 never-true, 2 always-true]

- name: a statement that may not exist covers nothing
  before:
    - { text: allow group Ops to manage buckets in tenancy, when: [{ name: var.on, holds: true }] }
    - allow group Ops to read buckets in tenancy
  found: []
