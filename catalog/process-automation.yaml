sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/processautomationpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  process-automation-instance:
    inspect: [PROCESS_AUTOMATION_INSTANCE_INSPECT]
    read: [PROCESS_AUTOMATION_INSTANCE_READ]
    use: [PROCESS_AUTOMATION_INSTANCE_UPDATE]
    manage:
      [
        PROCESS_AUTOMATION_INSTANCE_CREATE,
        PROCESS_AUTOMATION_INSTANCE_DELETE,
        PROCESS_AUTOMATION_INSTANCE_MOVE,
      ]

operations:
  ChangeProcessCompartment: PROCESS_AUTOMATION_INSTANCE_MOVE
  CreateProcessInstance: PROCESS_AUTOMATION_INSTANCE_CREATE
  DeleteProcessInstance: PROCESS_AUTOMATION_INSTANCE_DELETE
  GetProcessInstance: PROCESS_AUTOMATION_INSTANCE_READ
  GetWorkRequest: PROCESS_AUTOMATION_INSTANCE_READ
  ListProcessInstances: PROCESS_AUTOMATION_INSTANCE_INSPECT
