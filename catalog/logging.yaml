sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/loggingpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  logging-family: [log-content, log-groups, unified-configuration]
  logs: [log-content, log-groups, unified-configuration]

resource_types:
  log-content:
    read: [LOG_CONTENT_READ]
    use: [LOG_CONTENT_PUSH, UNIFIED_AGENT_CONFIG_GENERATE]
  log-groups:
    inspect: [LOG_GROUP_INSPECT]
    read: [LOG_GROUP_READ]
    use: [LOG_GROUP_UPDATE]
    manage: [LOG_GROUP_CREATE, LOG_GROUP_DELETE]
  unified-configuration:
    inspect: [UNIFIED_AGENT_CONFIG_INSPECT]
    read: [UNIFIED_AGENT_CONFIG_READ]
    use: [UNIFIED_AGENT_CONFIG_UPDATE]
    manage: [UNIFIED_AGENT_CONFIG_CREATE, UNIFIED_AGENT_CONFIG_DELETE]

operations:
  ChangeLogGroupCompartment: LOG_GROUP_UPDATE
  CreateLog: LOG_GROUP_CREATE
  CreateLogGroup: LOG_GROUP_CREATE
  CreateUnifiedAgentConfiguration: UNIFIED_AGENT_CONFIG_CREATE
  DeleteLog: LOG_GROUP_DELETE
  DeleteLogGroup: LOG_GROUP_DELETE
  DeleteUnifiedAgentConfiguration: UNIFIED_AGENT_CONFIG_DELETE
  GetLog: LOG_GROUP_READ
  GetLogGroup: LOG_GROUP_READ
  GetUnifiedAgentConfiguration: UNIFIED_AGENT_CONFIG_READ
  ListLogGroups: LOG_GROUP_INSPECT
  ListLogs: LOG_GROUP_INSPECT
  ListSearchLogs: LOG_CONTENT_READ
  ListUnifiedAgentConfiguration: UNIFIED_AGENT_CONFIG_INSPECT
  UpdateLog: LOG_GROUP_UPDATE
  UpdateLogGroup: LOG_GROUP_UPDATE
  UpdateUnifiedAgentConfiguration: UNIFIED_AGENT_CONFIG_UPDATE
