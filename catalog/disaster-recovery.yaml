sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/searchpolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Concepts/commonpolicies.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  disaster-recovery-family: unlisted
  disaster-recovery-plan-executions: unlisted
  disaster-recovery-plans: unlisted
  disaster-recovery-prechecks: unlisted
  disaster-recovery-protection-groups: unlisted
