sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/8571c5abce577a0fb64d42eb3a488132d6f5da96/src/oci_policy_analysis/application/core/resources/permissions/network_firewall.json
    kind: secondary

families:
  network-firewall-family: [network-firewall, network-firewall-policy]

resource_types:
  network-firewall:
    inspect: [NETWORK_FIREWALL_INSPECT]
    read: [NETWORK_FIREWALL_READ]
    use: [NETWORK_FIREWALL_MOVE, NETWORK_FIREWALL_UPDATE]
    manage: [NETWORK_FIREWALL_CREATE, NETWORK_FIREWALL_DELETE]
  network-firewall-policy:
    inspect: [NETWORK_FIREWALL_POLICY_INSPECT]
    read: [NETWORK_FIREWALL_POLICY_READ]
    use: [NETWORK_FIREWALL_POLICY_MOVE, NETWORK_FIREWALL_POLICY_UPDATE]
    manage: [NETWORK_FIREWALL_POLICY_CREATE, NETWORK_FIREWALL_POLICY_DELETE]

operations:
  ChangeNetworkFirewallCompartment: NETWORK_FIREWALL_MOVE
  CreateNetworkFirewallPolicy: NETWORK_FIREWALL_POLICY_CREATE
  DeleteNetworkFirewallPolicy: NETWORK_FIREWALL_POLICY_DELETE
  GetNetworkFirewall: NETWORK_FIREWALL_READ
  GetNetworkFirewallPolicy: NETWORK_FIREWALL_POLICY_READ
  ListNetworkFirewallPolicies: NETWORK_FIREWALL_POLICY_INSPECT
  ListNetworkFirewalls: NETWORK_FIREWALL_INSPECT
  UpdateNetworkFirewall: NETWORK_FIREWALL_UPDATE
