sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/searchpolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policiescommon/commonpolicies.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/General/Concepts/emissions-management.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  carbon-emission-reports: unlisted
  usage-budgets: unlisted
  usage-reports: unlisted
