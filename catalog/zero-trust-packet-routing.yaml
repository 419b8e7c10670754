sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/47085010953423af19264893f7b77c5f64308151/src/oci_policy_analysis/application/core/resources/permissions/zpr.json
    kind: secondary

families:
  zpr-topology-family: [zpr-topology]

resource_types:
  security-attribute-namespace:
    inspect: [SECURITY_ATTRIBUTE_NAMESPACE_INSPECT]
    read: [SECURITY_ATTRIBUTE_NAMESPACE_READ]
    use: [SECURITY_ATTRIBUTE_NAMESPACE_USE]
    manage:
      [
        SECURITY_ATTRIBUTE_NAMESPACE_CREATE,
        SECURITY_ATTRIBUTE_NAMESPACE_DELETE,
        SECURITY_ATTRIBUTE_NAMESPACE_MOVE,
        SECURITY_ATTRIBUTE_NAMESPACE_UPDATE,
      ]
  zpr-configuration:
    read: [ZPR_CONFIGURATION_READ]
    use: [ZPR_CONFIGURATION_UPDATE]
    manage: [ZPR_CONFIGURATION_CREATE, ZPR_CONFIGURATION_DELETE]
  zpr-policy:
    inspect: [ZPR_POLICY_INSPECT]
    read: [ZPR_POLICY_READ]
    use: [ZPR_POLICY_UPDATE]
    manage: [ZPR_POLICY_CREATE, ZPR_POLICY_DELETE]
  zpr-topology:
    inspect: [ZPR_TOPOLOGY_LINK_READ, ZPR_TOPOLOGY_NODE_READ]
    read: [ZPR_TOPOLOGY_READ]
    manage: [ZPR_TOPOLOGY_CREATE, ZPR_TOPOLOGY_DELETE]

operations:
  CreateConfiguration: ZPR_CONFIGURATION_CREATE
  CreateZprPolicy: ZPR_POLICY_CREATE
  DeleteConfiguration: ZPR_CONFIGURATION_DELETE
  DeleteZprPolicy: ZPR_POLICY_DELETE
  GetConfiguration: ZPR_CONFIGURATION_READ
  GetZprPolicy: ZPR_POLICY_READ
  ListZprPolicies: ZPR_POLICY_INSPECT
  UpdateConfiguration: ZPR_CONFIGURATION_UPDATE
  UpdateZprPolicy: ZPR_POLICY_UPDATE
