sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/contengpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  cluster-family:
    [
      cluster-node-pools,
      cluster-pod-shapes,
      cluster-virtualnode-pools,
      cluster-work-requests,
      cluster-workload-mappings,
      clusters,
    ]
  cluster-virtual-node-pools: [cluster-virtualnode-pools]

resource_types:
  cluster-node-pools:
    inspect: [CLUSTER_NODE_POOL_INSPECT]
    read: [CLUSTER_NODE_POOL_READ]
    manage: [CLUSTER_NODE_POOL_CREATE, CLUSTER_NODE_POOL_DELETE, CLUSTER_NODE_POOL_UPDATE]
  cluster-pod-shapes:
    inspect: [CLUSTER_VIRTUAL_NODE_POOL_INSPECT]
  cluster-virtualnode-pools:
    inspect: [CLUSTER_VIRTUAL_NODE_POOL_INSPECT]
    read: [CLUSTER_VIRTUAL_NODE_POOL_READ]
    manage:
      [
        CLUSTER_VIRTUAL_NODE_POOL_CREATE,
        CLUSTER_VIRTUAL_NODE_POOL_DELETE,
        CLUSTER_VIRTUAL_NODE_POOL_UPDATE,
      ]
  cluster-work-requests:
    inspect: [CLUSTER_WORK_REQUEST_INSPECT]
    read: [CLUSTER_WORK_REQUEST_READ]
    manage: [CLUSTER_WORK_REQUEST_DELETE]
  cluster-workload-mappings:
    inspect: [CLUSTER_WORKLOAD_MAPPING_INSPECT]
    read: [CLUSTER_WORKLOAD_MAPPING_READ]
    use:
      [
        CLUSTER_WORKLOAD_COMPARTMENT_BIND,
        CLUSTER_WORKLOAD_COMPARTMENT_UNBIND,
        CLUSTER_WORKLOAD_MAPPING_UPDATE,
      ]
    manage: [CLUSTER_WORKLOAD_MAPPING_CREATE, CLUSTER_WORKLOAD_MAPPING_DELETE]
  clusters:
    inspect: [CLUSTER_INSPECT]
    read: [CLUSTER_READ]
    use: [CLUSTER_USE]
    manage: [CLUSTER_CREATE, CLUSTER_DELETE, CLUSTER_JOIN, CLUSTER_MANAGE, CLUSTER_UPDATE]

operations:
  AdministerK8s: CLUSTER_MANAGE
  CompleteCredentialRotation: CLUSTER_UPDATE
  CreateCluster: CLUSTER_CREATE
  CreateKubeconfig: CLUSTER_USE
  CreateNodePool: CLUSTER_NODE_POOL_CREATE
  CreateVirtualNodePool: CLUSTER_VIRTUAL_NODE_POOL_CREATE
  CreateWorkloadMapping: CLUSTER_WORKLOAD_COMPARTMENT_BIND & CLUSTER_WORKLOAD_MAPPING_CREATE
  DeleteCluster: CLUSTER_DELETE & CLUSTER_NODE_POOL_DELETE
  DeleteNodePool: CLUSTER_NODE_POOL_DELETE
  DeleteVirtualNode: CLUSTER_VIRTUAL_NODE_POOL_UPDATE
  DeleteVirtualNodePool: CLUSTER_VIRTUAL_NODE_POOL_DELETE
  DeleteWorkRequest: CLUSTER_WORK_REQUEST_DELETE
  DeleteWorkloadMapping: CLUSTER_WORKLOAD_COMPARTMENT_UNBIND & CLUSTER_WORKLOAD_MAPPING_DELETE
  DisableAddon: CLUSTER_UPDATE
  GetAddon: CLUSTER_READ
  GetCluster: CLUSTER_READ
  GetCredentialRotationStatus: CLUSTER_READ
  GetNodePool: CLUSTER_NODE_POOL_READ
  GetNodePoolOptions: CLUSTER_READ
  GetVirtualNode: CLUSTER_VIRTUAL_NODE_POOL_READ
  GetVirtualNodePool: CLUSTER_VIRTUAL_NODE_POOL_READ
  GetWorkRequest: CLUSTER_NODE_POOL_READ | CLUSTER_READ | CLUSTER_WORK_REQUEST_READ
  GetWorkloadMapping: CLUSTER_WORKLOAD_MAPPING_READ
  InstallAddon: CLUSTER_UPDATE
  JoinCluster: CLUSTER_MANAGE
  ListAddons: CLUSTER_READ
  ListClusters: CLUSTER_INSPECT
  ListNodePools: CLUSTER_NODE_POOL_INSPECT
  ListPodShapes: CLUSTER_VIRTUAL_NODE_POOL_INSPECT
  ListVirtualNodePools: CLUSTER_VIRTUAL_NODE_POOL_INSPECT
  ListVirtualNodes: CLUSTER_VIRTUAL_NODE_POOL_READ
  ListWorkRequestErrors: CLUSTER_NODE_POOL_READ | CLUSTER_READ | CLUSTER_WORK_REQUEST_READ
  ListWorkRequestLogs: CLUSTER_NODE_POOL_READ | CLUSTER_READ | CLUSTER_WORK_REQUEST_READ
  ListWorkRequests: CLUSTER_INSPECT | CLUSTER_NODE_POOL_INSPECT | CLUSTER_WORK_REQUEST_INSPECT
  ListWorkloadMappings: CLUSTER_WORKLOAD_MAPPING_INSPECT
  StartCredentialRotation: CLUSTER_UPDATE
  UpdateAddon: CLUSTER_UPDATE
  UpdateCluster: CLUSTER_UPDATE
  UpdateClusterEndpointConfig: CLUSTER_MANAGE
  UpdateNodePool: CLUSTER_NODE_POOL_UPDATE
  UpdateVirtualNode: CLUSTER_VIRTUAL_NODE_POOL_UPDATE
  UpdateVirtualNodePool: CLUSTER_VIRTUAL_NODE_POOL_UPDATE
  UpdateWorkloadMapping: CLUSTER_WORKLOAD_COMPARTMENT_BIND & CLUSTER_WORKLOAD_COMPARTMENT_UNBIND & CLUSTER_WORKLOAD_MAPPING_UPDATE
