sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/keypolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  secret-family: [secret-bundles, secret-versions, secrets]

resource_types:
  hsm-cluster:
    inspect: [HSM_CLUSTER_INSPECT]
    read: [HSM_CLUSTER_READ]
    use: [HSM_CLUSTER_UPDATE]
    manage: [HSM_CLUSTER_CREATE, HSM_CLUSTER_DELETE, HSM_CLUSTER_MOVE]
  key-delegate:
    use: [KEY_ASSOCIATE, KEY_DISASSOCIATE]
  keys:
    inspect: [KEY_INSPECT]
    read: [KEY_READ]
    use: [KEY_DECRYPT, KEY_ENCRYPT, KEY_EXPORT, KEY_SIGN, KEY_VERIFY]
    manage:
      [
        KEY_BACKUP,
        KEY_CREATE,
        KEY_DELETE,
        KEY_IMPORT,
        KEY_MOVE,
        KEY_RESTORE,
        KEY_ROTATE,
        KEY_UPDATE,
      ]
  secret-bundles:
    inspect: [SECRET_BUNDLE_INSPECT]
    read: [SECRET_BUNDLE_READ]
  secret-versions:
    inspect: [SECRET_VERSION_INSPECT]
    read: [SECRET_VERSION_READ]
    manage: [SECRET_VERSION_DELETE]
  secrets:
    inspect: [SECRET_INSPECT]
    read: [SECRET_READ]
    use: [SECRET_ROTATE, SECRET_UPDATE]
    manage: [SECRET_CREATE, SECRET_DELETE, SECRET_MOVE, SECRET_REPLICATE_CONFIGURE]
  vaults:
    inspect: [VAULT_INSPECT]
    read: [VAULT_READ]
    use: [VAULT_CREATE_KEY, VAULT_CREATE_SECRET, VAULT_IMPORT_KEY]
    manage:
      [
        VAULT_BACKUP,
        VAULT_CREATE,
        VAULT_DELETE,
        VAULT_MOVE,
        VAULT_REPLICATE,
        VAULT_RESTORE,
        VAULT_UPDATE,
      ]

operations:
  BackupKey: KEY_BACKUP
  BackupVault: VAULT_BACKUP
  CancelDeletion: HSM_CLUSTER_DELETE
  CancelKeyDeletion: KEY_DELETE
  CancelSecretVersionDeletion: SECRET_UPDATE & SECRET_VERSION_DELETE
  CancelVaultDeletion: VAULT_DELETE
  ChangeHsmClusterCompartment: HSM_CLUSTER_MOVE
  ChangeKeyCompartment: KEY_MOVE
  ChangeSecretCompartment: SECRET_MOVE & SECRET_UPDATE
  ChangeVaultCompartment: VAULT_MOVE
  CreateHsmCluster: HSM_CLUSTER_CREATE
  CreateKey: KEY_CREATE & VAULT_CREATE_KEY
  CreateKeyVersion: KEY_ROTATE
  CreateSecret: KEY_DECRYPT & KEY_ENCRYPT & SECRET_CREATE & VAULT_CREATE_SECRET
  CreateVault: VAULT_CREATE
  CreateVaultReplica: VAULT_REPLICATE
  Decrypt: KEY_DECRYPT
  DeleteVaultReplica: VAULT_REPLICATE
  DisableKey: KEY_UPDATE
  DownloadCertificateSigningRequest: HSM_CLUSTER_UPDATE
  EnableKey: KEY_UPDATE
  Encrypt: KEY_ENCRYPT
  ExportKey: KEY_EXPORT
  GenerateDataEncryptionKey: KEY_ENCRYPT
  GetHsmCluster: HSM_CLUSTER_READ
  GetHsmPartition: HSM_CLUSTER_READ
  GetKey: KEY_READ
  GetKeyVersion: KEY_READ
  GetPreCoUserCredentials: HSM_CLUSTER_UPDATE
  GetSecret: SECRET_READ
  GetSecretBundle: SECRET_BUNDLE_READ
  GetSecretBundleByName: SECRET_BUNDLE_READ
  GetSecretVersion: SECRET_VERSION_READ
  GetVault: VAULT_READ
  GetVaultUsage: VAULT_READ
  ImportKey: KEY_IMPORT & VAULT_IMPORT_KEY
  ImportKeyVersion: KEY_IMPORT
  ListHsmClusters: HSM_CLUSTER_INSPECT
  ListHsmPartitions: HSM_CLUSTER_INSPECT
  ListKeyVersions: KEY_INSPECT
  ListKeys: KEY_INSPECT
  ListSecretBundles: SECRET_BUNDLE_INSPECT
  ListSecretVersions: SECRET_VERSION_INSPECT
  ListSecrets: SECRET_INSPECT
  ListVaultReplicas: VAULT_INSPECT
  ListVaults: VAULT_INSPECT
  RestoreKeyFromFile: KEY_RESTORE
  RestoreKeyFromObjectStore: KEY_RESTORE
  RestoreVaultFromFile: VAULT_RESTORE
  RestoreVaultFromObjectStore: VAULT_RESTORE
  RotateSecret: SECRET_ROTATE
  ScheduleHsmClusterDeletion: HSM_CLUSTER_DELETE
  ScheduleKeyDeletion: KEY_DELETE
  ScheduleSecretDeletion: SECRET_DELETE
  ScheduleSecretVersionDeletion: SECRET_UPDATE & SECRET_VERSION_DELETE
  ScheduleVaultDeletion: VAULT_DELETE
  Sign: KEY_SIGN
  UpdateHsmCluster: HSM_CLUSTER_UPDATE
  UpdateKey: KEY_UPDATE
  UpdateSecret: SECRET_UPDATE
  UpdateVault: VAULT_UPDATE
  UploadPartitionOwnerCertificate: HSM_CLUSTER_UPDATE
  Verify: KEY_VERIFY
