sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/managementagentpolicyreference.htm
    kind: oracle
    date: 2026-09-05
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/managementagentpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  management-agents-named-credentials: [management-agent-named-credentials]

resource_types:
  management-agent-install-keys:
    inspect: [MGMT_AGENT_INSTALL_KEY_INSPECT]
    read: [MGMT_AGENT_INSTALL_KEY_READ]
    use: [MGMT_AGENT_INSTALL_KEY_UPDATE]
    manage: [MGMT_AGENT_INSTALL_KEY_CREATE, MGMT_AGENT_INSTALL_KEY_DELETE]
  management-agent-named-credentials:
    inspect: [MGMT_AGENT_NAMED_CREDENTIAL_INSPECT]
    read: [MGMT_AGENT_NAMED_CREDENTIAL_APPLY, MGMT_AGENT_NAMED_CREDENTIAL_READ]
    manage:
      [
        MGMT_AGENT_NAMED_CREDENTIAL_CREATE,
        MGMT_AGENT_NAMED_CREDENTIAL_DELETE,
        MGMT_AGENT_NAMED_CREDENTIAL_UPDATE,
      ]
  management-agents:
    inspect: [MGMT_AGENT_INSPECT]
    read: [MGMT_AGENT_READ]
    use: [MGMT_AGENT_UPDATE]
    manage: [MGMT_AGENT_CREATE, MGMT_AGENT_DELETE, MGMT_AGENT_DEPLOY_PLUGIN_CREATE]

operations:
  CreateManagementAgentInstallKey: MGMT_AGENT_INSTALL_KEY_CREATE
  CreateNamedCredential: MGMT_AGENT_NAMED_CREDENTIAL_CREATE
  DeleteManagementAgent: MGMT_AGENT_DELETE
  DeleteManagementAgentInstallKey: MGMT_AGENT_INSTALL_KEY_DELETE
  DeleteNamedCredential: MGMT_AGENT_NAMED_CREDENTIAL_DELETE
  DeleteWorkRequest: MGMT_AGENT_DELETE
  DeployPlugins: MGMT_AGENT_DEPLOY_PLUGIN_CREATE
  GetManagementAgent: MGMT_AGENT_READ
  GetManagementAgentInstallKey: MGMT_AGENT_INSTALL_KEY_READ
  GetManagementAgentInstallKeyContent: MGMT_AGENT_INSTALL_KEY_READ
  GetNamedCredential: MGMT_AGENT_NAMED_CREDENTIAL_READ
  GetNamedCredentialsMetadatum: MGMT_AGENT_NAMED_CREDENTIAL_INSPECT
  GetWorkRequest: MGMT_AGENT_READ
  ListManagementAgentInstallKeys: MGMT_AGENT_INSTALL_KEY_INSPECT
  ListManagementAgentPlugins: MGMT_AGENT_INSPECT
  ListManagementAgents: MGMT_AGENT_INSPECT
  ListNamedCredentials: MGMT_AGENT_NAMED_CREDENTIAL_INSPECT
  ListWorkRequestErrors: MGMT_AGENT_INSPECT
  ListWorkRequestLogs: MGMT_AGENT_INSPECT
  ListWorkRequests: MGMT_AGENT_INSPECT
  UpdateManagementAgent: MGMT_AGENT_UPDATE
  UpdateManagementAgentInstallKey: MGMT_AGENT_INSTALL_KEY_UPDATE
  UpdateNamedCredential: MGMT_AGENT_NAMED_CREDENTIAL_UPDATE
