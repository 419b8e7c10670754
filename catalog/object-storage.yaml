sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/objectstoragepolicyreference.htm
    kind: oracle
    date: 2026-09-05
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/objectstoragepolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Object/Tasks/private-endpoints.htm
    kind: oracle
    date: 2025-03-17

families:
  object-family: [buckets, objects, objectstorage-namespaces]

resource_types:
  buckets:
    inspect: [BUCKET_INSPECT]
    read: [BUCKET_READ]
    use: [BUCKET_UPDATE]
    manage: [BUCKET_CREATE, BUCKET_DELETE, PAR_MANAGE, RETENTION_RULE_LOCK, RETENTION_RULE_MANAGE]
  objects:
    inspect: [OBJECT_INSPECT]
    read: [OBJECT_READ]
    use: [OBJECT_OVERWRITE]
    manage:
      [OBJECT_CREATE, OBJECT_DELETE, OBJECT_RESTORE, OBJECT_UPDATE_TIER, OBJECT_VERSION_DELETE]
  objectstorage-namespaces:
    read: [OBJECTSTORAGE_NAMESPACE_READ]
    manage: [OBJECTSTORAGE_NAMESPACE_UPDATE]
  objectstorage-private-endpoint: unlisted

operations:
  AbortMultipartUpload: OBJECT_DELETE
  CancelWorkRequest: OBJECT_DELETE
  CommitMultipartUpload: BUCKET_READ & OBJECT_CREATE & OBJECT_OVERWRITE & OBJECT_READ
  CopyObject: OBJECT_CREATE & OBJECT_READ | OBJECT_OVERWRITE & OBJECT_READ
  CopyObjectRequest: OBJECT_CREATE & OBJECT_READ | OBJECT_OVERWRITE & OBJECT_READ
  CreateBucket: BUCKET_CREATE
  CreateMultipartUpload: OBJECT_CREATE & OBJECT_OVERWRITE
  CreatePreauthenticatedRequest: PAR_MANAGE
  CreateReplicationPolicy: BUCKET_READ & BUCKET_UPDATE & OBJECT_CREATE & OBJECT_DELETE & OBJECT_INSPECT & OBJECT_OVERWRITE & OBJECT_READ & OBJECT_RESTORE
  CreateRetentionRule: BUCKET_UPDATE & RETENTION_RULE_MANAGE
  DeleteBucket: BUCKET_DELETE
  DeleteObject: OBJECT_DELETE
  DeleteObjectLifecyclePolicy: BUCKET_UPDATE
  DeleteObjectVersion: OBJECT_VERSION_DELETE
  DeletePreauthenticatedRequest: PAR_MANAGE
  DeleteReplicationPolicy: BUCKET_READ & BUCKET_UPDATE & OBJECT_CREATE & OBJECT_DELETE & OBJECT_INSPECT & OBJECT_OVERWRITE & OBJECT_READ & OBJECT_RESTORE
  DeleteRetentionRule: BUCKET_UPDATE & RETENTION_RULE_MANAGE
  GetBucket: BUCKET_READ
  GetNamespace: nothing
  GetNamespaceMetadata: OBJECTSTORAGE_NAMESPACE_READ
  GetObject: OBJECT_READ
  GetObjectLifecyclePolicy: BUCKET_READ
  GetPreauthenticatedRequest: BUCKET_READ | PAR_MANAGE
  GetReplicationPolicy: BUCKET_READ
  GetRetentionRule: BUCKET_READ
  GetWorkRequest: OBJECT_READ
  HeadBucket: BUCKET_INSPECT
  HeadObject: OBJECT_INSPECT | OBJECT_READ
  ListBuckets: BUCKET_INSPECT
  ListMultipartUploadParts: OBJECT_INSPECT
  ListMultipartUploads: BUCKET_READ
  ListObjectVersions: OBJECT_INSPECT
  ListObjects: OBJECT_INSPECT
  ListPreauthenticatedRequests: BUCKET_READ | PAR_MANAGE
  ListReplicationPolicies: BUCKET_READ
  ListReplicationSources: BUCKET_READ
  ListRetentionRule: BUCKET_READ
  ListRetentionRules: BUCKET_READ
  ListWorkRequests: OBJECT_INSPECT
  MakeBucketWritable: BUCKET_READ & BUCKET_UPDATE & OBJECT_CREATE & OBJECT_DELETE & OBJECT_INSPECT & OBJECT_OVERWRITE & OBJECT_READ
  PutObject: OBJECT_CREATE | OBJECT_OVERWRITE
  PutObjectLifecyclePolicy: BUCKET_UPDATE & OBJECT_CREATE & OBJECT_DELETE
  ReencryptBucket: BUCKET_UPDATE
  ReencryptObject: OBJECT_OVERWRITE & OBJECT_READ
  RenameObject: OBJECT_CREATE & OBJECT_OVERWRITE
  RestoreObjects: OBJECT_RESTORE
  UpdateBucket: BUCKET_UPDATE
  UpdateNamespaceMetadata: OBJECTSTORAGE_NAMESPACE_UPDATE
  UpdateObjectStorageTier: OBJECT_UPDATE_TIER
  UpdateRetentionRule: BUCKET_UPDATE & RETENTION_RULE_MANAGE
  UploadPart: OBJECT_CREATE & OBJECT_OVERWRITE
