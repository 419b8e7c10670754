sources:
  - url: https://docs.oracle.com/en-us/iaas/operator-access-control/doc/policy-details.html
    kind: oracle

families:
  operator-control-family:
    [operator-control, operator-control-accessrequest, operator-control-assignment]

resource_types:
  operator-control: unlisted
  operator-control-accessrequest: unlisted
  operator-control-assignment: unlisted
