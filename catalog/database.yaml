sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/adbpolicyreference.htm
    kind: oracle
  - url: https://docs.oracle.com/en-us/iaas/dbcs/doc/policy-details-base-database-service.html
    kind: oracle
  - url: https://docs.oracle.com/iaas/exadata/doc/ecc-policy-details.html
    kind: oracle
  - url: https://docs.oracle.com/iaas/exadatacloud/exacs/ecs-policy-details.html
    kind: oracle
  - url: https://github.com/agregory999/oci-policy-analysis/blob/593fd87d6d9b91449874a62729e2ba2a25379190/src/oci_policy_analysis/application/core/resources/permissions/database_all.json
    kind: secondary
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/searchpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  autonomous-database-family:
    [
      autonomous-backups,
      autonomous-container-databases,
      autonomous-databases,
      autonomous-virtual-machine,
      autonomous-vmclusters,
      cloud-autonomous-vmclusters,
      database-connections,
    ]
  backups: [db-backups]
  database-family:
    [
      application-vips,
      backup-destinations,
      backups,
      cloud-exadata-infrastructures,
      cloud-vmclusters,
      data-guard-association,
      database-software-image,
      databases,
      db-backups,
      db-homes,
      db-nodes,
      db-systems,
      dbnode-console-connection,
      dbnode-console-history,
      exadata-infrastructures,
      exadb-vm-clusters,
      exascale-db-storage-vaults,
      execution-action,
      execution-windows,
      key-stores,
      pluggable-databases,
      scheduled-action,
      scheduling-action,
      scheduling-plan,
      scheduling-policies,
      scheduling-windows,
      vmcluster-networks,
      vmclusters,
    ]
  db-multi-cloud-family:
    [
      multi-cloud-resource-discoveries,
      oracle-db-azure-blob-containers,
      oracle-db-azure-blob-mounts,
      oracle-db-azure-connectors,
      oracle-db-azure-keys,
      oracle-db-azure-vault-associations,
      oracle-db-azure-vaults,
      oracle-db-gcp-connectors,
      oracle-db-gcp-keyrings,
      oracle-db-gcp-keys,
      oracle-db-mci-work-requests,
    ]
  external-database-family:
    [
      external-container-databases,
      external-database-connectors,
      external-non-container-databases,
      external-pluggable-databases,
    ]

resource_types:
  application-vips:
    inspect: [APPLICATION_VIP_INSPECT]
    manage: [APPLICATION_VIP_CREATE, APPLICATION_VIP_DELETE]
  autonomous-backups:
    inspect: [AUTONOMOUS_DB_BACKUP_INSPECT]
    read: [AUTONOMOUS_DB_BACKUP_CONTENT_READ]
    manage: [AUTONOMOUS_DB_BACKUP_CREATE, AUTONOMOUS_DB_BACKUP_DELETE]
  autonomous-container-databases:
    inspect: [AUTONOMOUS_CONTAINER_DATABASE_INSPECT]
    use: [AUTONOMOUS_CONTAINER_DATABASE_UPDATE]
    manage: [AUTONOMOUS_CONTAINER_DATABASE_CREATE, AUTONOMOUS_CONTAINER_DATABASE_DELETE]
  autonomous-databases:
    inspect: [AUTONOMOUS_DATABASE_INSPECT]
    read: [AUTONOMOUS_DATABASE_CONTENT_READ]
    use: [AUTONOMOUS_DATABASE_CONTENT_WRITE, AUTONOMOUS_DATABASE_UPDATE]
    manage: [AUTONOMOUS_DATABASE_CREATE, AUTONOMOUS_DATABASE_DELETE]
  autonomous-virtual-machine:
    inspect: [AUTONOMOUS_VIRTUAL_MACHINE_INSPECT]
  autonomous-vmclusters:
    inspect: [AUTONOMOUS_VM_CLUSTER_INSPECT]
    use: [AUTONOMOUS_VM_CLUSTER_UPDATE]
    manage: [AUTONOMOUS_VM_CLUSTER_CREATE, AUTONOMOUS_VM_CLUSTER_DELETE]
  backup-destinations: unlisted
  cloud-autonomous-vmclusters:
    inspect: [CLOUD_AUTONOMOUS_VM_CLUSTER_INSPECT]
    use: [CLOUD_AUTONOMOUS_VM_CLUSTER_UPDATE]
    manage: [CLOUD_AUTONOMOUS_VM_CLUSTER_CREATE, CLOUD_AUTONOMOUS_VM_CLUSTER_DELETE]
  cloud-exadata-infrastructures:
    inspect: [CLOUD_EXADATA_INFRASTRUCTURE_INSPECT]
    use: [CLOUD_EXADATA_INFRASTRUCTURE_UPDATE]
    manage: [CLOUD_EXADATA_INFRASTRUCTURE_CREATE, CLOUD_EXADATA_INFRASTRUCTURE_DELETE]
  cloud-vmclusters:
    inspect: [CLOUD_VM_CLUSTER_INSPECT]
    use:
      [
        CLOUD_VM_CLUSTER_UPDATE,
        CLOUD_VM_CLUSTER_UPDATE_COMPARTMENT,
        CLOUD_VM_CLUSTER_UPDATE_CPU,
        CLOUD_VM_CLUSTER_UPDATE_DIAGNOSTIC_LOGS,
        CLOUD_VM_CLUSTER_UPDATE_EXADATA_STORAGE,
        CLOUD_VM_CLUSTER_UPDATE_FILE_SYSTEM,
        CLOUD_VM_CLUSTER_UPDATE_GI_SOFTWARE,
        CLOUD_VM_CLUSTER_UPDATE_GUEST_OS_SOFTWARE,
        CLOUD_VM_CLUSTER_UPDATE_IORM,
        CLOUD_VM_CLUSTER_UPDATE_LICENSE,
        CLOUD_VM_CLUSTER_UPDATE_LOCAL_STORAGE,
        CLOUD_VM_CLUSTER_UPDATE_MEMORY,
        CLOUD_VM_CLUSTER_UPDATE_SSH_KEY,
        CLOUD_VM_CLUSTER_UPDATE_TAGS,
      ]
    manage: [CLOUD_VM_CLUSTER_CREATE, CLOUD_VM_CLUSTER_DELETE]
  data-guard-association:
    inspect: [DATABASE_INSPECT]
    read: [DATABASE_CONTENT_READ]
    use: [DATABASE_UPDATE, DB_HOME_UPDATE, VM_CLUSTER_UPDATE]
    manage: [DATABASE_DELETE]
  database-connections: unlisted
  database-software-image:
    inspect: [DB_SOFTWARE_IMG_INSPECT]
    use: [DB_SOFTWARE_IMG_UPDATE]
    manage: [DB_SOFTWARE_IMG_CREATE, DB_SOFTWARE_IMG_DELETE]
  databases:
    inspect: [DATABASE_INSPECT]
    read: [DATABASE_CONTENT_READ]
    use: [DATABASE_CONTENT_WRITE, DATABASE_UPDATE]
    manage: [DATABASE_CREATE, DATABASE_DELETE]
  db-backups:
    inspect: [DB_BACKUP_INSPECT]
    read: [DB_BACKUP_CONTENT_READ]
    manage: [DB_BACKUP_CREATE, DB_BACKUP_DELETE]
  db-homes:
    inspect: [DB_HOME_INSPECT]
    use: [DB_HOME_UPDATE]
    manage: [DB_HOME_CREATE, DB_HOME_DELETE]
  db-nodes:
    inspect: [DB_NODE_INSPECT, DB_NODE_QUERY]
    use: [DB_NODE_UPDATE]
    manage: [DB_NODE_POWER_ACTIONS]
  db-systems:
    inspect: [DB_SYSTEM_INSPECT]
    use: [DB_SYSTEM_UPDATE]
    manage: [DB_SYSTEM_CREATE, DB_SYSTEM_DELETE]
  dbnode-console-connection:
    inspect: [DBNODE_CONSOLE_CONNECTION_INSPECT]
    use: [DBNODE_CONSOLE_CONNECTION_UPDATE]
    manage: [DBNODE_CONSOLE_CONNECTION_CREATE, DBNODE_CONSOLE_CONNECTION_DELETE]
  dbnode-console-history:
    inspect: [DBNODE_CONSOLE_HISTORY_INSPECT]
    read: [DBNODE_CONSOLE_HISTORY_CONTENT_READ]
    use: [DBNODE_CONSOLE_HISTORY_UPDATE]
    manage: [DBNODE_CONSOLE_HISTORY_CREATE, DBNODE_CONSOLE_HISTORY_DELETE]
  dbservers: unlisted
  exadata-infrastructures: unlisted
  exadb-vm-clusters:
    inspect: [EXADB_VM_CLUSTER_INSPECT]
    use: [EXADB_VM_CLUSTER_UPDATE]
    manage: [EXADB_VM_CLUSTER_CREATE, EXADB_VM_CLUSTER_DELETE]
  exascale-db-storage-vaults:
    inspect: [EXASCALE_DB_STORAGE_VAULT_INSPECT]
    use: [EXASCALE_DB_STORAGE_VAULT_UPDATE]
    manage: [EXASCALE_DB_STORAGE_VAULT_CREATE, EXASCALE_DB_STORAGE_VAULT_DELETE]
  execution-action:
    inspect: [CLOUD_EXADATA_INFRASTRUCTURE_INSPECT]
    use: [CLOUD_EXADATA_INFRASTRUCTURE_UPDATE]
    manage: [CLOUD_EXADATA_INFRASTRUCTURE_CREATE, CLOUD_EXADATA_INFRASTRUCTURE_DELETE]
  execution-windows:
    inspect: [CLOUD_EXADATA_INFRASTRUCTURE_INSPECT]
    use: [CLOUD_EXADATA_INFRASTRUCTURE_UPDATE]
    manage: [CLOUD_EXADATA_INFRASTRUCTURE_CREATE, CLOUD_EXADATA_INFRASTRUCTURE_DELETE]
  external-container-databases:
    inspect: [EXTERNAL_CONTAINER_DATABASE_INSPECT]
    read: [EXTERNAL_CONTAINER_DATABASE_CONTENT_READ]
    use: [EXTERNAL_CONTAINER_DATABASE_CONTENT_WRITE, EXTERNAL_CONTAINER_DATABASE_UPDATE]
    manage: [EXTERNAL_CONTAINER_DATABASE_CREATE, EXTERNAL_CONTAINER_DATABASE_DELETE]
  external-database-connectors:
    inspect: [EXTERNAL_DATABASE_CONNECTOR_INSPECT]
    read: [EXTERNAL_DATABASE_CONNECTOR_CONTENT_READ]
    use: [EXTERNAL_DATABASE_CONNECTOR_CONTENT_WRITE, EXTERNAL_DATABASE_CONNECTOR_UPDATE]
    manage: [EXTERNAL_DATABASE_CONNECTOR_CREATE, EXTERNAL_DATABASE_CONNECTOR_DELETE]
  external-non-container-databases:
    inspect: [EXTERNAL_NON_CONTAINER_DATABASE_INSPECT]
    read: [EXTERNAL_NON_CONTAINER_DATABASE_CONTENT_READ]
    use: [EXTERNAL_NON_CONTAINER_DATABASE_CONTENT_WRITE, EXTERNAL_NON_CONTAINER_DATABASE_UPDATE]
    manage: [EXTERNAL_NON_CONTAINER_DATABASE_CREATE, EXTERNAL_NON_CONTAINER_DATABASE_DELETE]
  external-pluggable-databases:
    inspect: [EXTERNAL_PLUGGABLE_DATABASE_INSPECT]
    read: [EXTERNAL_PLUGGABLE_DATABASE_CONTENT_READ]
    use: [EXTERNAL_PLUGGABLE_DATABASE_CONTENT_WRITE, EXTERNAL_PLUGGABLE_DATABASE_UPDATE]
    manage: [EXTERNAL_PLUGGABLE_DATABASE_CREATE, EXTERNAL_PLUGGABLE_DATABASE_DELETE]
  key-stores:
    inspect: [KEY_STORE_INSPECT]
    use: [KEY_STORE_UPDATE]
    manage: [KEY_STORE_CREATE, KEY_STORE_DELETE]
  multi-cloud-resource-discoveries:
    inspect: [MULTICLOUD_DISCOVERY_INSPECT]
    read: [MULTICLOUD_DISCOVERY_READ]
    use: [MULTICLOUD_DISCOVERY_UPDATE]
    manage: [MULTICLOUD_DISCOVERY_CREATE, MULTICLOUD_DISCOVERY_DELETE, MULTICLOUD_DISCOVERY_MOVE]
  oracle-db-azure-blob-containers:
    inspect: [ORACLE_DB_AZURE_BLOB_CONTAINER_INSPECT]
    read: [ORACLE_DB_AZURE_BLOB_CONTAINER_READ]
    use: [ORACLE_DB_AZURE_BLOB_CONTAINER_UPDATE]
    manage:
      [
        ORACLE_DB_AZURE_BLOB_CONTAINER_CREATE,
        ORACLE_DB_AZURE_BLOB_CONTAINER_DELETE,
        ORACLE_DB_AZURE_BLOB_CONTAINER_MOVE,
      ]
  oracle-db-azure-blob-mounts:
    inspect: [ORACLE_DB_AZURE_BLOB_MOUNT_INSPECT]
    read: [ORACLE_DB_AZURE_BLOB_MOUNT_READ]
    use: [ORACLE_DB_AZURE_BLOB_MOUNT_UPDATE]
    manage:
      [
        ORACLE_DB_AZURE_BLOB_MOUNT_CREATE,
        ORACLE_DB_AZURE_BLOB_MOUNT_DELETE,
        ORACLE_DB_AZURE_BLOB_MOUNT_MOVE,
      ]
  oracle-db-azure-connectors:
    inspect: [ORACLE_DB_AZURE_CONNECTOR_INSPECT]
    read: [ORACLE_DB_AZURE_CONNECTOR_READ]
    use: [ORACLE_DB_AZURE_CONNECTOR_UPDATE]
    manage:
      [
        ORACLE_DB_AZURE_CONNECTOR_CREATE,
        ORACLE_DB_AZURE_CONNECTOR_DELETE,
        ORACLE_DB_AZURE_CONNECTOR_MOVE,
      ]
  oracle-db-azure-keys:
    inspect: [ORACLE_DB_AZURE_KEY_INSPECT]
    read: [ORACLE_DB_AZURE_KEY_READ]
  oracle-db-azure-vault-associations:
    inspect: [ORACLE_DB_AZURE_ASSOCIATION_INSPECT]
    read: [ORACLE_DB_AZURE_ASSOCIATION_READ]
    use: [ORACLE_DB_AZURE_ASSOCIATION_UPDATE]
    manage:
      [
        ORACLE_DB_AZURE_ASSOCIATION_CREATE,
        ORACLE_DB_AZURE_ASSOCIATION_DELETE,
        ORACLE_DB_AZURE_ASSOCIATION_MOVE,
      ]
  oracle-db-azure-vaults:
    inspect: [ORACLE_DB_AZURE_VAULT_INSPECT]
    read: [ORACLE_DB_AZURE_VAULT_READ]
    use: [ORACLE_DB_AZURE_VAULT_REFRESH, ORACLE_DB_AZURE_VAULT_UPDATE]
    manage: [ORACLE_DB_AZURE_VAULT_CREATE, ORACLE_DB_AZURE_VAULT_DELETE, ORACLE_DB_AZURE_VAULT_MOVE]
  oracle-db-gcp-connectors:
    inspect: [ORACLE_DB_GCP_IDENTITY_CONNECTOR_INSPECT]
    read: [ORACLE_DB_GCP_IDENTITY_CONNECTOR_READ]
    use: [ORACLE_DB_GCP_IDENTITY_CONNECTOR_UPDATE]
    manage:
      [
        ORACLE_DB_GCP_IDENTITY_CONNECTOR_CREATE,
        ORACLE_DB_GCP_IDENTITY_CONNECTOR_DELETE,
        ORACLE_DB_GCP_IDENTITY_CONNECTOR_MOVE,
      ]
  oracle-db-gcp-keyrings:
    inspect: [ORACLE_DB_GCP_KEY_RING_INSPECT]
    read: [ORACLE_DB_GCP_KEY_RING_READ]
    use: [ORACLE_DB_GCP_KEY_RING_REFRESH, ORACLE_DB_GCP_KEY_RING_UPDATE]
    manage:
      [ORACLE_DB_GCP_KEY_RING_CREATE, ORACLE_DB_GCP_KEY_RING_DELETE, ORACLE_DB_GCP_KEY_RING_MOVE]
  oracle-db-gcp-keys:
    inspect: [ORACLE_DB_GCP_KEY_INSPECT]
    read: [ORACLE_DB_GCP_KEY_READ]
  oracle-db-mci-work-requests:
    inspect: [ORACLE_DB_MULTI_CLOUD_WORK_REQUEST_INSPECT]
    read: [ORACLE_DB_MULTI_CLOUD_WORK_REQUEST_READ]
    manage: [ORACLE_DB_MULTI_CLOUD_WORK_REQUEST_CANCEL]
  pluggable-databases:
    inspect: [DATABASE_INSPECT, PLUGGABLE_DATABASE_INSPECT]
    read: [PLUGGABLE_DATABASE_CONTENT_READ]
    use: [DATABASE_UPDATE, PLUGGABLE_DATABASE_CONTENT_WRITE, PLUGGABLE_DATABASE_UPDATE]
    manage: [PLUGGABLE_DATABASE_CREATE, PLUGGABLE_DATABASE_DELETE]
  scheduled-action:
    inspect: [CLOUD_EXADATA_INFRASTRUCTURE_INSPECT]
    use: [CLOUD_EXADATA_INFRASTRUCTURE_UPDATE]
    manage: [CLOUD_EXADATA_INFRASTRUCTURE_CREATE, CLOUD_EXADATA_INFRASTRUCTURE_DELETE]
  scheduling-action: unlisted
  scheduling-plan:
    inspect: [CLOUD_EXADATA_INFRASTRUCTURE_INSPECT]
    use: [CLOUD_EXADATA_INFRASTRUCTURE_UPDATE]
    manage: [CLOUD_EXADATA_INFRASTRUCTURE_CREATE, CLOUD_EXADATA_INFRASTRUCTURE_DELETE]
  scheduling-policies:
    inspect: [SCHEDULING_POLICY_INSPECT]
    use: [SCHEDULING_POLICY_UPDATE]
    manage: [SCHEDULING_POLICY_CREATE, SCHEDULING_POLICY_DELETE]
  scheduling-windows:
    inspect: [SCHEDULING_WINDOW_INSPECT]
    use: [SCHEDULING_WINDOW_UPDATE]
    manage: [SCHEDULING_WINDOW_CREATE, SCHEDULING_WINDOW_DELETE]
  vmcluster-networks: unlisted
  vmclusters: unlisted

operations:
  ChangeDbSystemCompartment: DATABASE_UPDATE & DB_BACKUP_INSPECT & DB_HOME_UPDATE & DB_SYSTEM_UPDATE
  CreateBackup: DATABASE_CONTENT_READ & DB_BACKUP_CREATE
  CreateDataGuardAssociation: DATABASE_CREATE & DATABASE_UPDATE & DB_HOME_CREATE & DB_HOME_UPDATE & DB_SYSTEM_UPDATE
  CreateDbHome: DATABASE_CREATE & DB_HOME_CREATE & DB_SYSTEM_INSPECT & DB_SYSTEM_UPDATE
  CreatePluggableDatabase: DATABASE_INSPECT & DATABASE_UPDATE & PLUGGABLE_DATABASE_CREATE
  DbNodeAction: DB_NODE_POWER_ACTIONS
  DeleteBackup: DB_BACKUP_DELETE & DB_BACKUP_INSPECT
  DeleteDbHome: DATABASE_DELETE & DB_HOME_DELETE & DB_SYSTEM_UPDATE
  DeletePluggableDatabase: DATABASE_INSPECT & DATABASE_UPDATE & PLUGGABLE_DATABASE_DELETE
  FailoverDataGuardAssociation: DATABASE_UPDATE
  GetBackup: DB_BACKUP_INSPECT
  GetDataGuardAssociation: DATABASE_INSPECT
  GetDatabase: DATABASE_INSPECT
  GetDbHome: DB_HOME_INSPECT
  GetDbHomePatch: DB_HOME_INSPECT
  GetDbHomePatchHistoryEntry: DB_HOME_INSPECT
  GetDbNode: DB_NODE_INSPECT
  GetDbSystem: DB_SYSTEM_INSPECT
  GetDbSystemPatch: DB_SYSTEM_INSPECT
  GetDbSystemPatchHistoryEntry: DB_SYSTEM_INSPECT
  GetPluggableDatabase: PLUGGABLE_DATABASE_INSPECT
  LaunchDbSystem: DATABASE_CREATE & DB_HOME_CREATE & DB_SYSTEM_CREATE & SUBNET_ATTACH & VNIC_ATTACH & VNIC_CREATE
  ListBackups: DB_BACKUP_INSPECT
  ListDataGuardAssociations: DATABASE_INSPECT
  ListDatabases: DATABASE_INSPECT
  ListDbHomePatchHistoryEntries: DB_HOME_INSPECT
  ListDbHomePatches: DB_HOME_INSPECT
  ListDbHomes: DB_HOME_INSPECT
  ListDbSystemPatchHistoryEntries: DB_SYSTEM_INSPECT
  ListDbSystemPatches: DB_SYSTEM_INSPECT
  ListDbSystemShapes: nothing
  ListDbSystems: DB_SYSTEM_INSPECT
  ListDbVersions: nothing
  ListPluggableDatabase: PLUGGABLE_DATABASE_INSPECT
  MigrateVaultKey: DATABASE_UPDATE
  ReinstateDataGuardAssociation: DATABASE_UPDATE
  RestoreDatabase: DATABASE_CONTENT_WRITE & DB_BACKUP_CONTENT_READ & DB_BACKUP_INSPECT
  RotateVaultKey: DATABASE_UPDATE
  StartPluggableDatabase: PLUGGABLE_DATABASE_INSPECT & PLUGGABLE_DATABASE_UPDATE
  StopPluggableDatabase: PLUGGABLE_DATABASE_INSPECT & PLUGGABLE_DATABASE_UPDATE
  SwitchoverDataGuardAssociation: DATABASE_UPDATE
  TerminateDbSystem: DATABASE_DELETE & DB_HOME_DELETE & DB_SYSTEM_DELETE & SUBNET_DETACH & VNIC_DELETE & VNIC_DETACH
  UpdateDatabase: DATABASE_UPDATE
  UpdateDbHome: DB_HOME_UPDATE
  UpdateDbSystem: DB_SYSTEM_INSPECT & DB_SYSTEM_UPDATE
  UpdatePluggableDatabase: PLUGGABLE_DATABASE_INSPECT & PLUGGABLE_DATABASE_UPDATE
