sources:
  - url: https://docs.oracle.com/en-us/iaas/nosql-database/doc/policy-reference.html
    kind: oracle
    read: 2026-12-21

families:
  nosql-family: [nosql-indexes, nosql-rows, nosql-tables]

resource_types:
  nosql-indexes: unlisted
  nosql-rows: unlisted
  nosql-tables: unlisted
