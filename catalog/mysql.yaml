sources:
  - url: https://docs.oracle.com/en-us/iaas/mysql-database/doc/resource-types.html
    kind: oracle
    read: 2026-12-21

families:
  mysql-family:
    [
      mysql-backups,
      mysql-channels,
      mysql-configurations,
      mysql-heatwave,
      mysql-instances,
      mysql-work-requests,
    ]

resource_types:
  mysql-backups: unlisted
  mysql-channels: unlisted
  mysql-configurations: unlisted
  mysql-heatwave: unlisted
  mysql-instances: unlisted
  mysql-work-requests: unlisted
