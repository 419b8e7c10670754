sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/searchpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  cluster-placement-group: unlisted
