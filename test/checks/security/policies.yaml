- name: managing policies in the tenancy
  statements:
    - allow group Dev to manage policies in tenancy
  finds:
    - [privilege-escalation, critical, '`Dev` can write policies in the tenancy']

- name: all-resources gives one finding
  statements:
    - allow group Dev to manage all-resources in tenancy
  finds:
    - [privilege-escalation, critical, 'write policies']

- name: a single permission is enough
  statements:
    - allow group Dev to {POLICY_UPDATE} in tenancy
  finds:
    - [privilege-escalation, critical]

- name: reading and using policies is harmless
  statements:
    - allow group Dev to use policies in tenancy

- name: the Administrators have nothing to gain
  statements:
    - allow group Administrators to manage all-resources in tenancy

- name: a compartment and its child give one finding
  statements:
    - allow group Dev to manage policies in compartment Apps:Prod
    - allow group Dev to manage policies in compartment Apps
  finds:
    - [privilege-escalation, high, 'in `Apps`,']

- name: the owners of a compartment are not blocked
  statements:
    - allow group Dev to manage all-resources in compartment Apps
  finds:
    - [privilege-escalation, medium, 'grant anyone anything there']

- name: a compartment that is a symbol is not taken for the root
  statements:
    - allow group Dev to manage all-resources in compartment id ${var.compartment}
  finds:
    - [privilege-escalation, medium, 'write policies']

- name: a service is advised on
  statements:
    - allow service cloudguard to manage policies in tenancy
  finds:
    - [privilege-escalation, medium, 'service cloudguard']

- name: a region closes nothing
  statements:
    - allow group Dev to manage policies in tenancy where request.region = 'phx'
  finds:
    - [privilege-escalation, critical, "It works where `request.region = 'phx'`"]

- name: a policy's name closes nothing
  statements:
    - allow group Dev to manage policies in tenancy where target.policy.name = 'dev'
  finds:
    - [privilege-escalation, critical]

- name: a variable that the request lacks closes the route
  statements:
    - allow group Dev to manage policies in tenancy where target.bucket.name != 'logs'

- name: listed operations close the route
  statements:
    - allow group Dev to manage policies in tenancy where request.operation in ('ListPolicies', 'GetPolicy')

- name: excluding only creation leaves updating
  statements:
    - allow group Dev to manage policies in tenancy where request.permission != 'POLICY_CREATE'
  finds:
    - [privilege-escalation, critical]

- name: a closed time window closes the route
  statements:
    - allow group Dev to manage policies in tenancy where request.utc-timestamp before '2030-01-01Z'

- name: an open time window does not
  statements:
    - allow group Dev to manage policies in tenancy where request.utc-timestamp before '2031-01-01Z'
  finds:
    - [privilege-escalation, critical]

- name: a condition that picks compartments keeps the root out of reach
  statements:
    - allow group Dev to manage policies in tenancy where target.compartment.name = 'Sandbox'
  finds:
    - [privilege-escalation, high, 'parts of the tenancy']

- name: a deny closes the route
  statements:
    - allow group Dev to manage policies in tenancy
    - deny group Dev to manage policies in tenancy

- name: a deny on everyone closes the route
  statements:
    - allow group Dev to manage policies in tenancy
    - deny any-user to manage policies in tenancy

- name: a deny on a child leaves the root
  statements:
    - allow group Dev to manage policies in tenancy
    - deny group Dev to manage policies in compartment Apps
  finds:
    - [privilege-escalation, critical]

- name: a deny on writing denies leaves allows
  statements:
    - allow group Dev to manage policies in tenancy
    - deny any-user to manage policies in tenancy where target.policy.type = 'deny'
  finds:
    - [privilege-escalation, critical]

- name: a deny that may not exist closes nothing
  statements:
    - allow group Dev to manage policies in tenancy
    - text: deny group Dev to manage policies in tenancy
      when: [{ name: var.on, holds: true }]
  finds:
    - [privilege-escalation, critical]

- name: a type that is a symbol is advice
  statements:
    - allow group Dev to manage ${var.type} in tenancy
  finds:
    - [privilege-escalation, medium, 'if what is granted includes `POLICY_CREATE`']

- name: an endorse gives nothing here
  statements:
    - define tenancy Far as ocid1.tenancy.oc1..far
    - endorse group Dev to manage policies in tenancy Far

- name: an admit does
  statements:
    - define tenancy Far as ocid1.tenancy.oc1..far
    - admit group Dev of tenancy Far to manage policies in tenancy
  finds:
    - [privilege-escalation, critical, 'of tenancy']

- name: what everyone has is not repeated for each group
  statements:
    - allow any-user to manage policies in tenancy where request.user.id = 'ocid1.user.oc1..a'
    - allow group Dev to use vnics in tenancy
  finds:
    - [privilege-escalation, critical, '`any-user`']

- name: each principal behind any-user has its own finding
  statements:
    - allow any-user to manage policies in tenancy where request.principal.id = 'a'
    - allow any-user to manage policies in tenancy where request.principal.id = 'b'
  finds:
    - [privilege-escalation, critical, "'a'"]
    - [privilege-escalation, critical, "'b'"]

- name: deleting the policy of a deny that binds them
  statements:
    - allow group Dev to {POLICY_DELETE} in tenancy
    - deny group Dev to manage buckets in tenancy
  finds:
    - [privilege-escalation, high, 'the deny that binds them']

- name: deleting policies with no deny in sight
  statements:
    - allow group Dev to {POLICY_DELETE} in tenancy
  finds:
    - [privilege-escalation, medium, 'delete policies']

- name: reading everything reads secrets
  statements:
    - allow group Dev to read all-resources in tenancy
  finds:
    - [privilege-escalation, high, '`all-resources` includes `SECRET_BUNDLE_READ`']

- name: reading secrets in one compartment
  statements:
    - allow group Dev to read secret-bundles in compartment Apps
  finds:
    - [privilege-escalation, low, 'every secret in `Apps`']

- name: reading one secret
  statements:
    - allow group Dev to read secret-bundles in tenancy where target.secret.name = '${var.name}'

- name: reading all secrets but one
  statements:
    - allow group Dev to read secret-bundles in tenancy where target.secret.name != 'root'
  finds:
    - [privilege-escalation, high, 'every secret']

- name: reading the output of commands
  statements:
    - allow group Dev to read instance-agent-commands in tenancy
  finds:
    - [privilege-escalation, medium, 'may hold secrets']

- name: sharing any bucket
  statements:
    - allow group Dev to manage buckets in tenancy
  finds:
    - [privilege-escalation, low, 'pre-authenticated']

- name: ordinary grants
  statements:
    - allow group Auditors to inspect all-resources in tenancy
    - allow group Net to manage virtual-network-family in compartment Net
    - allow group Dev to manage object-family in compartment Apps
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow service cloudguard to read all-resources in tenancy

- name: a deny that spares one user who is not known to be a member
  statements:
    - allow group Dev to manage policies in tenancy
    - deny any-user to manage policies in tenancy where request.principal.id != 'ocid1.user.oc1..anita'
  finds:
    - [privilege-escalation, medium, whom a deny spares]

- name: a deny that spares a group which a member is in
  statements:
    - allow group Dev to manage policies in tenancy
    - deny any-user to manage policies in tenancy where request.groups.id != 'ocid1.group.oc1..sec'
  snapshot:
    groups: [Dev, Sec]
    users: { ben: [Dev], anita: [Dev, Sec] }
  finds:
    - [privilege-escalation, critical]

- name: a deny on one user spares the rest
  statements:
    - allow group Dev to manage policies in tenancy
    - deny any-user to manage policies in tenancy where request.user.name = 'anita'
  finds:
    - [privilege-escalation, critical]
