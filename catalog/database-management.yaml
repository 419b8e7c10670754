sources:
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/permission_mapping.json
    kind: secondary
    date: 2026-04-30
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/static_constants.json
    kind: secondary
    date: 2026-04-30

families:
  dbmgmt-dblm-family:
    [
      dbmgmt-dblm-patch-mgmt,
      dbmgmt-dblm-patch-operations,
      dbmgmt-dblm-vulnerability,
      dbmgmt-dblm-workrequest,
    ]
  dbmgmt-family:
    [
      dbmgmt-cloud-dbsystem-discoveries,
      dbmgmt-cloud-dbsystems,
      dbmgmt-cloud-exadata,
      dbmgmt-external-dbsystem-discoveries,
      dbmgmt-external-dbsystems,
      dbmgmt-external-exadata,
      dbmgmt-jobs,
      dbmgmt-managed-database-groups,
      dbmgmt-managed-databases,
      dbmgmt-named-credentials,
      dbmgmt-private-endpoints,
      dbmgmt-work-requests,
    ]
  dbmgmt-mysql-family:
    [
      dbmgmt-external-mysql-database-connectors,
      dbmgmt-external-mysql-databases,
      dbmgmt-managed-mysql-databases,
    ]

resource_types:
  dbmgmt-cloud-dbsystem-discoveries:
    inspect: [DBMGMT_CLOUD_DBSYSTEM_DISCOVERY_INSPECT]
    read: [DBMGMT_CLOUD_DBSYSTEM_DISCOVERY_READ]
    use: [DBMGMT_CLOUD_DBSYSTEM_DISCOVERY_UPDATE]
    manage: [DBMGMT_CLOUD_DBSYSTEM_DISCOVERY_CREATE, DBMGMT_CLOUD_DBSYSTEM_DISCOVERY_DELETE]
  dbmgmt-cloud-dbsystems:
    inspect: [DBMGMT_CLOUD_DBSYSTEM_INSPECT]
    read: [DBMGMT_CLOUD_DBSYSTEM_READ]
    use:
      [
        DBMGMT_CLOUD_DBSYSTEM_CONTENT_READ,
        DBMGMT_CLOUD_DBSYSTEM_CONTENT_WRITE,
        DBMGMT_CLOUD_DBSYSTEM_UPDATE,
      ]
    manage: [DBMGMT_CLOUD_DBSYSTEM_CREATE, DBMGMT_CLOUD_DBSYSTEM_DELETE, DBMGMT_CLOUD_DBSYSTEM_MOVE]
  dbmgmt-cloud-exadata: unlisted
  dbmgmt-dblm-patch-mgmt:
    inspect: [DBMGMT_DBLM_PATCH_MANAGEMENT_INSPECT]
    read: [DBMGMT_DBLM_PATCH_MANAGEMENT_READ]
    manage:
      [
        DBMGMT_DBLM_PATCH_MANAGEMENT_CREATE,
        DBMGMT_DBLM_PATCH_MANAGEMENT_DELETE,
        DBMGMT_DBLM_PATCH_MANAGEMENT_MOVE,
        DBMGMT_DBLM_PATCH_MANAGEMENT_UPDATE,
      ]
  dbmgmt-dblm-patch-operations:
    inspect: [DBMGMT_DBLM_PATCH_OPERATION_INSPECT]
    read: [DBMGMT_DBLM_PATCH_OPERATION_READ]
    manage:
      [
        DBMGMT_DBLM_INGEST,
        DBMGMT_DBLM_PATCH_OPERATION_CREATE,
        DBMGMT_DBLM_PATCH_OPERATION_DELETE,
        DBMGMT_DBLM_PATCH_OPERATION_MOVE,
        DBMGMT_DBLM_PATCH_OPERATION_UPDATE,
      ]
  dbmgmt-dblm-vulnerability:
    inspect: [DBMGMT_DBLM_VUL_ASSESSMENT_INSPECT]
    read: [DBMGMT_DBLM_VUL_ASSESSMENT_READ]
    manage:
      [
        DBMGMT_DBLM_INGEST,
        DBMGMT_DBLM_VUL_ASSESSMENT_CREATE,
        DBMGMT_DBLM_VUL_ASSESSMENT_DELETE,
        DBMGMT_DBLM_VUL_ASSESSMENT_UPDATE,
      ]
  dbmgmt-dblm-workrequest:
    inspect: [DBMGMT_DBLM_WORK_REQUEST_INSPECT]
    read: [DBMGMT_DBLM_WORK_REQUEST_READ]
  dbmgmt-external-dbsystem-discoveries:
    inspect: [DBMGMT_EXTERNAL_DBSYSTEM_DISCOVERY_INSPECT]
    read: [DBMGMT_EXTERNAL_DBSYSTEM_DISCOVERY_READ]
    use: [DBMGMT_EXTERNAL_DBSYSTEM_DISCOVERY_UPDATE]
    manage: [DBMGMT_EXTERNAL_DBSYSTEM_DISCOVERY_CREATE, DBMGMT_EXTERNAL_DBSYSTEM_DISCOVERY_DELETE]
  dbmgmt-external-dbsystems:
    inspect: [DBMGMT_EXTERNAL_DBSYSTEM_INSPECT]
    read: [DBMGMT_EXTERNAL_DBSYSTEM_READ]
    use:
      [
        DBMGMT_EXTERNAL_DBSYSTEM_CONTENT_READ,
        DBMGMT_EXTERNAL_DBSYSTEM_CONTENT_WRITE,
        DBMGMT_EXTERNAL_DBSYSTEM_UPDATE,
      ]
    manage:
      [
        DBMGMT_EXTERNAL_DBSYSTEM_CREATE,
        DBMGMT_EXTERNAL_DBSYSTEM_DELETE,
        DBMGMT_EXTERNAL_DBSYSTEM_MOVE,
      ]
  dbmgmt-external-exadata:
    inspect: [DBMGMT_EXTERNAL_EXADATA_INSPECT]
    read: [DBMGMT_EXTERNAL_EXADATA_READ]
    use:
      [
        DBMGMT_EXTERNAL_EXADATA_CONTENT_READ,
        DBMGMT_EXTERNAL_EXADATA_CONTENT_WRITE,
        DBMGMT_EXTERNAL_EXADATA_UPDATE,
      ]
    manage:
      [DBMGMT_EXTERNAL_EXADATA_CREATE, DBMGMT_EXTERNAL_EXADATA_DELETE, DBMGMT_EXTERNAL_EXADATA_MOVE]
  dbmgmt-external-mysql-database-connectors:
    inspect: [DBMGMT_EXTERNAL_MYSQL_DATABASE_CONNECTOR_INSPECT]
    read: [DBMGMT_EXTERNAL_MYSQL_DATABASE_CONNECTOR_READ]
    use: [DBMGMT_EXTERNAL_MYSQL_DATABASE_CONNECTOR_UPDATE]
    manage:
      [
        DBMGMT_EXTERNAL_MYSQL_DATABASE_CONNECTOR_CREATE,
        DBMGMT_EXTERNAL_MYSQL_DATABASE_CONNECTOR_DELETE,
      ]
  dbmgmt-external-mysql-databases:
    inspect: [DBMGMT_EXTERNAL_MYSQL_DB_INSPECT]
    read:
      [
        DBMGMT_EXTERNAL_MYSQL_DB_CHART_READ,
        DBMGMT_EXTERNAL_MYSQL_DB_CONTENT_READ,
        DBMGMT_EXTERNAL_MYSQL_DB_READ,
        DBMGMT_EXTERNAL_MYSQL_DB_SUMMARY_READ,
      ]
    use: [DBMGMT_EXTERNAL_MYSQL_DB_DISPLAY_EXPLAIN_PLAN, DBMGMT_EXTERNAL_MYSQL_DB_UPDATE]
  dbmgmt-jobs:
    inspect: [DBMGMT_JOB_INSPECT]
    read: [DBMGMT_JOB_READ]
    manage: [DBMGMT_JOB_CREATE, DBMGMT_JOB_DELETE, DBMGMT_JOB_MOVE, DBMGMT_JOB_UPDATE]
  dbmgmt-managed-database-groups:
    inspect: [DBMGMT_MANAGED_DB_GROUP_INSPECT]
    read: [DBMGMT_MANAGED_DB_GROUP_READ]
    use:
      [
        DBMGMT_MANAGED_DB_GROUP_DB_CONTENT_READ,
        DBMGMT_MANAGED_DB_GROUP_DB_CONTENT_WRITE,
        DBMGMT_MANAGED_DB_GROUP_UPDATE,
      ]
    manage:
      [
        DBMGMT_MANAGED_DB_GROUP_ADD_DATABASE,
        DBMGMT_MANAGED_DB_GROUP_CREATE,
        DBMGMT_MANAGED_DB_GROUP_DELETE,
        DBMGMT_MANAGED_DB_GROUP_MOVE,
        DBMGMT_MANAGED_DB_GROUP_REMOVE_DATABASE,
      ]
  dbmgmt-managed-databases:
    inspect: [DBMGMT_MANAGED_DB_INSPECT]
    read: [DBMGMT_MANAGED_DB_READ]
    use: [DBMGMT_MANAGED_DB_CONTENT_READ, DBMGMT_MANAGED_DB_CONTENT_WRITE, DBMGMT_MANAGED_DB_UPDATE]
  dbmgmt-managed-mysql-databases:
    inspect: [DBMGMT_MANAGED_MYSQL_DB_INSPECT]
    read: [DBMGMT_MANAGED_MYSQL_DB_CONTENT_READ, DBMGMT_MANAGED_MYSQL_DB_READ]
    use:
      [
        DBMGMT_MANAGED_MYSQL_DB_DISPLAY_EXPLAIN_PLAN,
        DBMGMT_MANAGED_MYSQL_DB_UPDATE,
        DBMGMT_MANAGED_MYSQL_METRIC_ENDPOINT_UPDATE,
      ]
  dbmgmt-named-credentials:
    inspect: [DBMGMT_NAMED_CREDENTIAL_INSPECT]
    read: [DBMGMT_NAMED_CREDENTIAL_READ]
    use: [DBMGMT_NAMED_CREDENTIAL_UPDATE]
    manage:
      [DBMGMT_NAMED_CREDENTIAL_CREATE, DBMGMT_NAMED_CREDENTIAL_DELETE, DBMGMT_NAMED_CREDENTIAL_MOVE]
  dbmgmt-private-endpoints:
    inspect: [DBMGMT_PRIVATE_ENDPOINT_INSPECT]
    read: [DBMGMT_PRIVATE_ENDPOINT_READ]
    use: [DBMGMT_PRIVATE_ENDPOINT_UPDATE]
    manage:
      [DBMGMT_PRIVATE_ENDPOINT_CREATE, DBMGMT_PRIVATE_ENDPOINT_DELETE, DBMGMT_PRIVATE_ENDPOINT_MOVE]
  dbmgmt-sqlwatch-fleet:
    inspect: [DBMGMT_SPA_FLEET_INSPECT]
    read: [DBMGMT_SPA_FLEET_DB_READ, DBMGMT_SPA_FLEET_READ]
    use: [DBMGMT_SPA_FLEET_DB_COMPARISON_UPDATE]
    manage: [DBMGMT_SPA_FLEET_DB_COMPARISON_CREATE, DBMGMT_SPA_FLEET_DB_COMPARISON_DELETE]
  dbmgmt-sqlwatch-spa:
    inspect: [DBMGMT_SPA_TASK_INSPECT]
    read: [DBMGMT_SPA_TASK_COMPARISON_READ, DBMGMT_SPA_TASK_READ, DBMGMT_SPA_TASK_TRIAL_READ]
    use:
      [
        DBMGMT_SPA_TASK_COMPLETE,
        DBMGMT_SPA_TASK_INTERRUPT,
        DBMGMT_SPA_TASK_RESUME,
        DBMGMT_SPA_TASK_UPDATE,
      ]
    manage:
      [
        DBMGMT_SPA_TASK_COMPARISON_CREATE,
        DBMGMT_SPA_TASK_COMPARISON_DELETE,
        DBMGMT_SPA_TASK_CREATE,
        DBMGMT_SPA_TASK_DELETE,
        DBMGMT_SPA_TASK_PUBLISH_SQL_RESULT,
        DBMGMT_SPA_TASK_TRIAL_CREATE,
        DBMGMT_SPA_TASK_TRIAL_DELETE,
      ]
  dbmgmt-work-requests:
    inspect: [DBMGMT_WORK_REQUEST_INSPECT]
    read: [DBMGMT_WORK_REQUEST_READ]
