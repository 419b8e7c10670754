# The lowest verb at which a type grants a permission. The escalation routes rest on these.
types:
  policies:
    { POLICY_READ: inspect, POLICY_CREATE: manage, POLICY_UPDATE: manage, POLICY_DELETE: manage }
  users:
    USER_UPDATE: use
    USER_CREATE: manage
    USER_APIKEY_ADD: manage
    USER_UIPASS_RESET: manage
    USER_AUTHTOKEN_SET: manage
    USER_SECRETKEY_ADD: manage
    USER_SWIFTPASS_SET: manage
    USER_OAUTH2_CLIENT_CRED_CREATE: manage
  groups: { GROUP_UPDATE: use }
  dynamic-groups: { DYNAMIC_GROUP_UPDATE: use }
  identity-providers: { IDENTITY_PROVIDER_UPDATE: manage }
  network-sources: { NETWORK_SOURCE_UPDATE: use }
  tag-namespaces: { TAG_NAMESPACE_USE: use }
  instances: { INSTANCE_CREATE: manage }
  instance-images: { INSTANCE_IMAGE_READ: read }
  instance-agent-commands:
    INSTANCE_AGENT_COMMAND_CREATE: use
    INSTANCE_AGENT_COMMAND_READ: read
    INSTANCE_AGENT_COMMAND_EXECUTION_INSPECT: read
  vnics: { VNIC_CREATE: use, VNIC_ATTACH: use, VNIC_DELETE: use }
  subnets: { SUBNET_READ: inspect, SUBNET_ATTACH: use }
  security-lists: { SECURITY_LIST_UPDATE: manage }
  bastion-session: { BASTION_SESSION_CREATE: manage }
  secret-bundles: { SECRET_BUNDLE_READ: read }
  buckets: { PAR_MANAGE: manage, BUCKET_DELETE: manage }
  # A family has its members' permissions, and may have more of its own.
  object-family: { BUCKET_INSPECT: inspect, OBJECT_OVERWRITE: use, OBJECT_DELETE: manage }
  instance-family: { INSTANCE_CREATE: manage, VNIC_READ: inspect, VNIC_ATTACH: use }
  virtual-network-family: { VCN_READ: inspect, DRG_ATTACHMENT_READ: inspect }
  volume-family: { VOLUME_DELETE: manage, BOOT_VOLUME_BACKUP_DELETE: manage }
  file-family: { FILE_SYSTEM_DELETE_SNAPSHOT: manage, EXPORT_SET_DELETE: manage }
  nosql-family: { 'nosql-rows:read': read, 'nosql-tables:manage': manage }

# Each inner list is enough by itself. What only an option needs is left out.
operations:
  object-storage:GetNamespace: [[]]
  HeadObject: [[OBJECT_INSPECT], [OBJECT_READ]]
  GetPreauthenticatedRequest: [[BUCKET_READ], [PAR_MANAGE]]
  ListPreauthenticatedRequests: [[BUCKET_READ], [PAR_MANAGE]]
  CopyObject: [[OBJECT_CREATE, OBJECT_READ], [OBJECT_OVERWRITE, OBJECT_READ]]
  AddUserToGroup: [[GROUP_UPDATE, USER_UPDATE]]
  LaunchInstance: [[INSTANCE_CREATE, INSTANCE_IMAGE_READ, SUBNET_ATTACH, VNIC_ATTACH, VNIC_CREATE]]
  TerminateInstance: [[INSTANCE_DELETE, SUBNET_DETACH, VNIC_DELETE]]
  UpdateDatabase: [[DATABASE_UPDATE]]
