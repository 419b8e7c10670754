sources:
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/api_operation_permissions.json
    kind: secondary
    date: 2026-04-30
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/permission_mapping.json
    kind: secondary
    date: 2026-04-30
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/static_constants.json
    kind: secondary
    date: 2026-04-30

families:
  devops-build-family: [devops-build-pipeline, devops-build-pipeline-stage, devops-build-run]
  devops-deploy-family:
    [
      devops-deploy-artifact,
      devops-deploy-environment,
      devops-deploy-pipeline,
      devops-deploy-stage,
      devops-deployment,
    ]
  devops-family:
    [
      devops-build-pipeline,
      devops-build-pipeline-stage,
      devops-build-run,
      devops-connection,
      devops-deploy-artifact,
      devops-deploy-environment,
      devops-deploy-pipeline,
      devops-deploy-stage,
      devops-deployment,
      devops-project,
      devops-protected-branch,
      devops-pull-request,
      devops-pull-request-comment,
      devops-repository,
      devops-trigger,
      devops-work-requests,
    ]
  devops-repository-family:
    [devops-protected-branch, devops-pull-request, devops-pull-request-comment, devops-repository]

resource_types:
  devops-build-pipeline:
    inspect: [DEVOPS_BUILD_PIPELINE_INSPECT]
    read: [DEVOPS_BUILD_PIPELINE_READ]
    use: [DEVOPS_BUILD_PIPELINE_UPDATE]
    manage: [DEVOPS_BUILD_PIPELINE_CREATE, DEVOPS_BUILD_PIPELINE_DELETE]
  devops-build-pipeline-stage:
    inspect: [DEVOPS_BUILD_PIPELINE_STAGE_INSPECT]
    read: [DEVOPS_BUILD_PIPELINE_STAGE_READ]
    use: [DEVOPS_BUILD_PIPELINE_STAGE_UPDATE]
    manage: [DEVOPS_BUILD_PIPELINE_STAGE_CREATE, DEVOPS_BUILD_PIPELINE_STAGE_DELETE]
  devops-build-run:
    inspect: [DEVOPS_BUILD_RUN_INSPECT]
    read: [DEVOPS_BUILD_RUN_READ]
    use: [DEVOPS_BUILD_RUN_UPDATE]
    manage: [DEVOPS_BUILD_RUN_CANCEL, DEVOPS_BUILD_RUN_CREATE, DEVOPS_BUILD_RUN_DELETE]
  devops-connection:
    inspect: [DEVOPS_CONNECTION_INSPECT]
    read: [DEVOPS_CONNECTION_READ]
    use: [DEVOPS_CONNECTION_UPDATE, DEVOPS_CONNECTION_VALIDATE]
    manage: [DEVOPS_CONNECTION_CREATE, DEVOPS_CONNECTION_DELETE]
  devops-deploy-artifact:
    inspect: [DEVOPS_DEPLOY_ARTIFACT_INSPECT]
    read: [DEVOPS_DEPLOY_ARTIFACT_READ]
    use: [DEVOPS_DEPLOY_ARTIFACT_UPDATE]
    manage: [DEVOPS_DEPLOY_ARTIFACT_CREATE, DEVOPS_DEPLOY_ARTIFACT_DELETE]
  devops-deploy-environment:
    inspect: [DEVOPS_DEPLOY_ENVIRONMENT_INSPECT]
    read: [DEVOPS_DEPLOY_ENVIRONMENT_READ]
    use: [DEVOPS_DEPLOY_ENVIRONMENT_UPDATE]
    manage: [DEVOPS_DEPLOY_ENVIRONMENT_CREATE, DEVOPS_DEPLOY_ENVIRONMENT_DELETE]
  devops-deploy-pipeline:
    inspect: [DEVOPS_DEPLOY_PIPELINE_INSPECT]
    read: [DEVOPS_DEPLOY_PIPELINE_READ]
    use: [DEVOPS_DEPLOY_PIPELINE_UPDATE]
    manage: [DEVOPS_DEPLOY_PIPELINE_CREATE, DEVOPS_DEPLOY_PIPELINE_DELETE]
  devops-deploy-stage:
    inspect: [DEVOPS_DEPLOY_STAGE_INSPECT]
    read: [DEVOPS_DEPLOY_STAGE_READ]
    use: [DEVOPS_DEPLOY_STAGE_UPDATE]
    manage: [DEVOPS_DEPLOY_STAGE_CREATE, DEVOPS_DEPLOY_STAGE_DELETE]
  devops-deployment:
    inspect: [DEVOPS_DEPLOY_DEPLOYMENT_INSPECT]
    read: [DEVOPS_DEPLOY_DEPLOYMENT_READ]
    use: [DEVOPS_DEPLOY_DEPLOYMENT_UPDATE]
    manage:
      [
        DEVOPS_DEPLOY_DEPLOYMENT_APPROVE,
        DEVOPS_DEPLOY_DEPLOYMENT_CANCEL,
        DEVOPS_DEPLOY_DEPLOYMENT_CREATE,
        DEVOPS_DEPLOY_DEPLOYMENT_DELETE,
      ]
  devops-project:
    inspect: [DEVOPS_PROJECT_INSPECT]
    read: [DEVOPS_PROJECT_READ, DEVOPS_PROJECT_SETTINGS_READ]
    use: [DEVOPS_PROJECT_SETTINGS_UPDATE, DEVOPS_PROJECT_UPDATE]
    manage:
      [
        DEVOPS_PROJECT_CASCADE_DELETE,
        DEVOPS_PROJECT_CREATE,
        DEVOPS_PROJECT_DELETE,
        DEVOPS_PROJECT_MOVE,
        DEVOPS_PROJECT_SETTINGS_DELETE,
      ]
  devops-protected-branch:
    inspect: [DEVOPS_PROTECTED_BRANCH_INSPECT]
    read: [DEVOPS_PROTECTED_BRANCH_READ]
    use: [DEVOPS_PROTECTED_BRANCH_PUSH, DEVOPS_PROTECTED_BRANCH_UPDATE]
    manage: [DEVOPS_PROTECTED_BRANCH_CREATE, DEVOPS_PROTECTED_BRANCH_DELETE]
  devops-pull-request:
    inspect: [DEVOPS_PULL_REQUEST_INSPECT]
    read: [DEVOPS_PULL_REQUEST_READ]
    use: [DEVOPS_PULL_REQUEST_UPDATE]
    manage: [DEVOPS_PULL_REQUEST_CREATE, DEVOPS_PULL_REQUEST_DELETE, DEVOPS_PULL_REQUEST_REVIEW]
  devops-pull-request-comment:
    inspect: [DEVOPS_PULL_REQUEST_COMMENT_INSPECT]
    read: [DEVOPS_PULL_REQUEST_COMMENT_READ]
    use: [DEVOPS_PULL_REQUEST_COMMENT_UPDATE]
    manage: [DEVOPS_PULL_REQUEST_COMMENT_CREATE, DEVOPS_PULL_REQUEST_COMMENT_DELETE]
  devops-repository:
    inspect: [DEVOPS_REPOSITORY_INSPECT]
    read: [DEVOPS_REPOSITORY_READ, DEVOPS_REPOSITORY_SETTINGS_READ]
    use: [DEVOPS_REPOSITORY_SETTINGS_UPDATE, DEVOPS_REPOSITORY_UPDATE]
    manage: [DEVOPS_REPOSITORY_CREATE, DEVOPS_REPOSITORY_DELETE, DEVOPS_REPOSITORY_SETTINGS_DELETE]
  devops-trigger:
    inspect: [DEVOPS_TRIGGER_INSPECT]
    read: [DEVOPS_TRIGGER_READ]
    use: [DEVOPS_TRIGGER_UPDATE]
    manage: [DEVOPS_TRIGGER_CREATE, DEVOPS_TRIGGER_DELETE]
  devops-work-requests:
    inspect: [DEVOPS_WORK_REQUEST_INSPECT]
    read: [DEVOPS_WORK_REQUEST_READ]

operations:
  CreateBuildPipeline: DEVOPS_BUILD_PIPELINE_CREATE
  CreateBuildPipelineStage: DEVOPS_BUILD_PIPELINE_STAGE_CREATE
  CreateBuildRun: DEVOPS_BUILD_RUN_CREATE
  CreateConnection: DEVOPS_CONNECTION_CREATE
  CreateDeployPipeline: DEVOPS_DEPLOY_PIPELINE_CREATE
  CreateRepository: DEVOPS_REPOSITORY_CREATE
  DeleteBuildPipeline: DEVOPS_BUILD_PIPELINE_DELETE
  DeleteBuildPipelineStage: DEVOPS_BUILD_PIPELINE_STAGE_DELETE
  DeleteBuildRun: DEVOPS_BUILD_RUN_DELETE
  DeleteConnection: DEVOPS_CONNECTION_DELETE
  DeleteDeployPipeline: DEVOPS_DEPLOY_PIPELINE_DELETE
  DeleteRepository: DEVOPS_REPOSITORY_DELETE
  GetBuildPipeline: DEVOPS_BUILD_PIPELINE_READ
  GetBuildPipelineStage: DEVOPS_BUILD_PIPELINE_STAGE_READ
  GetBuildRun: DEVOPS_BUILD_RUN_READ
  GetConnection: DEVOPS_CONNECTION_READ
  GetDeployPipeline: DEVOPS_DEPLOY_PIPELINE_READ
  GetRepository: DEVOPS_REPOSITORY_READ
  GetWorkRequest: DEVOPS_WORK_REQUEST_READ
  ListBuildPipelineStages: DEVOPS_BUILD_PIPELINE_STAGE_INSPECT
  ListBuildPipelines: DEVOPS_BUILD_PIPELINE_INSPECT
  ListBuildRuns: DEVOPS_BUILD_RUN_INSPECT
  ListConnections: DEVOPS_CONNECTION_INSPECT
  ListDeployPipelines: DEVOPS_DEPLOY_PIPELINE_INSPECT
  ListRepositories: DEVOPS_REPOSITORY_INSPECT
  ListWorkRequests: DEVOPS_WORK_REQUEST_INSPECT
  UpdateBuildPipeline: DEVOPS_BUILD_PIPELINE_UPDATE
  UpdateBuildPipelineStage: DEVOPS_BUILD_PIPELINE_STAGE_UPDATE
  UpdateConnection: DEVOPS_CONNECTION_UPDATE
  UpdateDeployPipeline: DEVOPS_DEPLOY_PIPELINE_UPDATE
  UpdateRepository: DEVOPS_REPOSITORY_UPDATE
  ValidateConnection: DEVOPS_CONNECTION_VALIDATE
