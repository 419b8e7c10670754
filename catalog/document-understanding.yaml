sources:
  - url: https://docs.oracle.com/iaas/Content/document-understanding/using/about_document-understanding_policies.htm
    kind: oracle
    read: 2026-12-21

resource_types:
  ai-service-document-family: unlisted
