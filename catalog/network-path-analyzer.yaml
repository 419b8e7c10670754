sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/VnMonitoringpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  path-analyzer-test:
    inspect: [VNPA_INSPECT]
    read: [VNPA_READ]
    use: [VNPA_UPDATE]
    manage: [VNPA_CREATE, VNPA_DELETE, VNPA_MOVE]

operations:
  ChangePathAnalyzerTestCompartment: VNPA_MOVE
  CreatePathAnalyzerTest: VNPA_CREATE
  DeletePathAnalyzerTest: VNPA_DELETE
  GetPathAnalysis: VNPA_READ
  GetPathAnalyzerTest: VNPA_READ
  GetWorkRequest: VNPA_READ
  ListPathAnalyzerTests: VNPA_INSPECT
  ListWorkRequestErrors: VNPA_INSPECT
  ListWorkRequestLogs: VNPA_INSPECT
  ListWorkRequestResults: VNPA_INSPECT
  ListWorkRequests: VNPA_INSPECT
  UpdatePathAnalyzerTest: VNPA_UPDATE
