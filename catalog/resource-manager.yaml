sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/resourcemanagerpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  orm-family:
    [
      orm-config-source-providers,
      orm-jobs,
      orm-private-endpoints,
      orm-stacks,
      orm-template,
      orm-work-requests,
    ]

resource_types:
  orm-config-source-providers:
    inspect: [ORM_CONFIG_SOURCE_PROVIDER_INSPECT]
    read: [ORM_CONFIG_SOURCE_PROVIDER_READ]
    manage:
      [
        ORM_CONFIG_SOURCE_PROVIDER_CREATE,
        ORM_CONFIG_SOURCE_PROVIDER_DELETE,
        ORM_CONFIG_SOURCE_PROVIDER_MOVE,
        ORM_CONFIG_SOURCE_PROVIDER_UPDATE,
      ]
  orm-jobs:
    inspect: [ORM_JOB_INSPECT]
    read: [ORM_JOB_READ]
    manage: [ORM_JOB_MANAGE]
  orm-private-endpoints:
    inspect: [ORM_PRIVATE_ENDPOINT_INSPECT]
    read: [ORM_PRIVATE_ENDPOINT_READ]
    use: [ORM_PRIVATE_ENDPOINT_UPDATE]
    manage: [ORM_PRIVATE_ENDPOINT_CREATE, ORM_PRIVATE_ENDPOINT_DELETE, ORM_PRIVATE_ENDPOINT_MOVE]
  orm-stacks:
    inspect: [ORM_STACK_INSPECT]
    read: [ORM_STACK_READ]
    use: [ORM_STACK_USE]
    manage: [ORM_STACK_CREATE, ORM_STACK_DELETE, ORM_STACK_MOVE, ORM_STACK_UPDATE]
  orm-template:
    inspect: [ORM_TEMPLATE_INSPECT]
    read: [ORM_TEMPLATE_READ]
    use: [ORM_TEMPLATE_UPDATE]
    manage: [ORM_TEMPLATE_CREATE, ORM_TEMPLATE_DELETE, ORM_TEMPLATE_MOVE]
  orm-work-requests:
    inspect: [ORM_WORK_REQUEST_INSPECT]
    read: [ORM_WORK_REQUEST_READ]

operations:
  CancelJob: ORM_JOB_MANAGE
  ChangeConfigurationSourceProviderCompartment: ORM_CONFIG_SOURCE_PROVIDER_MOVE
  ChangePrivateEndpointCompartment: ORM_PRIVATE_ENDPOINT_MOVE
  ChangeStackCompartment: ORM_STACK_MOVE
  ChangeTemplateCompartment: ORM_TEMPLATE_MOVE
  CreateConfigurationSourceProvider: ORM_CONFIG_SOURCE_PROVIDER_CREATE
  CreateJob: ORM_JOB_MANAGE & ORM_STACK_USE
  CreatePrivateEndpoint: ORM_PRIVATE_ENDPOINT_CREATE
  CreateStack: ORM_STACK_CREATE
  DeleteConfigurationSourceProvider: ORM_CONFIG_SOURCE_PROVIDER_DELETE
  DeletePrivateEndpoint: ORM_PRIVATE_ENDPOINT_DELETE
  DeleteStack: ORM_STACK_DELETE
  DeleteTemplate: ORM_TEMPLATE_DELETE
  DetectStateDrift: ORM_STACK_UPDATE
  GetConfigurationSourceProvider: ORM_CONFIG_SOURCE_PROVIDER_READ
  GetJob: ORM_JOB_READ
  GetJobLogs: ORM_JOB_READ
  GetJobLogsContent: ORM_JOB_READ
  GetJobTfConfig: ORM_JOB_READ
  GetJobTfPlan: ORM_JOB_READ
  GetJobTfState: ORM_JOB_READ
  GetPrivateEndpoint: ORM_PRIVATE_ENDPOINT_READ
  GetReachableIp: ORM_PRIVATE_ENDPOINT_READ
  GetStack: ORM_STACK_READ
  GetStackTfConfig: ORM_STACK_READ
  GetStackTfState: ORM_STACK_READ
  GetTemplate: ORM_TEMPLATE_READ
  GetTemplateLogo: ORM_TEMPLATE_READ
  GetTemplateTfConfig: ORM_TEMPLATE_READ
  GetWorkRequest: ORM_WORK_REQUEST_READ
  ListConfigurationSourceProviders: ORM_CONFIG_SOURCE_PROVIDER_INSPECT
  ListJobAssociatedResources: ORM_JOB_READ
  ListJobOutputs: ORM_JOB_READ
  ListJobs: ORM_JOB_INSPECT
  ListPrivateEndpoints: ORM_PRIVATE_ENDPOINT_INSPECT
  ListResourceDiscoveryServices: ORM_STACK_INSPECT
  ListStackAssociatedResources: ORM_STACK_READ
  ListStackResourceDriftDetails: ORM_STACK_READ
  ListStacks: ORM_STACK_INSPECT
  ListTemplateCategories: nothing
  ListTemplates: ORM_TEMPLATE_INSPECT
  ListTerraformVersions: ORM_STACK_INSPECT
  ListWorkRequestErrors: ORM_WORK_REQUEST_READ
  ListWorkRequestLogs: ORM_WORK_REQUEST_READ
  ListWorkRequests: ORM_WORK_REQUEST_INSPECT
  UpdateConfigurationSourceProvider: ORM_CONFIG_SOURCE_PROVIDER_UPDATE
  UpdateJob: ORM_JOB_MANAGE
  UpdatePrivateEndpoint: ORM_PRIVATE_ENDPOINT_UPDATE
  UpdateStack: ORM_STACK_UPDATE
  UpdateTemplate: ORM_TEMPLATE_UPDATE
