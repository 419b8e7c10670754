# A request is by Ops, for BUCKET_READ, in ROOT/Apps/Prod, unless it says otherwise.
# Each pair is a request and its result.
- name: a grant reaches descendants, and no sibling with a longer name
  before: [allow group Ops to read buckets in compartment Apps]
  requests:
    - [{}, YES]
    - [{ compartment_path: ROOT/Apps2 }, NO]
    - [{ compartment_path: ROOT }, NO]
    - [{ compartment_path: ocid1.compartment.oc1..db }, YES]
    - [{ compartment_path: ROOT/Apps/Prud }, UNKNOWN]

- name: a group is one principal by name and by OCID, and its users are in it
  before: [allow group id ocid1.group.oc1..ops to read buckets in tenancy]
  requests:
    - [{}, YES]
    - [{ principal_key: user:Default/olu }, YES]
    - [{ principal_key: user:Default/dee }, NO]
    - [{ principal_key: user:Default/dee, member_of: [group:Default/Ops] }, YES]
    - [{ principal_key: user:Default/nobody }, UNKNOWN]

- name: any-group leaves services out
  before: [allow any-group to read buckets in tenancy]
  requests:
    - [{ principal_key: dynamic-group:Default/Runners }, YES]
    - [{ principal_key: service:None/faas }, NO]

- name: a deny covers its verb and those above, and spares Administrators
  before: [allow group Ops to manage buckets in tenancy, deny any-user to use buckets in tenancy]
  requests:
    - [{}, YES]
    - [{ permissions: [BUCKET_UPDATE] }, NO]
    - [{ permissions: [BUCKET_DELETE] }, NO]
    - [{ permissions: [BUCKET_DELETE], principal_key: user:Default/ada }, YES]
    - [{ permissions: [BUCKET_DELETE], member_of: [group:Corp/Administrators] }, NO]

- name: request.permission is bound for each permission
  before: [allow group Ops to manage buckets in tenancy where request.permission != 'bucket_delete']
  requests:
    - [{ permissions: [BUCKET_CREATE] }, YES]
    - [{ permissions: [BUCKET_CREATE, BUCKET_DELETE] }, NO]

- name: an operation takes any of its alternatives
  before: [allow group Ops to inspect objects in tenancy]
  requests:
    - [{ permissions: [], api_operation: oci:HeadObject }, YES]
    - [{ permissions: [], api_operation: GetObject }, NO]
    - [{ permissions: [], api_operation: GetObjekt }, UNKNOWN]

- name: an absent variable fails both = and !=
  before: [allow group Ops to read buckets in tenancy where target.bucket.name != 'secrets']
  requests:
    - [{}, NO]
    - [{ where_context: { target.bucket.name: logs } }, YES]
    - [{ where_context: { target.bucket.name: SECRETS } }, NO]

- name: a variable that every request has is unknown until it is given
  before:
    - allow group Ops to read buckets in tenancy
    - deny any-user to read buckets in tenancy where request.region != 'phx'
  requests:
    - [{}, UNKNOWN]
    - [{ where_context: { request.region: phx } }, YES]
    - [{ where_context: { request.region: iad } }, NO]

- name: a pattern takes a dot for a dot, and a quoted star is plain outside tags and object names
  before: ["allow group Ops to read buckets in tenancy where target.bucket.name in (/*a.b*/, 'c*')"]
  requests:
    - [{ where_context: { target.bucket.name: xA.By } }, YES]
    - [{ where_context: { target.bucket.name: xaxby } }, NO]
    - [{ where_context: { target.bucket.name: cd } }, NO]

- name: the weekday and the time of day follow from the timestamp, in UTC
  before:
    - allow group Ops to read buckets in tenancy where all {request.utc-timestamp.day-of-week = 'Monday', request.utc-timestamp.time-of-day between '22:00:00Z' and '02:00:00Z'}
  requests:
    - [{ where_context: { request.utc-timestamp: '2030-06-11T01:00:00+02:00' } }, YES]
    - [{ where_context: { request.utc-timestamp: '2030-06-11T01:00:00Z' } }, NO]
    - [{ where_context: { request.utc-timestamp: tomorrow } }, UNKNOWN]

- name: the tenancy fills in tags, which descendants inherit and a scenario overrides
  before:
    - allow group Ops to read buckets in tenancy where target.resource.compartment.tag.Org.Stage = 'live'
  requests:
    - [{ compartment_path: ROOT/Apps/Prod/Db }, YES]
    - [{ compartment_path: ROOT/Apps/Dev }, NO]
    - [{ where_context: { target.resource.compartment.tag.Org.Stage: trial } }, NO]

- name: all-resources covers a type that the catalog lacks, and a misspelt permission is no refusal
  before:
    [allow group Ops to read all-resources in tenancy, allow group Devs to read buckets in tenancy]
  requests:
    - [{ permissions: ['widgets:read'] }, YES]
    - [{ permissions: ['widgets:use'] }, NO]
    - [{ permissions: [BUCKET_RAED], principal_key: group:Default/Devs }, UNKNOWN]

- name: one unknown group does not take access from the others
  before: ['allow group Ghosts, Ops to read buckets in tenancy']
  requests: [[{}, YES]]

- name: a subject that is a symbol may be the principal, if its known part fits
  before: ['allow group ${var.prefix}ps to read buckets in tenancy']
  requests:
    - [{}, UNKNOWN]
    - [{ principal_key: group:Default/Devs }, NO]

- name: only the chosen statements count
  before: [allow group Ops to read buckets in tenancy, deny group Ops to read buckets in tenancy]
  requests:
    - [{}, NO]
    - [{ checked_statements: ['ROOT/main#1'] }, YES]
