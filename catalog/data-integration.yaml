sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policiescommon/commonpolicies.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  dis-work-requests: unlisted
  dis-workspaces: unlisted
