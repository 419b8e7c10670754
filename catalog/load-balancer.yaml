sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/lbpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  load-balancers:
    inspect: [LOAD_BALANCER_INSPECT]
    read: [LOAD_BALANCER_READ]
    use: [LOAD_BALANCER_MOVE, LOAD_BALANCER_UPDATE]
    manage: [LOAD_BALANCER_CREATE, LOAD_BALANCER_DELETE]

operations:
  ChangeLoadBalancerCompartment: LOAD_BALANCER_MOVE
  CreateBackend: LOAD_BALANCER_UPDATE
  CreateBackendSet: LOAD_BALANCER_UPDATE
  CreateCertificate: LOAD_BALANCER_UPDATE
  CreateListener: LOAD_BALANCER_UPDATE
  CreateLoadBalancer: LOAD_BALANCER_CREATE
  DeleteBackend: LOAD_BALANCER_UPDATE
  DeleteBackendSet: LOAD_BALANCER_UPDATE
  DeleteCertificate: LOAD_BALANCER_UPDATE
  DeleteListener: LOAD_BALANCER_UPDATE
  DeleteLoadBalancer: LOAD_BALANCER_DELETE
  GetBackend: LOAD_BALANCER_READ
  GetBackendSet: LOAD_BALANCER_READ
  GetHealthChecker: LOAD_BALANCER_READ
  GetLoadBalancer: LOAD_BALANCER_READ
  GetWorkRequest: LOAD_BALANCER_READ
  ListBackendSets: LOAD_BALANCER_READ
  ListBackends: LOAD_BALANCER_READ
  ListCertificates: LOAD_BALANCER_READ
  ListLoadBalancers: LOAD_BALANCER_INSPECT
  ListPolicies: LOAD_BALANCER_INSPECT
  ListProtocols: LOAD_BALANCER_INSPECT
  ListShapes: LOAD_BALANCER_INSPECT
  ListWorkRequests: LOAD_BALANCER_READ
  UpdateBackend: LOAD_BALANCER_UPDATE
  UpdateBackendSet: LOAD_BALANCER_UPDATE
  UpdateHealthChecker: LOAD_BALANCER_UPDATE
  UpdateListener: LOAD_BALANCER_UPDATE
  UpdateLoadBalancer: LOAD_BALANCER_UPDATE
