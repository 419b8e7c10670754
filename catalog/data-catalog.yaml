sources:
  - url: https://docs.oracle.com/iaas/data-catalog/using/policies.htm
    kind: oracle
    read: 2026-12-21

families:
  data-catalog-family:
    [
      data-catalog-data-assets,
      data-catalog-glossaries,
      data-catalog-metastores,
      data-catalog-namespaces,
      data-catalog-private-endpoints,
      data-catalogs,
    ]

resource_types:
  data-catalog-data-assets: unlisted
  data-catalog-glossaries: unlisted
  data-catalog-metastores: unlisted
  data-catalog-namespaces: unlisted
  data-catalog-private-endpoints: unlisted
  data-catalogs: unlisted
