sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/cloudeventspolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  cloudevents-rules:
    inspect: [EVENTRULE_LIST]
    read: [EVENTRULE_READ]
    manage: [EVENTRULE_CREATE, EVENTRULE_DELETE, EVENTRULE_MODIFY]

operations:
  ChangeRuleCompartment: EVENTRULE_MODIFY
  CreateRule: EVENTRULE_CREATE
  DeleteRule: EVENTRULE_DELETE
  GetRule: EVENTRULE_READ
  ListRules: EVENTRULE_LIST
  UpdateRule: EVENTRULE_MODIFY
