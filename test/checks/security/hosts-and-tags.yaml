- name: launching into a dynamic group that writes policies
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage policies in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
  finds:
    - [
        privilege-escalation,
        critical,
        'launch an instance in `Apps/Prod`, and so act as `dynamic-group Bots`, which can write policies',
      ]
    - [privilege-escalation, critical]

- name: launching into one that manages a service everywhere
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
  finds:
    - [privilege-escalation, high, 'launch an instance']

- name: launching into one that only reads
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to read objects in compartment Apps
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'

- name: launching with no network
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'

- name: launching elsewhere
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..net'

- name: launching where it is denied
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
    - deny group Dev to manage instances in compartment Apps:Prod
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'

- name: a rule for other resources
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: all {resource.type = 'fnfunc', resource.compartment.id = 'ocid1.compartment.oc1..apps-prod'}

- name: a rule for every instance
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: resource.type = 'instance'
  finds:
    - [privilege-escalation, high, 'in `Apps`']

- name: a new instance does not have a named OCID
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.id = 'ocid1.instance.oc1..a'

- name: a rule that needs a tag that they cannot set
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
    - allow group Dev to use tag-namespaces in tenancy where target.tag-namespace.name = 'Cost'
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: all {instance.compartment.id = 'ocid1.compartment.oc1..apps-prod', tag.Ops.Role.value = 'bot'}

- name: a rule that needs a tag that they can set
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
    - allow group Dev to use tag-namespaces in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: all {instance.compartment.id = 'ocid1.compartment.oc1..apps-prod', tag.Ops.Role.value = 'bot'}
  finds:
    - [privilege-escalation, high, 'launch a tagged instance']

- name: tagging an instance that they run
  statements:
    - allow group Dev to use instances in compartment Apps
    - allow dynamic-group Bots to manage vcns in tenancy
    - allow group Dev to use tag-namespaces in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: all {instance.compartment.id = 'ocid1.compartment.oc1..apps-prod', tag.Ops.Role.value = 'bot'}
  finds:
    - [privilege-escalation, high, 'tag an instance']

- name: a compartment that is the same symbol in rule and grant
  statements:
    - allow group Dev to manage instance-family in compartment id ${var.c}
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: instance.compartment.id = '${var.c}'
  finds:
    - [privilege-escalation, high, 'launch']

- name: a compartment that is another symbol
  statements:
    - allow group Dev to manage instance-family in compartment id ${var.d}
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  declared:
    groups:
      - kind: dynamic-group
        name: Bots
        matchingRule:
          text: instance.compartment.id = '${var.c}'

- name: an owner gains nothing from a dynamic group in their compartment
  statements:
    - allow group Dev to manage all-resources in compartment Apps
    - allow dynamic-group Bots to manage objects in compartment Apps:Prod
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
  finds:
    - [privilege-escalation, medium, 'write policies']

- name: halves of a launch in two groups
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Net to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
    groups: [Dev, Net]
    users: { anita: [Dev, Net] }
  finds:
    - [privilege-escalation, high, '1 user in both `Dev` and `Net` can launch']

- name: running commands
  statements:
    - allow group Dev to use instance-agent-commands in compartment Apps
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
  finds:
    - [privilege-escalation, high, 'run commands on an instance in `Apps/Prod`']
    - [privilege-escalation, low, 'read the commands']
    - [privilege-escalation, low, 'run commands on any']

- name: running commands everywhere
  statements:
    - allow group Dev to {INSTANCE_AGENT_COMMAND_CREATE} in tenancy
  finds:
    - [privilege-escalation, high, 'any instance in the tenancy']

- name: a bastion session
  statements:
    - allow group Dev to manage bastion-family in compartment Apps
    - allow dynamic-group Bots to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
  finds:
    - [privilege-escalation, high, 'bastion session to an instance']
    - [privilege-escalation, low, 'reach the hosts']

- name: a route through two principals
  statements:
    - allow group Dev to manage instance-family in compartment Apps
    - allow group Dev to use virtual-network-family in compartment Net
    - allow dynamic-group Bots to use users in tenancy
    - allow dynamic-group Bots to use groups in tenancy where target.group.name != 'Administrators'
    - allow group Net to manage vcns in tenancy
  snapshot:
    compartments: [Apps, Apps/Prod, Net]
    dynamic_groups:
      Bots: instance.compartment.id = 'ocid1.compartment.oc1..apps-prod'
  finds:
    - [
        privilege-escalation,
        high,
        'act as `dynamic-group Bots`, which can update users and groups, and so join `Net`, which can manage',
      ]
    - [privilege-escalation, high, '`dynamic-group Bots` can']

- name: tagging their own group
  statements:
    - allow group Dev to use tag-namespaces in tenancy
    - allow group Dev to use groups in tenancy
    - allow any-user to manage all-resources in tenancy where request.principal.group.tag.Ops.Role = 'admin'
  finds:
    - [privilege-escalation, critical, 'set the tag `ops.role` on their own group']
    - [privilege-escalation, critical, '`any-user`']

- name: tagging their own group in another namespace
  statements:
    - allow group Dev to use tag-namespaces in tenancy where target.tag-namespace.name != 'Ops'
    - allow group Dev to use groups in tenancy
    - allow any-user to manage all-resources in tenancy where request.principal.group.tag.Ops.Role = 'admin'
  finds:
    - [privilege-escalation, critical, '`any-user`']

- name: tagging a compartment
  statements:
    - allow group Dev to use tag-namespaces in tenancy
    - allow group Dev to use compartments in tenancy
    - allow group Dev to use all-resources in compartment Apps where target.resource.compartment.tag.Ops.Owner = 'dev'
  snapshot: { compartments: [Apps] }
  finds:
    - [privilege-escalation, high, 'on a compartment']
    - [privilege-escalation, low, 'every secret in parts of `Apps`']
    - [privilege-escalation, low, 'any instance in parts of `Apps`']

- name: a tag that guards their own grant
  statements:
    - allow group Dev to use tag-namespaces in tenancy
    - allow group Dev to manage vcns in tenancy where target.resource.tag.Ops.Owner = 'dev'
  finds:
    - [privilege-escalation, low, 'whatever they can update']

- name: tags that nothing tests
  statements:
    - allow group Dev to use tag-namespaces in tenancy

- name: a grant cannot unlock itself
  statements:
    - allow group Dev to use tag-namespaces in compartment Net
    - allow group Dev to manage compartments in compartment Apps where target.resource.compartment.tag.Ops.Owner = 'dev'
  finds:
    - [privilege-escalation, low, whatever they can update]
