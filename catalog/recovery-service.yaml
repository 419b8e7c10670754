sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/f296e097046628e89cbfe799f2327b8ea97d7b3d/src/oci_policy_analysis/application/core/resources/permissions/recovery_service.json
    kind: secondary
    read: 2026-12-21

families:
  recovery-service-family:
    [
      long-term-backup,
      recovery-service-policy,
      recovery-service-protected-database,
      recovery-service-subnet,
      recovery-service-work-request,
    ]

resource_types:
  long-term-backup:
    inspect: [RECOVERY_SERVICE_LONG_TERM_BACKUP_INSPECT]
    read: [RECOVERY_SERVICE_LONG_TERM_BACKUP_READ]
    use: [RECOVERY_SERVICE_LONG_TERM_BACKUP_UPDATE]
    manage:
      [
        RECOVERY_SERVICE_LONG_TERM_BACKUP_CANCEL,
        RECOVERY_SERVICE_LONG_TERM_BACKUP_CREATE,
        RECOVERY_SERVICE_LONG_TERM_BACKUP_DELETE,
      ]
  recovery-service-policy:
    inspect: [RECOVERY_SERVICE_POLICY_INSPECT]
    read: [RECOVERY_SERVICE_POLICY_READ]
    use: [RECOVERY_SERVICE_POLICY_UPDATE]
    manage:
      [RECOVERY_SERVICE_POLICY_CREATE, RECOVERY_SERVICE_POLICY_DELETE, RECOVERY_SERVICE_POLICY_MOVE]
  recovery-service-protected-database:
    inspect: [RECOVERY_SERVICE_PROTECTED_DATABASE_INSPECT]
    read: [RECOVERY_SERVICE_PROTECTED_DATABASE_READ]
    use: [RECOVERY_SERVICE_PROTECTED_DATABASE_UPDATE]
    manage:
      [
        RECOVERY_SERVICE_PROTECTED_DATABASE_CREATE,
        RECOVERY_SERVICE_PROTECTED_DATABASE_DELETE,
        RECOVERY_SERVICE_PROTECTED_DATABASE_MOVE,
      ]
  recovery-service-subnet:
    inspect: [RECOVERY_SERVICE_SUBNET_INSPECT]
    read: [RECOVERY_SERVICE_SUBNET_READ]
    use: [RECOVERY_SERVICE_SUBNET_UPDATE]
    manage:
      [RECOVERY_SERVICE_SUBNET_CREATE, RECOVERY_SERVICE_SUBNET_DELETE, RECOVERY_SERVICE_SUBNET_MOVE]
  recovery-service-work-request:
    inspect: [RECOVERY_SERVICE_WORK_REQUEST_INSPECT]
    read: [RECOVERY_SERVICE_WORK_REQUEST_READ]

operations:
  CancelLongTermBackup: RECOVERY_SERVICE_LONG_TERM_BACKUP_CANCEL
  ChangeProtectedDatabaseCompartment: RECOVERY_SERVICE_PROTECTED_DATABASE_MOVE
  ChangeProtectionPolicyCompartment: RECOVERY_SERVICE_POLICY_MOVE
  ChangeRecoveryServiceSubnetCompartment: RECOVERY_SERVICE_SUBNET_MOVE
  CreateLongTermBackup: RECOVERY_SERVICE_LONG_TERM_BACKUP_CREATE
  CreateProtectedDatabase: RECOVERY_SERVICE_PROTECTED_DATABASE_CREATE
  CreateProtectionPolicy: RECOVERY_SERVICE_POLICY_CREATE
  CreateRecoveryServiceSubnet: RECOVERY_SERVICE_SUBNET_CREATE
  DeleteLongTermBackup: RECOVERY_SERVICE_LONG_TERM_BACKUP_DELETE
  DeleteProtectedDatabase: RECOVERY_SERVICE_PROTECTED_DATABASE_DELETE
  DeleteProtectionPolicy: RECOVERY_SERVICE_POLICY_DELETE
  DeleteRecoveryServiceSubnet: RECOVERY_SERVICE_SUBNET_DELETE
  FetchProtectedDatabaseConfiguration: RECOVERY_SERVICE_PROTECTED_DATABASE_INSPECT
  GetLongTermBackup: RECOVERY_SERVICE_LONG_TERM_BACKUP_READ
  GetProtectedDatabase: RECOVERY_SERVICE_PROTECTED_DATABASE_READ
  GetProtectionPolicy: RECOVERY_SERVICE_POLICY_READ
  GetRecoveryServiceSubnet: RECOVERY_SERVICE_SUBNET_READ
  ListLongTermBackups: RECOVERY_SERVICE_LONG_TERM_BACKUP_INSPECT
  ListProtectedDatabases: RECOVERY_SERVICE_PROTECTED_DATABASE_INSPECT
  ListProtectionPolicies: RECOVERY_SERVICE_POLICY_INSPECT
  ListRecoveryServiceSubnets: RECOVERY_SERVICE_SUBNET_INSPECT
  UpdateLongTermBackup: RECOVERY_SERVICE_LONG_TERM_BACKUP_UPDATE
  UpdateProtectedDatabase: RECOVERY_SERVICE_PROTECTED_DATABASE_UPDATE
  UpdateProtectionPolicy: RECOVERY_SERVICE_POLICY_UPDATE
  UpdateRecoveryServiceSubnet: RECOVERY_SERVICE_SUBNET_UPDATE
