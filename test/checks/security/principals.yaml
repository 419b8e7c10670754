- name: a condition on the target alone
  statements:
    - allow any-user to manage objects in compartment Apps where target.bucket.name = 'logs'
  finds:
    - [unpinned-principal, high, 'not who makes it']

- name: a region alone
  statements:
    - allow any-group to manage objects in compartment Apps where request.region = 'phx'
  finds:
    - [unpinned-principal, high]

- name: any where all was meant
  statements:
    - allow any-user to manage objects in compartment Apps where any {request.principal.type = 'cluster', target.bucket.name = 'logs'}
  finds:
    - [unpinned-principal, high, 'without being any principal']

- name: every user
  statements:
    - allow any-user to manage objects in compartment Apps where request.principal.type = 'user'
  finds:
    - [unpinned-principal, high, 'Every user']

- name: all but one
  statements:
    - allow any-user to manage objects in compartment Apps where all {request.principal.id != 'a', target.bucket.name = 'logs'}
  finds:
    - [unpinned-principal, high]

- name: a pattern that every user fits
  statements:
    - allow any-user to manage objects in compartment Apps where request.principal.id = /ocid1.user.*/
  finds:
    - [unpinned-principal, high]

- name: a named network
  statements:
    - allow any-user to manage objects in compartment Apps where request.networkSource.name = 'office'
  finds:
    - [unpinned-principal, medium]

- name: listing only
  statements:
    - allow any-user to inspect buckets in tenancy where request.region = 'phx'
  finds:
    - [unpinned-principal, low]

- name: a condition that is a symbol
  statements:
    - allow any-user to manage objects in compartment Apps where ${local.who}
  finds:
    - [unpinned-principal, medium, 'does not supply']

- name: a deny takes it all back
  statements:
    - allow any-user to manage objects in compartment Apps where target.bucket.name = 'logs'
    - deny any-user to inspect objects in tenancy

- name: no condition is another rule
  statements:
    - allow any-user to manage objects in tenancy

- name: conditions that pin
  statements:
    - allow any-user to manage objects in compartment Apps where request.principal.id = '${var.id}'
    - allow any-user to manage objects in compartment Apps where request.user.name = 'anita'
    - allow any-user to manage objects in compartment Apps where request.groups.id = 'ocid1.group.oc1..a'
    - allow any-user to manage objects in compartment Apps where request.principal.group.tag.Ops.Role = 'admin'
    - allow any-user to manage objects in compartment Apps where target.resource.compartment.tag.Ops.Team = request.principal.group.tag.Ops.Team
    - allow any-user to manage objects in compartment Apps where all {request.principal.type = 'serviceconnector', request.principal.compartment.id = '${var.c}'}
    - allow any-user to manage objects in compartment Apps where all {request.principal.type = 'ApiGateway', request.resource.compartment.id = 'ocid1.compartment.oc1..a'}
    - allow any-user to manage objects in compartment Apps where all {request.principal.type = 'cluster', request.principal.compartment.id = target.compartment.id}

- name: a whole workload identity
  statements:
    - allow any-user to manage objects in compartment Apps where all {request.principal.type = 'workload', request.principal.cluster_id = '${var.cluster}', request.principal.namespace = 'shop', request.principal.service_account = 'web'}

- name: a workload of any cluster
  statements:
    - allow any-user to manage objects in compartment Apps where all {request.principal.type = 'workload', request.principal.namespace = 'shop', request.principal.service_account = 'web'}
  finds:
    - [loose-workload-identity, high, '`request.principal.cluster_id`']

- name: a workload of any service account
  statements:
    - allow any-user to manage objects in compartment Apps where all {request.principal.type = 'workload', request.principal.cluster_id = '${var.cluster}', request.principal.namespace = 'shop'}
  finds:
    - [loose-workload-identity, medium, '`request.principal.service_account`']

- name: any cluster
  statements:
    - allow any-user to manage objects in compartment Apps where request.principal.type = 'cluster'
  finds:
    - [loose-resource-principal, medium, 'Every `cluster` principal']

- name: any instance
  statements:
    - allow any-user to manage objects in compartment Apps where request.principal.type = 'instance'
  finds:
    - [loose-resource-principal, high]

- name: any cluster, on everything
  statements:
    - allow any-user to manage all-resources in compartment Apps where request.principal.type = 'cluster'
  finds:
    - [loose-resource-principal, high]

- name: admitting any tenancy
  statements:
    - admit any-user of any-tenancy to read objects in compartment Apps
  finds:
    - [any-tenancy, critical, 'Anyone with an OCI tenancy']

- name: admitting by a name that anyone can choose
  statements:
    - admit any-user of any-tenancy to read objects in compartment Apps where request.user.name = 'anita'
  finds:
    - [any-tenancy, critical]

- name: admitting by OCID
  statements:
    - admit any-user of any-tenancy to read objects in compartment Apps where request.principal.id = 'ocid1.user.oc1..a'
  finds:
    - [any-tenancy, low]

- name: endorsing writes to any tenancy
  statements:
    - endorse group Dev to manage objects in any-tenancy
  finds:
    - [any-tenancy, high, 'copied out']

- name: endorsing reads of any tenancy
  statements:
    - endorse group Dev to read objects in any-tenancy
  finds:
    - [any-tenancy, medium]

- name: endorsing a service's agents
  statements:
    - endorse any-user to {WLP_LOG_CREATE} in any-tenancy where all {request.principal.id = target.agent.id, request.principal.type = 'workloadprotectionagent'}
  finds:
    - [any-tenancy, low]

- name: one named tenancy
  statements:
    - define tenancy Far as ocid1.tenancy.oc1..far
    - endorse group Dev to manage objects in tenancy Far
    - admit group Ops of tenancy Far to read objects in tenancy
