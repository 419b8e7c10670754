- name: using users and groups
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy
  finds:
    - [privilege-escalation, critical, 'update users and groups, and so join `Administrators`']

- name: one half alone
  statements:
    - allow group Dev to use groups in tenancy
    - allow group Dev to inspect users in tenancy

- name: using everything
  statements:
    - allow group Dev to use all-resources in tenancy
  finds:
    - [privilege-escalation, critical, 'join']

- name: users and groups are not in a compartment
  statements:
    - allow group Dev to manage users in compartment Apps
    - allow group Dev to manage groups in compartment Apps

- name: a compartment that may be the root
  statements:
    - allow group Dev to use users in compartment id ${var.c}
    - allow group Dev to use groups in compartment id ${var.c}
  finds:
    - [privilege-escalation, medium, 'is the root']

- name: a domain in a compartment has its groups there
  statements:
    - allow group Dev to use users in compartment Apps
    - allow group Dev to use groups in compartment Apps
    - allow group Shop/Owners to manage policies in tenancy
  snapshot:
    compartments: [Apps]
    domains:
      [{ id: ocid1.domain.oc1..shop, name: Shop, compartment_id: ocid1.compartment.oc1..apps }]
  finds:
    - [privilege-escalation, critical, 'join `Shop/Owners`']
    - [privilege-escalation, critical, '`Shop/Owners` can']

- name: shutting out the Administrators
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name != 'Administrators'

- name: shutting them out by deny
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy
    - deny group Dev to use groups in tenancy where target.group.name = 'administrators'

- name: shutting them out by OCID
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.id != 'ocid1.group.oc1..administrators'
  snapshot: { groups: [Administrators, Dev] }

- name: any undoes the exclusions
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where any {target.group.name != 'Administrators', target.group.name != 'Sec'}
  finds:
    - [privilege-escalation, critical, 'join `Administrators`']

- name: a pattern that fits the Administrators
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name = /A*/
  finds:
    - [privilege-escalation, critical]

- name: a pattern that does not
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name = /App-*/

- name: one group that is a symbol
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name = '${var.team}'

- name: only groups that they are in
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.member = 'true'

- name: another group that writes policies
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name != 'Administrators'
    - allow group Iam to manage policies in tenancy
  finds:
    - [privilege-escalation, critical, 'join `Iam`, which can write policies']
    - [privilege-escalation, critical, '`Iam` can']

- name: another group that manages a service everywhere
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name != 'Administrators'
    - allow group Net to manage vcns in tenancy
  finds:
    - [privilege-escalation, high, 'join `Net`, which can manage `vcns` in the tenancy']

- name: another group with no more than they have
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name != 'Administrators'
    - allow group Net, Dev to manage vcns in tenancy

- name: another group whose grant is denied
  statements:
    - allow group Dev to use users in tenancy
    - allow group Dev to use groups in tenancy where target.group.name != 'Administrators'
    - allow group Net to manage vcns in tenancy
    - deny group Net to inspect vcns in tenancy

- name: two groups that can only join each other
  statements:
    - allow group A, B to use users in tenancy
    - allow group A, B to use groups in tenancy where target.group.name != 'Administrators'

- name: halves that never hold together
  statements:
    - allow group Dev to use users in tenancy where request.region = 'phx'
    - allow group Dev to use groups in tenancy where request.region = 'iad'

- name: halves in two arms of one condition
  statements:
    - text: allow group Dev to use users in tenancy
      when: [{ name: var.on, holds: true }]
    - text: allow group Dev to use groups in tenancy
      when: [{ name: var.on, holds: false }]

- name: halves in one arm
  statements:
    - text: allow group Dev to use users in tenancy
      when: [{ name: var.on, holds: true }]
    - text: allow group Dev to use groups in tenancy
      when: [{ name: var.on, holds: true }]
  finds:
    - [privilege-escalation, critical]

- name: a target in the other arm
  statements:
    - allow group Dev to use users in tenancy
    - text: allow group Dev to use groups in tenancy where target.group.name != 'Administrators'
      when: [{ name: var.on, holds: true }]
    - text: allow group Net to manage vcns in tenancy
      when: [{ name: var.on, holds: false }]

- name: halves for two names that are symbols
  statements:
    - allow group ${var.a} to use users in tenancy
    - allow group ${var.b} to use groups in tenancy

- name: a half that everyone has
  statements:
    - allow any-group to use users in tenancy
    - allow group Dev to use groups in tenancy
  finds:
    - [privilege-escalation, critical, '`Dev` can']

- name: a half that only some resource has
  statements:
    - allow any-user to use users in tenancy where request.principal.type = 'cluster'
    - allow group Dev to use groups in tenancy

- name: halves in two groups of known users
  statements:
    - allow group People to use users in tenancy
    - allow group Teams to use groups in tenancy
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { anita: [People, Teams], ben: [Teams, Other, People], cleo: [People] }
  finds:
    - [privilege-escalation, critical, '2 users in both `People` and `Teams` can']

- name: halves that no user joins
  statements:
    - allow group People to use users in tenancy
    - allow group Teams to use groups in tenancy
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { anita: [People], ben: [Teams], root: [Administrators, People, Teams] }

- name: a third group whose deny closes the route
  statements:
    - allow group People to use users in tenancy
    - allow group Teams to use groups in tenancy
    - deny group Other to use groups in tenancy
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { anita: [People, Teams, Other] }

- name: a group that has both halves is not repeated for its users
  statements:
    - allow group People to use users in tenancy
    - allow group Teams to use groups in tenancy
    - allow group Teams to use users in tenancy
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { anita: [People, Teams] }
  finds:
    - [privilege-escalation, critical, '`Teams` can']

- name: managing users
  statements:
    - allow group Dev to manage users in tenancy
  finds:
    - [privilege-escalation, critical, 'upload an API key for another user']

- name: excluding keys leaves passwords
  statements:
    - allow group Dev to manage users in tenancy where request.operation != 'UploadApiKey'
  finds:
    - [privilege-escalation, critical, "reset another user's password"]

- name: credentials by USER_AUTHTOKEN_SET
  statements:
    - allow group Dev to {USER_UPDATE, USER_AUTHTOKEN_SET} in tenancy
  finds:
    - [privilege-escalation, critical, 'auth token']

- name: credentials by USER_SECRETKEY_ADD
  statements:
    - allow group Dev to {USER_UPDATE, USER_SECRETKEY_ADD} in tenancy
  finds:
    - [privilege-escalation, critical, 'secret key']

- name: credentials by USER_SWIFTPASS_SET
  statements:
    - allow group Dev to {USER_UPDATE, USER_SWIFTPASS_SET} in tenancy
  finds:
    - [privilege-escalation, critical, 'Swift']

- name: credentials by USER_OAUTH2_CLIENT_CRED_CREATE
  statements:
    - allow group Dev to {USER_UPDATE, USER_OAUTH2_CLIENT_CRED_CREATE} in tenancy
  finds:
    - [privilege-escalation, critical, 'OAuth']

- name: a credential permission without USER_UPDATE
  statements:
    - allow group Dev to {USER_APIKEY_ADD} in tenancy

- name: their own credentials
  statements:
    - allow group Dev to {USER_UPDATE, USER_APIKEY_ADD} in tenancy where target.user.id = request.user.id

- name: a test of the group is false for a request on a user
  statements:
    - allow group Dev to {USER_UPDATE, USER_APIKEY_ADD} in tenancy where target.group.name != 'Administrators'

- name: the one administrator is shut out
  statements:
    - allow group Dev to {USER_UPDATE, USER_APIKEY_ADD} in tenancy where target.user.name != 'root'
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { root: [Administrators], anita: [Dev] }

- name: a second administrator is not
  statements:
    - allow group Dev to {USER_UPDATE, USER_APIKEY_ADD} in tenancy where target.user.name != 'root'
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { root: [Administrators], anita: [Administrators] }
  finds:
    - [privilege-escalation, critical]

- name: one named user who is an administrator
  statements:
    - allow group Dev to {USER_UPDATE, USER_APIKEY_ADD} in tenancy where target.user.name = 'root'
  snapshot:
    groups: [Administrators, People, Teams, Dev, Other]
    users: { root: [Administrators] }
  finds:
    - [privilege-escalation, critical]

- name: creating users
  statements:
    - allow group Dev to {USER_CREATE} in tenancy
  finds:
    - [privilege-escalation, medium, 'create users']

- name: mapping an identity provider's group
  statements:
    - allow group Dev to manage identity-providers in tenancy
    - allow group Dev to use groups in tenancy
  finds:
    - [privilege-escalation, critical, "map an identity provider's group to `Administrators`"]

- name: identity providers alone
  statements:
    - allow group Dev to manage identity-providers in tenancy

- name: managing domains
  statements:
    - allow group Dev to manage domains in tenancy
  finds:
    - [privilege-escalation, high, 'identity domains']

- name: reading domains
  statements:
    - allow group Dev to read domains in tenancy

- name: editing dynamic groups that are not known
  statements:
    - allow group Dev to use dynamic-groups in tenancy
  finds:
    - [privilege-escalation, high, 'any dynamic group']

- name: editing dynamic groups where none has access
  statements:
    - allow group Dev to use dynamic-groups in tenancy
  snapshot: { policies: [] }
  finds:
    - [privilege-escalation, low, 'any dynamic group']

- name: editing a dynamic group that writes policies
  statements:
    - allow group Dev to use dynamic-groups in tenancy
    - allow dynamic-group Bots to manage policies in tenancy
  finds:
    - [privilege-escalation, critical, 'in `dynamic-group Bots`, which can write policies']
    - [privilege-escalation, critical]

- name: editing one harmless dynamic group
  statements:
    - allow group Dev to use dynamic-groups in tenancy where target.dynamicgroup.name = 'Web'
    - allow dynamic-group Bots to manage vcns in tenancy

- name: a deny on a dynamic group's name is not enforced
  statements:
    - allow group Dev to use dynamic-groups in tenancy where target.dynamicgroup.name = 'Bots'
    - allow dynamic-group Bots to manage vcns in tenancy
    - deny group Dev to use dynamic-groups in tenancy where target.dynamicgroup.name = 'Bots'
  finds:
    - [privilege-escalation, high, 'Bots']

- name: editing the network source that binds them
  statements:
    - allow group Dev to use network-sources in tenancy
    - allow group Dev to manage vcns in tenancy where request.networkSource.name = 'office'
  finds:
    - [privilege-escalation, high, 'their own grants']

- name: editing network sources that nothing tests
  statements:
    - allow group Dev to use network-sources in tenancy
  finds:
    - [privilege-escalation, low, 'network sources']
