sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/wafpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  waas:
    [
      http-redirects,
      waas-address-list,
      waas-certificate,
      waas-custom-protection-rule,
      waas-metering,
      waas-policy,
      waas-work-request,
    ]
  waas-family:
    [
      http-redirects,
      waas-address-list,
      waas-certificate,
      waas-custom-protection-rule,
      waas-metering,
      waas-policy,
      waas-work-request,
    ]

resource_types:
  http-redirects:
    inspect: [HTTPREDIRECT_INSPECT]
    read: [HTTPREDIRECT_READ]
    use: [HTTPREDIRECT_UPDATE]
    manage: [HTTPREDIRECT_CREATE, HTTPREDIRECT_DELETE, HTTPREDIRECT_MOVE]
  waas-address-list:
    inspect: [WAAS_ADDRESS_LIST_INSPECT]
    read: [WAAS_ADDRESS_LIST_READ]
    use: [WAAS_ADDRESS_LIST_UPDATE, WAAS_ADDRESS_LIST_USE]
    manage: [WAAS_ADDRESS_LIST_CREATE, WAAS_ADDRESS_LIST_DELETE, WAAS_ADDRESS_LIST_MOVE]
  waas-certificate:
    inspect: [WAAS_CERTIFICATE_INSPECT]
    read: [WAAS_CERTIFICATE_READ]
    manage: [WAAS_CERTFICATE_DELETE, WAAS_CERTFICATE_MOVE, WAAS_CERTIFICATE_CREATE]
  waas-custom-protection-rule:
    inspect: [WAAS_CUSTOM_PROTECTION_RULE_INSPECT]
    read: [WAAS_CUSTOM_PROTECTION_RULE_READ]
    use: [WAAS_CUSTOM_PROTECTION_RULE_UPDATE, WAAS_CUSTOM_PROTECTION_RULE_USE]
    manage:
      [
        WAAS_CUSTOM_PROTECTION_RULE_CREATE,
        WAAS_CUSTOM_PROTECTION_RULE_DELETE,
        WAAS_CUSTOM_PROTECTION_RULE_MOVE,
      ]
  waas-metering:
    read: [WAAS_METERING_READ]
  waas-policy:
    inspect: [WAAS_POLICY_INSPECT]
    read: [WAAS_POLICY_READ]
    use: [WAAS_POLICY_UPDATE]
    manage: [WAAS_POLICY_CREATE, WAAS_POLICY_DELETE, WAAS_POLICY_MOVE]
  waas-work-request:
    inspect: [WAAS_WORK_REQUEST_INSPECT]
    read: [WAAS_WORK_REQUEST_READ]
    manage: [WAAS_WORK_REQUEST_DELETE]

operations:
  AcceptWafRecommendations: WAAS_POLICY_UPDATE
  ChangeAddressListCompartment: WAAS_ADDRESS_LIST_MOVE
  ChangeCertificateCompartment: WAAS_CERTIFICATE_MOVE
  ChangeCustomProtectionRuleCompartment: WAAS_CUSTOM_PROTECTION_RULE_MOVE
  ChangeHttpRedirectCompartment: HTTPREDIRECT_MOVE
  ChangeWaasPolicyCompartment: WAAS_POLICY_MOVE
  CreateAddressList: WAAS_ADDRESS_LIST_CREATE
  CreateCertificate: WAAS_CERTIFICATE_CREATE
  CreateCustomProtectionRule: WAAS_CUSTOM_PROTECTION_RULE_CREATE
  CreateHttpRedirect: HTTPREDIRECT_CREATE
  CreateWaasPolicy: WAAS_POLICY_CREATE
  DeleteAddressList: WAAS_ADDRESS_LIST_DELETE
  DeleteCertificate: WAAS_CERTIFICATE_DELETE
  DeleteCustomProtectionRule: WAAS_CUSTOM_PROTECTION_RULE_DELETE
  DeleteHttpRedirect: HTTPREDIRECT_DELETE
  DeleteWaasPolicy: WAAS_POLICY_DELETE
  DeleteWorkRequest: WAAS_WORK_REQUEST_DELETE
  GetAccessRules: WAAS_POLICY_READ
  GetAddressList: WAAS_ADDRESS_LIST_READ
  GetAlerts: WAAS_POLICY_READ
  GetCaptchas: WAAS_POLICY_READ
  GetCertificate: WAAS_CERTIFICATE_READ
  GetCustomProtectionRule: WAAS_CUSTOM_PROTECTION_RULE_READ
  GetDeviceFingerprintChallenge: WAAS_POLICY_READ
  GetGoodBots: WAAS_POLICY_READ
  GetHttpRedirect: HTTPREDIRECT_READ
  GetHumanInteractionChallenge: WAAS_POLICY_READ
  GetIpRateLimiting: WAAS_POLICY_READ
  GetJsChallenge: WAAS_POLICY_READ
  GetThreatFeeds: WAAS_POLICY_READ
  GetWaasPolicy: WAAS_POLICY_READ
  GetWafBlocked: WAAS_POLICY_READ
  GetWafRecommendations: WAAS_POLICY_READ
  GetWafReport: WAAS_METERING_READ
  GetWafRequests: WAAS_POLICY_READ
  GetWafRule: WAAS_POLICY_READ
  GetWafSettings: WAAS_POLICY_READ
  GetWafTraffic: WAAS_POLICY_READ
  GetWafWhitelists: WAAS_POLICY_READ
  GetWorkRequestDetails: WAAS_WORK_REQUEST_READ
  ListAddressLists: WAAS_ADDRESS_LIST_INSPECT
  ListCertificates: WAAS_CERTIFICATE_INSPECT
  ListCustomProtectionRules: WAAS_CUSTOM_PROTECTION_RULE_INSPECT
  ListHttpRedirects: HTTPREDIRECT_INSPECT
  ListReports: WAAS_POLICY_INSPECT
  ListWaasOriginRequestCidrs: WAAS_POLICY_INSPECT
  ListWaasPolcies: WAAS_POLICY_INSPECT
  ListWafReports: WAAS_POLICY_INSPECT
  ListWafRules: WAAS_POLICY_INSPECT
  ListWorkRequests: WAAS_WORK_REQUEST_INSPECT
  UpdateAccessRules: WAAS_POLICY_UPDATE
  UpdateAddressList: WAAS_ADDRESS_LIST_UPDATE
  UpdateCaptchas: WAAS_POLICY_UPDATE
  UpdateCustomProtectionRule: WAAS_CUSTOM_PROTECTION_RULE_UPDATE
  UpdateDeviceFingerprintChallenge: WAAS_POLICY_UPDATE
  UpdateGoodBots: WAAS_POLICY_UPDATE
  UpdateHttpRedirect: HTTPREDIRECT_UPDATE
  UpdateHumanInteractionChallenge: WAAS_POLICY_UPDATE
  UpdateIpRateLimiting: WAAS_POLICY_UPDATE
  UpdateJsChallenge: WAAS_POLICY_UPDATE
  UpdateThreatFeedAction: WAAS_POLICY_UPDATE
  UpdateWaasPolicy: WAAS_POLICY_UPDATE
  UpdateWafRuleActions: WAAS_POLICY_UPDATE
  UpdateWafSettings: WAAS_POLICY_UPDATE
  UpdateWafWhitelists: WAAS_POLICY_UPDATE
