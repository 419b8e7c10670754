sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/quotaspolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  quotas: [quota]

resource_types:
  quota:
    inspect: [QUOTA_INSPECT]
    read: [QUOTA_READ]
    manage: [QUOTA_CREATE, QUOTA_DELETE, QUOTA_UPDATE]

operations:
  CreateQuota: QUOTA_CREATE
  DeleteQuota: QUOTA_DELETE
  GetQuota: QUOTA_READ
  ListQuotas: QUOTA_INSPECT
  UpdateQuota: QUOTA_UPDATE
