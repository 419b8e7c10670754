sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/filestoragepolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  file-family:
    [
      export-sets,
      file-systems,
      filesystem-snapshot-policies,
      mount-targets,
      outbound-connectors,
      replication-targets,
      replications,
      work-requests,
    ]

resource_types:
  export-sets:
    inspect: [EXPORT_SET_INSPECT]
    read: [EXPORT_SET_READ]
    manage: [EXPORT_SET_CREATE, EXPORT_SET_DELETE, EXPORT_SET_UPDATE]
  file-systems:
    inspect: [FILE_SYSTEM_INSPECT]
    read: [FILE_SYSTEM_READ]
    use:
      [
        FILE_SYSTEM_CLONE,
        FILE_SYSTEM_NFSV3_EXPORT,
        FILE_SYSTEM_NFSV3_UNEXPORT,
        FILE_SYSTEM_REPLICATION_SOURCE,
        FILE_SYSTEM_UPDATE_FILESYSTEM_SNAPSHOT_POLICY,
      ]
    manage:
      [
        FILE_SYSTEM_CREATE,
        FILE_SYSTEM_CREATE_SNAPSHOT,
        FILE_SYSTEM_DELETE,
        FILE_SYSTEM_DELETE_SNAPSHOT,
        FILE_SYSTEM_MOVE,
        FILE_SYSTEM_REPLICATION_TARGET,
        FILE_SYSTEM_UPDATE,
      ]
  filesystem-snapshot-policies:
    inspect: [FILESYSTEM_SNAPSHOT_POLICY_INSPECT]
    read: [FILESYSTEM_SNAPSHOT_POLICY_READ]
    use: [FILE_SYSTEM_UPDATE_FILESYSTEM_SNAPSHOT_POLICY]
    manage:
      [
        FILESYSTEM_SNAPSHOT_POLICY_CREATE,
        FILESYSTEM_SNAPSHOT_POLICY_DELETE,
        FILESYSTEM_SNAPSHOT_POLICY_MOVE,
        FILESYSTEM_SNAPSHOT_POLICY_UPDATE,
      ]
  mount-targets:
    inspect: [MOUNT_TARGET_INSPECT]
    read: [MOUNT_TARGET_READ]
    manage:
      [
        MOUNT_TARGET_CREATE,
        MOUNT_TARGET_DELETE,
        MOUNT_TARGET_MOVE,
        MOUNT_TARGET_SHAPE_DOWNGRADE,
        MOUNT_TARGET_SHAPE_UPGRADE,
        MOUNT_TARGET_UPDATE,
      ]
  outbound-connectors:
    inspect: [OUTBOUND_CONNECTOR_INSPECT]
    read: [OUTBOUND_CONNECTOR_READ]
    manage:
      [
        OUTBOUND_CONNECTOR_CREATE,
        OUTBOUND_CONNECTOR_DELETE,
        OUTBOUND_CONNECTOR_MOVE,
        OUTBOUND_CONNECTOR_UPDATE,
      ]
  replication-targets:
    inspect: [REPLICATION_INSPECT]
    read: [REPLICATION_READ]
    manage: [REPLICATION_CREATE, REPLICATION_DELETE, REPLICATION_MOVE, REPLICATION_UPDATE]
  replications:
    inspect: [REPLICATION_INSPECT]
    read: [REPLICATION_READ]
    manage: [REPLICATION_CREATE, REPLICATION_DELETE, REPLICATION_MOVE, REPLICATION_UPDATE]
  work-requests:
    inspect: [FSS_WORK_REQUEST_INSPECT]
    read: [FSS_WORK_REQUEST_READ]

operations:
  AddExportLock: EXPORT_SET_UPDATE & RESOURCE_LOCK_ADD
  AddFileSystemLock: FILE_SYSTEM_UPDATE & RESOURCE_LOCK_ADD
  AddFilesystemSnapshotPolicyLock: FILESYSTEM_SNAPSHOT_POLICY_UPDATE & RESOURCE_LOCK_ADD
  AddMountTargetLock: MOUNT_TARGET_UPDATE & RESOURCE_LOCK_ADD
  AddOutboundConnectorLock: OUTBOUND_CONNECTOR_UPDATE & RESOURCE_LOCK_ADD
  AddReplicationLock: REPLICATION_UPDATE & RESOURCE_LOCK_ADD
  CancelDowngradeShapeMountTarget: MOUNT_TARGET_SHAPE_DOWNGRADE
  ChangeFileSystemCompartment: FILE_SYSTEM_MOVE
  ChangeMountTargetCompartment: MOUNT_TARGET_MOVE
  ChangeOutboundConnectorCompartment: OUTBOUND_CONNECTOR_MOVE
  ChangeReplicationCompartment: REPLICATION_MOVE
  CreateExport: EXPORT_SET_UPDATE & FILE_SYSTEM_NFSV3_EXPORT
  CreateExportSet: EXPORT_SET_CREATE
  CreateFileSystem: FILE_SYSTEM_CREATE
  CreateFilesystemSnapshotPolicy: FILESYSTEM_SNAPSHOT_POLICY_CREATE
  CreateMountTarget: MOUNT_TARGET_CREATE & PRIVATE_IP_ASSIGN & PRIVATE_IP_CREATE & SUBNET_ATTACH & VNIC_ASSIGN & VNIC_ATTACH & VNIC_CREATE
  CreateOutboundConnector: OUTBOUND_CONNECTOR_CREATE
  CreateQuotaRule: FILE_SYSTEM_UPDATE
  CreateReplication: FILE_SYSTEM_REPLICATION_SOURCE & FILE_SYSTEM_REPLICATION_TARGET & REPLICATION_CREATE
  CreateSnapshot: FILE_SYSTEM_CREATE_SNAPSHOT
  DeleteExport: EXPORT_SET_UPDATE & FILE_SYSTEM_NFSV3_UNEXPORT
  DeleteExportSet: EXPORT_SET_DELETE
  DeleteFileSystem: FILE_SYSTEM_DELETE
  DeleteFilesystemSnapshotPolicy: FILESYSTEM_SNAPSHOT_POLICY_DELETE
  DeleteMountTarget: MOUNT_TARGET_DELETE & PRIVATE_IP_DELETE & PRIVATE_IP_UNASSIGN & SUBNET_DETACH & VNIC_DELETE & VNIC_DETACH & VNIC_UNASSIGN
  DeleteOutboundConnector: OUTBOUND_CONNECTOR_DELETE
  DeleteQuotaRule: FILE_SYSTEM_UPDATE
  DeleteReplication: REPLICATION_DELETE
  DeleteReplicationTarget: REPLICATION_DELETE
  DeleteSnapshot: FILE_SYSTEM_DELETE_SNAPSHOT
  GetExport: EXPORT_SET_READ
  GetExportSet: EXPORT_SET_READ
  GetFileSystem: FILE_SYSTEM_READ
  GetFilesystemSnapshotPolicy: FILESYSTEM_SNAPSHOT_POLICY_READ
  GetMountTarget: MOUNT_TARGET_READ
  GetOutboundConnector: OUTBOUND_CONNECTOR_READ
  GetQuotaRule: FILE_SYSTEM_READ
  GetReplication: REPLICATION_READ
  GetSnapshot: FILE_SYSTEM_READ
  GetWorkRequest: FSS_WORK_REQUEST_READ
  ListExportSets: EXPORT_SET_INSPECT
  ListExports: EXPORT_SET_READ
  ListFileSystems: FILE_SYSTEM_INSPECT
  ListFilesystemSnapshotPolicies: FILESYSTEM_SNAPSHOT_POLICY_INSPECT
  ListMountTargets: MOUNT_TARGET_INSPECT
  ListOutboundConnectors: OUTBOUND_CONNECTOR_INSPECT
  ListQuotaRules: FILE_SYSTEM_READ
  ListReplications: REPLICATION_INSPECT
  ListSnapshots: FILE_SYSTEM_READ
  ListWorkRequests: FSS_WORK_REQUEST_INSPECT
  MoveFilesystemSnapshotPolicy: FILESYSTEM_SNAPSHOT_POLICY_MOVE
  RemoveExportLock: EXPORT_SET_UPDATE & RESOURCE_LOCK_REMOVE
  RemoveFileSystemLock: FILE_SYSTEM_UPDATE & RESOURCE_LOCK_REMOVE
  RemoveFilesystemSnapshotPolicyLock: FILESYSTEM_SNAPSHOT_POLICY_UPDATE & RESOURCE_LOCK_REMOVE
  RemoveMountTargetLock: MOUNT_TARGET_UPDATE & RESOURCE_LOCK_REMOVE
  RemoveOutboundConnectorLock: OUTBOUND_CONNECTOR_UPDATE & RESOURCE_LOCK_REMOVE
  RemoveReplicationLock: REPLICATION_UPDATE & RESOURCE_LOCK_REMOVE
  ScheduleDowngradeShapeMountTarget: MOUNT_TARGET_SHAPE_DOWNGRADE
  ToggleQuotaRules: FILE_SYSTEM_UPDATE
  UpdateExportSet: EXPORT_SET_UPDATE
  UpdateFileSystem: FILE_SYSTEM_UPDATE
  UpdateFilesystemSnapshotPolicy: FILESYSTEM_SNAPSHOT_POLICY_UPDATE
  UpdateMountTarget: MOUNT_TARGET_UPDATE
  UpdateOutboundConnector: OUTBOUND_CONNECTOR_UPDATE
  UpdateQuotaRule: FILE_SYSTEM_UPDATE
  UpdateReplication: REPLICATION_UPDATE
  UpgradeShapeMountTarget: MOUNT_TARGET_SHAPE_UPGRADE
