sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/apigatewaypolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  api-gateway-family:
    [
      api-certificates,
      api-definitions,
      api-deployments,
      api-gateways,
      api-sdks,
      api-subscribers,
      api-usage-plans,
      api-workrequests,
    ]

resource_types:
  api-certificates:
    inspect: [API_CERTIFICATE_LIST]
    read: [API_CERTIFICATE_READ]
    use: [API_CERTIFICATE_APPLY_TO_GATEWAY]
    manage:
      [API_CERTIFICATE_CREATE, API_CERTIFICATE_DELETE, API_CERTIFICATE_MOVE, API_CERTIFICATE_UPDATE]
  api-definitions:
    inspect: [API_DEFINITION_LIST]
    read: [API_DEFINITION_READ]
    use: [API_DEFINITION_UPDATE]
    manage: [API_DEFINITION_CREATE, API_DEFINITION_DELETE, API_DEPLOYMENT_MOVE]
  api-deployments:
    inspect: [API_DEPLOYMENT_LIST]
    read: [API_DEPLOYMENT_READ]
    use: [API_DEPLOYMENT_UPDATE]
    manage: [API_DEPLOYMENT_CREATE, API_DEPLOYMENT_DELETE, API_DEPLOYMENT_MOVE]
  api-gateways:
    inspect: [API_GATEWAY_LIST]
    read: [API_GATEWAY_READ]
    use: [API_GATEWAY_ADD_DEPLOYMENT, API_GATEWAY_REMOVE_DEPLOYMENT]
    manage: [API_GATEWAY_CREATE, API_GATEWAY_DELETE, API_GATEWAY_MOVE, API_GATEWAY_UPDATE]
  api-sdks:
    inspect: [API_SDK_LIST]
    read: [API_SDK_READ]
    use: [API_SDK_UPDATE]
    manage: [API_SDK_CREATE, API_SDK_DELETE]
  api-subscribers:
    inspect: [API_SUBSCRIBER_LIST]
    read: [API_SUBSCRIBER_READ]
    use: [API_SUBSCRIBER_UPDATE]
    manage: [API_SUBSCRIBER_CREATE, API_SUBSCRIBER_DELETE, API_SUBSCRIBER_MOVE]
  api-usage-plans:
    inspect: [API_USAGE_PLAN_LIST]
    read: [API_USAGE_PLAN_READ]
    use: [API_USAGE_PLAN_UPDATE]
    manage: [API_USAGE_PLAN_CREATE, API_USAGE_PLAN_DELETE, API_USAGE_PLAN_MOVE]
  api-workrequests:
    inspect: [API_WORK_REQUEST_LIST]
    read: [API_WORK_REQUEST_READ]
    use: [API_WORK_REQUEST_CANCEL]

operations:
  CancelWorkRequest: API_WORK_REQUEST_CANCEL
  ChangeApiCompartment: API_DEFINITION_MOVE
  ChangeCertificateCompartment: API_CERTIFICATE_MOVE
  ChangeDeploymentCompartment: API_DEPLOYMENT_MOVE & API_DEPLOYMENT_READ & API_DEPLOYMENT_UPDATE
  ChangeGatewayCompartment: API_GATEWAY_MOVE & API_GATEWAY_READ & API_GATEWAY_UPDATE
  ChangeSubscriberCompartment: API_SUBSCRIBER_MOVE
  ChangeUsagePlanCompartment: API_USAGE_PLAN_MOVE
  CreateApi: API_DEFINITION_CREATE
  CreateCertificate: API_CERTIFICATE_CREATE
  CreateDeployment: API_DEPLOYMENT_CREATE & API_GATEWAY_ADD_DEPLOYMENT & API_GATEWAY_READ
  CreateGateway: API_CERTIFICATE_APPLY_TO_GATEWAY & API_GATEWAY_CREATE
  CreateSdk: API_SDK_CREATE
  CreateSubscriber: API_SUBSCRIBER_CREATE
  CreateUsagePlan: API_USAGE_PLAN_CREATE
  DeleteApi: API_DEFINITION_DELETE
  DeleteCertificate: API_CERTIFICATE_DELETE
  DeleteDeployment: API_DEPLOYMENT_DELETE & API_GATEWAY_READ & API_GATEWAY_REMOVE_DEPLOYMENT
  DeleteGateway: API_GATEWAY_DELETE
  DeleteSdk: API_SDK_DELETE
  DeleteSubscriber: API_SUBSCRIBER_DELETE
  DeleteUsagePlan: API_USAGE_PLAN_DELETE
  GetApi: API_DEFINITION_READ
  GetApiContent: API_DEFINITION_READ
  GetApiDeploymentSpecification: API_DEFINITION_READ
  GetApiValidations: API_DEFINITION_READ
  GetCertificate: API_CERTIFICATE_READ
  GetDeployment: API_DEPLOYMENT_READ & API_GATEWAY_READ
  GetGateway: API_GATEWAY_READ
  GetSdk: API_SDK_READ
  GetSubscriber: API_SUBSCRIBER_READ
  GetUsagePlan: API_USAGE_PLAN_READ
  GetWorkRequest: API_WORK_REQUEST_READ
  ListApis: API_DEFINITION_LIST
  ListCertificates: API_CERTIFICATE_LIST
  ListDeployments: API_DEPLOYMENT_LIST
  ListGateways: API_GATEWAY_LIST
  ListSdkLanguageTypes: API_SDK_CREATE
  ListSdks: API_SDK_LIST
  ListSubscribers: API_SUBSCRIBER_LIST
  ListUsagePlans: API_USAGE_PLAN_LIST
  ListWorkRequestErrors: API_WORK_REQUEST_READ
  ListWorkRequestLogs: API_WORK_REQUEST_READ
  ListWorkRequests: API_WORK_REQUEST_LIST
  UpdateApi: API_DEFINITION_UPDATE
  UpdateCertificate: API_CERTIFICATE_UPDATE
  UpdateDeployment: API_DEPLOYMENT_UPDATE & API_GATEWAY_ADD_DEPLOYMENT & API_GATEWAY_READ
  UpdateGateway: API_GATEWAY_UPDATE
  UpdateSdk: API_SDK_UPDATE
  UpdateSubscriber: API_SUBSCRIBER_UPDATE
  UpdateUsagePlan: API_USAGE_PLAN_UPDATE
