sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/auditpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  audit-events:
    read: [AUDIT_EVENT_READ]

operations:
  ListEvents: AUDIT_EVENT_READ
