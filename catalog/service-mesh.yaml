sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/searchpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  mesh-access-policies: unlisted
  mesh-ingress-gateway-routetables: unlisted
  mesh-ingress-gateways: unlisted
  mesh-virtual-deployments: unlisted
  mesh-virtual-service-route-tables: unlisted
  mesh-virtual-services: unlisted
  service-meshes: unlisted
