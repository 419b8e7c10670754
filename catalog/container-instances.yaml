sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/99504ee30ab3d7d331d34acf2b8939748d777337/src/oci_policy_analysis/application/core/resources/permissions/container_instances.json
    kind: secondary

families:
  compute-container-family: [compute-container-instances, compute-containers]

resource_types:
  compute-container-instances:
    inspect: [COMPUTE_CONTAINER_INSTANCE_INSPECT]
    read: [COMPUTE_CONTAINER_INSTANCE_READ]
    use:
      [
        COMPUTE_CONTAINER_INSTANCE_RESTART,
        COMPUTE_CONTAINER_INSTANCE_START,
        COMPUTE_CONTAINER_INSTANCE_STOP,
        COMPUTE_CONTAINER_INSTANCE_UPDATE,
      ]
    manage:
      [
        COMPUTE_CONTAINER_INSTANCE_CREATE,
        COMPUTE_CONTAINER_INSTANCE_DELETE,
        COMPUTE_CONTAINER_INSTANCE_MOVE,
      ]
  compute-containers:
    inspect: [COMPUTE_CONTAINER_INSPECT]
    read: [COMPUTE_CONTAINER_READ]
    use: [COMPUTE_CONTAINER_LOG_RETRIEVE, COMPUTE_CONTAINER_UPDATE]
    manage: [COMPUTE_CONTAINER_CREATE, COMPUTE_CONTAINER_DELETE]

operations:
  ChangeContainerInstanceCompartment: COMPUTE_CONTAINER_INSTANCE_MOVE
  GetContainer: COMPUTE_CONTAINER_READ
  GetContainerInstance: COMPUTE_CONTAINER_INSPECT & COMPUTE_CONTAINER_INSTANCE_READ
  ListContainerInstances: COMPUTE_CONTAINER_INSTANCE_INSPECT
  ListContainers: COMPUTE_CONTAINER_INSPECT
  RestartContainerInstance: COMPUTE_CONTAINER_INSTANCE_RESTART
  RetrieveLogs: COMPUTE_CONTAINER_LOG_RETRIEVE
  StartContainerInstance: COMPUTE_CONTAINER_INSTANCE_START
  StopContainerInstance: COMPUTE_CONTAINER_INSTANCE_STOP
  UpdateContainer: COMPUTE_CONTAINER_UPDATE
  UpdateContainerInstance: COMPUTE_CONTAINER_INSTANCE_UPDATE
