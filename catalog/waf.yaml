sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/wafpolicyreference_topic-Details_for_WAF_Policies.htm
    kind: oracle
    date: 2025-03-17

families:
  waf-family: [waf-network-address-list, waf-policy, web-app-firewall]

resource_types:
  waf-network-address-list:
    inspect: [WAF_NETWORK_ADDRESS_LIST_INSPECT]
    read: [WAF_NETWORK_ADDRESS_LIST_READ]
    use: [WAF_NETWORK_ADDRESS_LIST_UPDATE, WAF_NETWORK_ADDRESS_LIST_USE]
    manage:
      [
        WAF_NETWORK_ADDRESS_LIST_CREATE,
        WAF_NETWORK_ADDRESS_LIST_DELETE,
        WAF_NETWORK_ADDRESS_LIST_MOVE,
      ]
  waf-policy:
    inspect: [WAF_POLICY_INSPECT]
    read: [WAF_POLICY_READ]
    use: [WAF_POLICY_ATTACH, WAF_POLICY_DETACH, WAF_POLICY_UPDATE]
    manage: [WAF_POLICY_CREATE, WAF_POLICY_DELETE, WAF_POLICY_MOVE, WEB_APP_FIREWALL_CREATE]
  web-app-firewall:
    inspect: [WEB_APP_FIREWALL_INSPECT]
    read: [WEB_APP_FIREWALL_READ]
    use: [WEB_APP_FIREWALL_UPDATE]
    manage: [WEB_APP_FIREWALL_CREATE, WEB_APP_FIREWALL_DELETE, WEB_APP_FIREWALL_MOVE]

operations:
  ChangeNetworkAddressListCompartment: WAF_NETWORK_ADDRESS_LIST_MOVE
  ChangeWebAppFirewallCompartment: WEB_APP_FIREWALL_MOVE
  ChangeWebAppFirewallPolicyCompartment: WAF_POLICY_MOVE
  CreateNetworkAddressList: WAF_NETWORK_ADDRESS_LIST_CREATE
  CreateWebAppFirewall: LOAD_BALANCER_UPDATE & WAF_POLICY_ATTACH & WEB_APP_FIREWALL_CREATE
  CreateWebAppFirewallPolicy: WAF_POLICY_CREATE
  DeleteNetworkAddressList: WAF_NETWORK_ADDRESS_LIST_DELETE
  DeleteWebAppFirewall: LOAD_BALANCER_UPDATE & WAF_POLICY_DETACH & WEB_APP_FIREWALL_DELETE
  DeleteWebAppFirewallPolicy: WAF_POLICY_DELETE
  GetLogging: WEB_APP_FIREWALL_READ
  GetNetworkAddressList: WAF_NETWORK_ADDRESS_LIST_READ
  GetWebAppFirewall: WEB_APP_FIREWALL_READ
  GetWebAppFirewallPolicy: WAF_POLICY_READ
  GetWorkRequest: WAF_NETWORK_ADDRESS_LIST_INSPECT & WAF_POLICY_INSPECT & WEB_APP_FIREWALL_INSPECT
  ListNetworkAddressLists: WAF_NETWORK_ADDRESS_LIST_INSPECT
  ListProtectionCapabilities: WAF_POLICY_INSPECT
  ListProtectionCapabilityGroupTags: WAF_POLICY_INSPECT
  ListWebAppFirewallPolicies: WAF_POLICY_INSPECT
  ListWebAppFirewalls: WEB_APP_FIREWALL_INSPECT
  ListWorkRequestErrors: WAF_NETWORK_ADDRESS_LIST_INSPECT & WAF_POLICY_INSPECT & WEB_APP_FIREWALL_INSPECT
  ListWorkRequestLogs: WAF_NETWORK_ADDRESS_LIST_INSPECT & WAF_POLICY_INSPECT & WEB_APP_FIREWALL_INSPECT
  ListWorkRequests: WAF_NETWORK_ADDRESS_LIST_INSPECT & WAF_POLICY_INSPECT & WEB_APP_FIREWALL_INSPECT
  StartLogging: WEB_APP_FIREWALL_UPDATE
  StopLogging: WEB_APP_FIREWALL_UPDATE
  UpdateLogging: WEB_APP_FIREWALL_UPDATE
  UpdateNetworkAddressList: WAF_NETWORK_ADDRESS_LIST_UPDATE
  UpdateWebAppFirewall: LOAD_BALANCER_UPDATE & WAF_POLICY_ATTACH & WAF_POLICY_DETACH & WEB_APP_FIREWALL_UPDATE
  UpdateWebAppFirewallPolicy: WAF_POLICY_UPDATE
