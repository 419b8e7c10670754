sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/waapolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  waa-family: [waa-policy, web-app-acceleration]

resource_types:
  waa-policy:
    inspect: [WAA_POLICY_INSPECT]
    read: [WAA_POLICY_READ]
    use: [WAA_POLICY_ATTACH, WAA_POLICY_DETACH, WAA_POLICY_UPDATE]
    manage: [WAA_POLICY_CREATE, WAA_POLICY_DELETE, WAA_POLICY_MOVE]
  web-app-acceleration:
    inspect: [WEB_APP_ACCELERATION_INSPECT]
    read: [WEB_APP_ACCELERATION_READ]
    use: [WEB_APP_ACCELERATION_UPDATE]
    manage: [WEB_APP_ACCELERATION_CREATE, WEB_APP_ACCELERATION_DELETE, WEB_APP_ACCELERATION_MOVE]

operations:
  ChangeWebAppAccelerationCompartment: WEB_APP_ACCELERATION_MOVE
  ChangeWebAppAccelerationPolicyCompartment: WAA_POLICY_MOVE
  CreateWebAppAcceleration: LOAD_BALANCER_UPDATE & WAA_POLICY_ATTACH & WEB_APP_ACCELERATION_CREATE
  CreateWebAppAccelerationPolicy: WAA_POLICY_CREATE
  DeleteWebAppAcceleration: LOAD_BALANCER_UPDATE & WAA_POLICY_DETACH & WEB_APP_ACCELERATION_DELETE
  DeleteWebAppAccelerationPolicy: WAA_POLICY_DELETE
  GetLogging: WEB_APP_ACCELERATION_READ
  GetWebAppAcceleration: WEB_APP_ACCELERATION_READ
  GetWebAppAccelerationPolicy: WAA_POLICY_READ
  GetWorkRequest: WAA_POLICY_READ & WEB_APP_ACCELERATION_READ
  ListWebAppAccelerationPolicies: WAA_POLICY_INSPECT
  ListWebAppAccelerations: WEB_APP_ACCELERATION_INSPECT
  ListWorkRequestErrors: WAA_POLICY_INSPECT & WEB_APP_ACCELERATION_INSPECT
  ListWorkRequestLogs: WAA_POLICY_INSPECT & WEB_APP_ACCELERATION_INSPECT
  ListWorkRequests: WAA_POLICY_INSPECT & WEB_APP_ACCELERATION_INSPECT
  PurgeWebAppAccelerationCache: WEB_APP_ACCELERATION_UPDATE
  StartLogging: WEB_APP_ACCELERATION_UPDATE
  StopLogging: WEB_APP_ACCELERATION_UPDATE
  UpdateLogging: WEB_APP_ACCELERATION_UPDATE
  UpdateWebAppAcceleration: LOAD_BALANCER_UPDATE & WAA_POLICY_ATTACH & WAA_POLICY_DETACH & WEB_APP_ACCELERATION_UPDATE
  UpdateWebAppAccelerationPolicy: WAA_POLICY_UPDATE
