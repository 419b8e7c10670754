sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/99504ee30ab3d7d331d34acf2b8939748d777337/src/oci_policy_analysis/application/core/resources/permissions/generative_ai_agents.json
    kind: secondary
    read: 2026-12-21

families:
  genai-agent-family:
    [
      genai-agent,
      genai-agent-data-ingestion-job,
      genai-agent-data-source,
      genai-agent-endpoint,
      genai-agent-knowledge-base,
      genai-agent-session,
      genai-agent-tool,
      genai-agent-work-request,
    ]

resource_types:
  genai-agent:
    inspect: [GENAI_AGENT_INSPECT]
    read: [GENAI_AGENT_READ]
    use: [GENAI_AGENT_UPDATE]
    manage: [GENAI_AGENT_CREATE, GENAI_AGENT_DELETE, GENAI_AGENT_MOVE]
  genai-agent-data-ingestion-job:
    inspect: [GENAI_AGENT_DATA_INGESTION_JOB_INSPECT]
    read: [GENAI_AGENT_DATA_INGESTION_JOB_READ]
    manage: [GENAI_AGENT_DATA_INGESTION_JOB_CREATE, GENAI_AGENT_DATA_INGESTION_JOB_DELETE]
  genai-agent-data-source:
    inspect: [GENAI_AGENT_DATA_SOURCE_INSPECT]
    read: [GENAI_AGENT_DATA_SOURCE_READ]
    use: [GENAI_AGENT_DATA_SOURCE_UPDATE]
    manage:
      [GENAI_AGENT_DATA_SOURCE_CREATE, GENAI_AGENT_DATA_SOURCE_DELETE, GENAI_AGENT_DATA_SOURCE_MOVE]
  genai-agent-endpoint:
    inspect: [GENAI_AGENT_ENDPOINT_INSPECT]
    read: [GENAI_AGENT_ENDPOINT_READ]
    use: [GENAI_AGENT_ENDPOINT_CHAT, GENAI_AGENT_ENDPOINT_MOVE, GENAI_AGENT_ENDPOINT_UPDATE]
    manage: [GENAI_AGENT_ENDPOINT_CREATE, GENAI_AGENT_ENDPOINT_DELETE]
  genai-agent-knowledge-base:
    inspect: [GENAI_AGENT_KNOWLEDGE_BASE_INSPECT]
    read: [GENAI_AGENT_KNOWLEDGE_BASE_READ]
    use: [GENAI_AGENT_KNOWLEDGE_BASE_UPDATE]
    manage:
      [
        GENAI_AGENT_KNOWLEDGE_BASE_CREATE,
        GENAI_AGENT_KNOWLEDGE_BASE_DELETE,
        GENAI_AGENT_KNOWLEDGE_BASE_MOVE,
      ]
  genai-agent-session:
    inspect: [GENAI_AGENT_SESSION_INSPECT]
    read: [GENAI_AGENT_SESSION_READ]
    use: [GENAI_AGENT_SESSION_UPDATE]
    manage: [GENAI_AGENT_SESSION_CREATE, GENAI_AGENT_SESSION_DELETE, GENAI_AGENT_SESSION_END]
  genai-agent-tool:
    inspect: [GENAI_AGENT_TOOL_INSPECT]
    read: [GENAI_AGENT_TOOL_READ]
    use: [GENAI_AGENT_TOOL_UPDATE]
    manage: [GENAI_AGENT_TOOL_CREATE, GENAI_AGENT_TOOL_DELETE]
  genai-agent-work-request:
    inspect: [GENAI_AGENT_WORK_REQUEST_INSPECT]
    read:
      [
        GENAI_AGENT_WORK_REQUEST_ERRORS_READ,
        GENAI_AGENT_WORK_REQUEST_LOGS_READ,
        GENAI_AGENT_WORK_REQUEST_READ,
      ]

operations:
  ChangeAgentCompartment: GENAI_AGENT_MOVE
  ChangeAgentEndpointCompartment: GENAI_AGENT_ENDPOINT_MOVE
  ChangeKnowledgeBaseCompartment: GENAI_AGENT_KNOWLEDGE_BASE_MOVE
  CreateAgent: GENAI_AGENT_CREATE
  CreateAgentEndpoint: GENAI_AGENT_ENDPOINT_CREATE
  CreateDataIngestionJob: GENAI_AGENT_DATA_INGESTION_JOB_CREATE
  CreateKnowledgeBase: GENAI_AGENT_KNOWLEDGE_BASE_CREATE
  CreateTool: GENAI_AGENT_TOOL_CREATE
  DeleteAgent: GENAI_AGENT_DELETE
  DeleteAgentEndpoint: GENAI_AGENT_ENDPOINT_DELETE
  DeleteDataIngestionJob: GENAI_AGENT_DATA_INGESTION_JOB_DELETE
  DeleteKnowledgeBase: GENAI_AGENT_KNOWLEDGE_BASE_DELETE
  DeleteTool: GENAI_AGENT_TOOL_DELETE
  GetAgent: GENAI_AGENT_READ
  GetAgentEndpoint: GENAI_AGENT_ENDPOINT_READ
  GetDataIngestionJob: GENAI_AGENT_DATA_INGESTION_JOB_READ
  GetKnowledgeBase: GENAI_AGENT_KNOWLEDGE_BASE_READ
  GetTool: GENAI_AGENT_TOOL_READ
  ListAgentEndpoints: GENAI_AGENT_ENDPOINT_INSPECT
  ListAgents: GENAI_AGENT_INSPECT
  ListDataIngestionJobs: GENAI_AGENT_DATA_INGESTION_JOB_INSPECT
  ListKnowledgeBases: GENAI_AGENT_KNOWLEDGE_BASE_INSPECT
  ListTools: GENAI_AGENT_TOOL_INSPECT
  UpdateAgent: GENAI_AGENT_UPDATE
  UpdateAgentEndpoint: GENAI_AGENT_ENDPOINT_UPDATE
  UpdateKnowledgeBase: GENAI_AGENT_KNOWLEDGE_BASE_UPDATE
  UpdateTool: GENAI_AGENT_TOOL_UPDATE
