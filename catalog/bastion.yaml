sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Bastion/Reference/bastionpolicyreference.htm
    kind: oracle
    date: 2026-09-05

families:
  bastion-family: [bastion, bastion-session]

resource_types:
  bastion:
    inspect: [BASTION_INSPECT]
    read: [BASTION_READ]
    use: [BASTION_USE]
    manage: [BASTION_CREATE, BASTION_DELETE, BASTION_MOVE, BASTION_UPDATE]
  bastion-session:
    inspect: [BASTION_SESSION_INSPECT]
    read: [BASTION_SESSION_READ]
    use: [BASTION_SESSION_UPDATE]
    manage: [BASTION_SESSION_CREATE, BASTION_SESSION_DELETE]

operations:
  ChangeBastionCompartment: BASTION_MOVE
  CreateBastion: BASTION_CREATE & VCN_CREATE
  CreateSession: BASTION_SESSION_CREATE & BASTION_USE & INSTANCE_INSPECT & INSTANCE_READ & SUBNET_READ & VCN_READ & VNIC_ATTACHMENT_READ & VNIC_READ
  DeleteBastion: BASTION_DELETE & VCN_DELETE
  DeleteSession: BASTION_SESSION_DELETE & BASTION_USE
  GetBastion: BASTION_READ
  GetSession: BASTION_SESSION_READ
  ListBastions: BASTION_INSPECT
  ListSessions: BASTION_READ & BASTION_SESSION_INSPECT
  UpdateBastion: BASTION_UPDATE
  UpdateSession: BASTION_SESSION_UPDATE & BASTION_USE
