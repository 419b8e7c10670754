sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/General/Concepts/servicelimits.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  limits: unlisted
  resource-availability: unlisted
