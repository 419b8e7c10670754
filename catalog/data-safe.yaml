sources:
  - url: https://docs.oracle.com/en/cloud/paas/data-safe/admds/data-safe-family-resource.html
    kind: oracle

families:
  data-safe-family:
    [
      data-safe,
      data-safe-archive-retrievals,
      data-safe-attribute-sets,
      data-safe-audit-events,
      data-safe-audit-policies,
      data-safe-audit-profiles,
      data-safe-audit-trails,
      data-safe-database-security-configs,
      data-safe-discovery-jobs,
      data-safe-library-masking-formats,
      data-safe-masking-policies,
      data-safe-masking-policy-healthreport,
      data-safe-masking-reports,
      data-safe-report-definitions,
      data-safe-reports,
      data-safe-security-policies,
      data-safe-security-policy-configs,
      data-safe-security-policy-deployments,
      data-safe-sensitive-data-models,
      data-safe-sensitive-type-group,
      data-safe-sensitive-types,
      data-safe-sensitive-types-export,
      data-safe-sql-collections,
      data-safe-sql-firewall-allowed-sqls,
      data-safe-sql-firewall-policies,
      data-safe-sql-firewall-violations,
      data-safe-unified-audit-policies,
      data-safe-unified-audit-policy-definitions,
      data-safe-work-requests,
    ]

resource_types:
  data-safe: unlisted
  data-safe-archive-retrievals: unlisted
  data-safe-attribute-sets: unlisted
  data-safe-audit-events: unlisted
  data-safe-audit-policies: unlisted
  data-safe-audit-profiles: unlisted
  data-safe-audit-trails: unlisted
  data-safe-database-security-configs: unlisted
  data-safe-discovery-jobs: unlisted
  data-safe-library-masking-formats: unlisted
  data-safe-masking-policies: unlisted
  data-safe-masking-policy-healthreport: unlisted
  data-safe-masking-reports: unlisted
  data-safe-report-definitions: unlisted
  data-safe-reports: unlisted
  data-safe-security-policies: unlisted
  data-safe-security-policy-configs: unlisted
  data-safe-security-policy-deployments: unlisted
  data-safe-sensitive-data-models: unlisted
  data-safe-sensitive-type-group: unlisted
  data-safe-sensitive-types: unlisted
  data-safe-sensitive-types-export: unlisted
  data-safe-sql-collections: unlisted
  data-safe-sql-firewall-allowed-sqls: unlisted
  data-safe-sql-firewall-policies: unlisted
  data-safe-sql-firewall-violations: unlisted
  data-safe-unified-audit-policies: unlisted
  data-safe-unified-audit-policy-definitions: unlisted
  data-safe-work-requests: unlisted
