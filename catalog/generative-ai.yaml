sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/0f468b71a50379263a730ee52affd73f76800ded/src/oci_policy_analysis/application/core/resources/permissions/generative_ai.json
    kind: secondary

families:
  generative-ai-family:
    [
      generative-ai-apikey,
      generative-ai-chat,
      generative-ai-container,
      generative-ai-dedicated-ai-cluster,
      generative-ai-endpoint,
      generative-ai-file,
      generative-ai-hosted-application,
      generative-ai-hosted-application-iam,
      generative-ai-hosted-deployment,
      generative-ai-imported-model,
      generative-ai-model,
      generative-ai-private-endpoint,
      generative-ai-project,
      generative-ai-text-embedding,
      generative-ai-text-rerank,
      generative-ai-vector-store,
      generative-ai-vectorstore-connector,
      generative-ai-vectorstore-file,
      generative-ai-work-request,
    ]

resource_types:
  generative-ai-apikey:
    inspect: [GENERATIVE_AI_APIKEY_INSPECT]
    read: [GENERATIVE_AI_APIKEY_READ]
    use: [GENERATIVE_AI_APIKEY_UPDATE]
    manage: [GENERATIVE_AI_APIKEY_CREATE, GENERATIVE_AI_APIKEY_DELETE, GENERATIVE_AI_APIKEY_MOVE]
  generative-ai-application-storage:
    inspect: [GENERATIVE_AI_APPLICATION_STORAGE_INSPECT]
    read: [GENERATIVE_AI_APPLICATION_STORAGE_READ]
    use: [GENERATIVE_AI_APPLICATION_STORAGE_UPDATE]
    manage:
      [
        GENERATIVE_AI_APPLICATION_STORAGE_CREATE,
        GENERATIVE_AI_APPLICATION_STORAGE_DELETE,
        GENERATIVE_AI_APPLICATION_STORAGE_MOVE,
      ]
  generative-ai-chat:
    use: [GENERATIVE_AI_CHAT]
  generative-ai-container:
    inspect: [GENERATIVE_AI_CONTAINER_INSPECT]
    read: [GENERATIVE_AI_CONTAINER_READ]
    manage: [GENERATIVE_AI_CONTAINER_CREATE]
  generative-ai-dedicated-ai-cluster:
    inspect: [GENERATIVE_AI_DEDICATED_AI_CLUSTER_INSPECT]
    read: [GENERATIVE_AI_DEDICATED_AI_CLUSTER_READ]
    use: [GENERATIVE_AI_DEDICATED_AI_CLUSTER_UPDATE]
    manage:
      [
        GENERATIVE_AI_DEDICATED_AI_CLUSTER_CREATE,
        GENERATIVE_AI_DEDICATED_AI_CLUSTER_DELETE,
        GENERATIVE_AI_DEDICATED_AI_CLUSTER_MOVE,
      ]
  generative-ai-endpoint:
    inspect: [GENERATIVE_AI_ENDPOINT_INSPECT]
    read: [GENERATIVE_AI_ENDPOINT_READ]
    use: [GENERATIVE_AI_ENDPOINT_UPDATE]
    manage:
      [GENERATIVE_AI_ENDPOINT_CREATE, GENERATIVE_AI_ENDPOINT_DELETE, GENERATIVE_AI_ENDPOINT_MOVE]
  generative-ai-file:
    inspect: [GENERATIVE_AI_FILE_INSPECT]
    read: [GENERATIVE_AI_FILE_CONTENT_READ, GENERATIVE_AI_FILE_READ]
    manage:
      [
        GENERATIVE_AI_FILE_CREATE,
        GENERATIVE_AI_FILE_DELETE,
        GENERATIVE_AI_MULTIPART_FILE_ADD,
        GENERATIVE_AI_MULTIPART_FILE_CANCEL,
        GENERATIVE_AI_MULTIPART_FILE_COMPLETE,
        GENERATIVE_AI_MULTIPART_FILE_CREATE,
      ]
  generative-ai-hosted-application:
    inspect: [GENERATIVE_AI_HOSTED_APPLICATION_INSPECT]
    read: [GENERATIVE_AI_HOSTED_APPLICATION_READ]
    use: [GENERATIVE_AI_HOSTED_APPLICATION_UPDATE]
    manage:
      [
        GENERATIVE_AI_HOSTED_APPLICATION_CREATE,
        GENERATIVE_AI_HOSTED_APPLICATION_DELETE,
        GENERATIVE_AI_HOSTED_APPLICATION_MOVE,
      ]
  generative-ai-hosted-application-iam: unlisted
  generative-ai-hosted-deployment:
    inspect: [GENERATIVE_AI_HOSTED_DEPLOYMENT_INSPECT]
    read: [GENERATIVE_AI_HOSTED_DEPLOYMENT_READ]
    use: [GENERATIVE_AI_HOSTED_DEPLOYMENT_UPDATE]
    manage:
      [
        GENERATIVE_AI_HOSTED_DEPLOYMENT_ARTIFACT_ADD,
        GENERATIVE_AI_HOSTED_DEPLOYMENT_ARTIFACT_DELETE,
        GENERATIVE_AI_HOSTED_DEPLOYMENT_CREATE,
        GENERATIVE_AI_HOSTED_DEPLOYMENT_DELETE,
      ]
  generative-ai-imported-model:
    inspect: [GENERATIVE_AI_IMPORTED_MODEL_INSPECT]
    read: [GENERATIVE_AI_IMPORTED_MODEL_READ]
    use: [GENERATIVE_AI_IMPORTED_MODEL_UPDATE]
    manage:
      [
        GENERATIVE_AI_IMPORTED_MODEL_CREATE,
        GENERATIVE_AI_IMPORTED_MODEL_DELETE,
        GENERATIVE_AI_IMPORTED_MODEL_MOVE,
      ]
  generative-ai-model:
    inspect: [GENERATIVE_AI_MODEL_INSPECT]
    read: [GENERATIVE_AI_MODEL_READ]
    use: [GENERATIVE_AI_MODEL_UPDATE]
    manage: [GENERATIVE_AI_MODEL_CREATE, GENERATIVE_AI_MODEL_DELETE, GENERATIVE_AI_MODEL_MOVE]
  generative-ai-nl2sql:
    manage: [GENERATIVE_AI_SQL_FROM_NL_GENERATE]
  generative-ai-private-endpoint:
    inspect: [GENERATIVE_AI_PRIVATE_ENDPOINT_INSPECT]
    read: [GENERATIVE_AI_PRIVATE_ENDPOINT_READ]
    use: [GENERATIVE_AI_PRIVATE_ENDPOINT_UPDATE]
    manage:
      [
        GENERATIVE_AI_PRIVATE_ENDPOINT_CREATE,
        GENERATIVE_AI_PRIVATE_ENDPOINT_DELETE,
        GENERATIVE_AI_PRIVATE_ENDPOINT_MOVE,
      ]
  generative-ai-project:
    inspect: [GENERATIVE_AI_PROJECT_INSPECT]
    read: [GENERATIVE_AI_PROJECT_READ]
    use: [GENERATIVE_AI_PROJECT_UPDATE]
    manage: [GENERATIVE_AI_PROJECT_CREATE, GENERATIVE_AI_PROJECT_DELETE, GENERATIVE_AI_PROJECT_MOVE]
  generative-ai-semantic-store:
    inspect: [GENERATE_AI_ENRICH_INSPECT, GENERATIVE_AI_SEMANTIC_STORE_INSPECT]
    read: [GENERATE_AI_ENRICH_READ, GENERATIVE_AI_SEMANTIC_STORE_READ]
    use: [GENERATIVE_AI_SEMANTIC_STORE_UPDATE]
    manage:
      [
        GENERATE_AI_ENRICH_CREATE,
        GENERATIVE_AI_SEMANTIC_STORE_CREATE,
        GENERATIVE_AI_SEMANTIC_STORE_DELETE,
        GENERATIVE_AI_SEMANTIC_STORE_MOVE,
      ]
  generative-ai-text-embedding:
    use: [GENERATIVE_AI_TEXT_EMBED]
  generative-ai-text-generation:
    use: [GENERATIVE_AI_TEXT_GENERATE]
  generative-ai-text-rerank:
    use: [GENERATIVE_AI_TEXT_RERANK]
  generative-ai-text-summarization:
    use: [GENERATIVE_AI_TEXT_SUMMARIZE]
  generative-ai-vector-store:
    inspect: [GENERATIVE_AI_VECTORSTORE_INSPECT]
    read: [GENERATIVE_AI_VECTORSTORE_READ]
    use: [GENERATIVE_AI_VECTORSTORE_UPDATE]
    manage: [GENERATIVE_AI_VECTORSTORE_CREATE, GENERATIVE_AI_VECTORSTORE_DELETE]
  generative-ai-vectorstore-connector:
    inspect: [GENERATIVE_AI_VECTORSTORE_CONNECTOR_INSPECT]
    read: [GENERATIVE_AI_VECTORSTORE_CONNECTOR_READ]
    use: [GENERATIVE_AI_VECTORSTORE_CONNECTOR_UPDATE]
    manage: [GENERATIVE_AI_VECTORSTORE_CONNECTOR_CREATE, GENERATIVE_AI_VECTORSTORE_CONNECTOR_DELETE]
  generative-ai-vectorstore-file:
    inspect: [GENERATIVE_AI_VECTORSTORE_FILE_BATCH_INSPECT, GENERATIVE_AI_VECTORSTORE_FILE_INSPECT]
    read:
      [
        GENERATIVE_AI_VECTORSTORE_FILE_BATCH_READ,
        GENERATIVE_AI_VECTORSTORE_FILE_CONTENT_READ,
        GENERATIVE_AI_VECTORSTORE_FILE_READ,
      ]
    use: [GENERATIVE_AI_VECTORSTORE_FILE_UPDATE]
    manage:
      [
        GENERATIVE_AI_VECTORSTORE_FILE_BATCH_CANCEL,
        GENERATIVE_AI_VECTORSTORE_FILE_BATCH_CREATE,
        GENERATIVE_AI_VECTORSTORE_FILE_CREATE,
        GENERATIVE_AI_VECTORSTORE_FILE_DELETE,
      ]
  generative-ai-work-request:
    inspect: [GENERATIVE_AI_WORK_REQUEST_INSPECT]
    read:
      [
        GENERATIVE_AI_WORK_REQUEST_ERRORS,
        GENERATIVE_AI_WORK_REQUEST_LOGS_READ,
        GENERATIVE_AI_WORK_REQUEST_READ,
      ]
