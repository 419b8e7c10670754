sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/serviceconnectorhubpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  serviceconnectors:
    inspect: [SERVICE_CONNECTOR_INSPECT]
    read: [SERVICE_CONNECTOR_READ]
    use: [SERVICE_CONNECTOR_UPDATE]
    manage: [SERVICE_CONNECTOR_CREATE, SERVICE_CONNECTOR_DELETE, SERVICE_CONNECTOR_MOVE]

operations:
  ActivateServiceConnector: SERVICE_CONNECTOR_UPDATE
  ChangeServiceConnectorCompartment: SERVICE_CONNECTOR_MOVE
  CreateServiceConnector: SERVICE_CONNECTOR_CREATE
  DeactivateServiceConnector: SERVICE_CONNECTOR_UPDATE
  DeleteServiceConnector: SERVICE_CONNECTOR_DELETE
  GetConnectorPlugin: nothing
  GetServiceConnector: SERVICE_CONNECTOR_READ
  GetWorkRequest: SERVICE_CONNECTOR_INSPECT
  ListConnectorPlugins: nothing
  ListServiceConnectors: SERVICE_CONNECTOR_INSPECT
  ListWorkRequestErrors: SERVICE_CONNECTOR_INSPECT
  ListWorkRequestLogs: SERVICE_CONNECTOR_INSPECT
  ListWorkRequests: SERVICE_CONNECTOR_INSPECT
  UpdateServiceConnector: SERVICE_CONNECTOR_UPDATE
