sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/apmpolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/apmpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  apm-domains:
    inspect: [APM_DOMAIN_LIST]
    read: [APM_DOMAIN_READ]
    use: [APM_DOMAIN_UPDATE]
    manage: [APM_DOMAIN_CREATE, APM_DOMAIN_DELETE, APM_DOMAIN_MOVE]

operations:
  ChangeApmDomainCompartment: APM_DOMAIN_MOVE
  CreateApmDomain: APM_DOMAIN_CREATE
  CreateConfig: APM_DOMAIN_UPDATE
  CreateMonitor: APM_DOMAIN_UPDATE
  CreateScript: APM_DOMAIN_UPDATE
  DeleteApmDomain: APM_DOMAIN_DELETE
  DeleteConfig: APM_DOMAIN_UPDATE
  DeleteMonitor: APM_DOMAIN_UPDATE
  DeleteScript: APM_DOMAIN_UPDATE
  GenerateDataKeys: APM_DOMAIN_UPDATE
  GetApmDomain: APM_DOMAIN_READ
  GetConfig: APM_DOMAIN_READ
  GetMonitor: APM_DOMAIN_READ
  GetMonitorResult: APM_DOMAIN_READ
  GetScript: APM_DOMAIN_READ
  GetSpan: APM_DOMAIN_READ
  GetTrace: APM_DOMAIN_READ
  GetWorkRequest: APM_DOMAIN_READ
  ListApmDomainWorkRequests: APM_DOMAIN_READ
  ListApmDomains: APM_DOMAIN_LIST
  ListConfigs: APM_DOMAIN_READ
  ListDataKeys: APM_DOMAIN_UPDATE
  ListMonitors: APM_DOMAIN_READ
  ListPublicVantagePoints: APM_DOMAIN_READ
  ListQuickPicks: APM_DOMAIN_READ
  ListScripts: APM_DOMAIN_READ
  ListWorkRequestErrors: APM_DOMAIN_LIST
  ListWorkRequestLogs: APM_DOMAIN_LIST
  ListWorkRequests: APM_DOMAIN_LIST
  Query: APM_DOMAIN_READ
  RemoveDataKeys: APM_DOMAIN_UPDATE
  RetrieveNamespaceMetrics: APM_DOMAIN_READ
  RetrieveNamespaces: APM_DOMAIN_READ
  UpdateApmDomain: APM_DOMAIN_UPDATE
  UpdateConfig: APM_DOMAIN_UPDATE
  UpdateMonitor: APM_DOMAIN_UPDATE
  UpdateScript: APM_DOMAIN_UPDATE
  ValidateSpanFilterPattern: APM_DOMAIN_READ
