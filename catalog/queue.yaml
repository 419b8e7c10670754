sources:
  - url: https://docs.public.oneportal.content.oci.oraclecloud.com/iaas/Content/queue/policy-reference.htm
    kind: oracle
    read: 2026-12-21
  - url: https://github.com/oracle-quickstart/oci-hpc/blob/b5285a68fa0a3b39ebf9e7ffdcb4987018bbf3cf/documentation/Prerequisites.md
    kind: secondary
    date: 2026-05-19

resource_types:
  queue-pull: unlisted
  queue-push: unlisted
  queues: unlisted
