sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/dnspolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  dns:
    [
      dns-records,
      dns-resolvers,
      dns-steering-policies,
      dns-steering-policy-attachments,
      dns-tsig-keys,
      dns-views,
      dns-zones,
    ]

resource_types:
  dns-records:
    inspect: [DNS_RECORD_INSPECT]
    read: [DNS_RECORD_READ]
    use: [DNS_RECORD_UPDATE]
    manage: [DNS_RECORD_CREATE, DNS_RECORD_DELETE]
  dns-resolver-endpoint:
    inspect: [DNS_RESOLVER_ENDPOINT_INSPECT]
    read: [DNS_RESOLVER_ENDPOINT_READ]
    use: [DNS_RESOLVER_ENDPOINT_UPDATE]
    manage: [DNS_RESOLVER_ENDPOINT_CREATE, DNS_RESOLVER_ENDPOINT_DELETE]
  dns-resolvers:
    inspect: [DNS_RESOLVER_INSPECT]
    read: [DNS_RESOLVER_READ]
    use: [DNS_RESOLVER_UPDATE]
    manage: [DNS_RESOLVER_CREATE, DNS_RESOLVER_DELETE, DNS_RESOLVER_MOVE]
  dns-steering-policies:
    inspect: [DNS_STEERING_POLICY_INSPECT]
    read: [DNS_STEERING_POLICY_READ]
    use: [DNS_POLICY_STEERING_UPDATE]
    manage: [DNS_STEERING_POLICY_CREATE, DNS_STEERING_POLICY_DELETE, DNS_STEERING_POLICY_MOVE]
  dns-steering-policy-attachments:
    inspect: [DNS_STEERING_ATTACHMENT_INSPECT]
    read: [DNS_STEERING_ATTACHMENT_READ]
  dns-tsig-keys:
    inspect: [DNS_TSIG_KEY_INSPECT]
    read: [DNS_TSIG_KEY_READ]
    use: [DNS_TSIG_KEY_UPDATE]
    manage: [DNS_TSIG_KEY_CREATE, DNS_TSIG_KEY_DELETE, DNS_TSIG_KEY_MOVE]
  dns-views:
    inspect: [DNS_VIEW_INSPECT]
    read: [DNS_VIEW_READ]
    use: [DNS_VIEW_UPDATE]
    manage: [DNS_VIEW_CREATE, DNS_VIEW_DELETE, DNS_VIEW_MOVE]
  dns-zones:
    inspect: [DNS_ZONE_INSPECT]
    read: [DNS_ZONE_READ]
    use: [DNS_ZONE_UPDATE]
    manage: [DNS_ZONE_CREATE, DNS_ZONE_DELETE, DNS_ZONE_MOVE]

operations:
  ChangeResolverCompartment: DNS_RESOLVER_MOVE
  ChangeSteeringPolicyCompartment: DNS_STEERING_POLICY_MOVE
  ChangeTsigKeyCompartment: DNS_TSIG_KEY_MOVE
  ChangeViewCompartment: DNS_VIEW_MOVE
  ChangeZoneCompartment: DNS_ZONE_MOVE
  CreateChildZone: DNS_RECORD_UPDATE & DNS_ZONE_CREATE
  CreateResolverEndpoint: DNS_RESOLVER_ENDPOINT_CREATE & DNS_RESOLVER_UPDATE
  CreateSteeringPolicy: DNS_STEERING_POLICY_CREATE
  CreateSteeringPolicyAttachment: DNS_STEERING_POLICY_READ & DNS_ZONE_UPDATE
  CreateTsigKey: DNS_TSIG_KEY_CREATE
  CreateView: DNS_VIEW_CREATE
  CreateZone: DNS_ZONE_CREATE
  DeleteRRSet: DNS_RECORD_UPDATE
  DeleteResolverEndpoint: DNS_RESOLVER_ENDPOINT_DELETE & DNS_RESOLVER_UPDATE
  DeleteSteeringPolicy: DNS_STEERING_POLICY_DELETE
  DeleteSteeringPolicyAttachment: DNS_STEERING_POLICY_READ & DNS_ZONE_UPDATE
  DeleteTsigKey: DNS_TSIG_KEY_DELETE
  DeleteView: DNS_VIEW_DELETE
  DeleteZone: DNS_ZONE_DELETE
  GetDomainRecords: DNS_RECORD_READ
  GetRRSet: DNS_RECORD_READ
  GetResolver: DNS_RESOLVER_READ
  GetResolverEndpoint: DNS_RESOLVER_ENDPOINT_READ
  GetSteeringPolicy: DNS_STEERING_POLICY_READ
  GetSteeringPolicyAttachment: DNS_STEERING_ATTACHMENT_READ
  GetTsigKey: DNS_TSIG_KEY_READ
  GetView: DNS_VIEW_READ
  GetZone: DNS_ZONE_READ
  GetZoneRecords: DNS_RECORD_READ & DNS_ZONE_READ
  ListResolverEndpoints: DNS_RESOLVER_ENDPOINT_INSPECT & DNS_RESOLVER_READ
  ListResolvers: DNS_RESOLVER_INSPECT
  ListSteeringPolicies: DNS_STEERING_POLICY_INSPECT
  ListSteeringPolicyAttachments: DNS_STEERING_ATTACHMENT_INSPECT
  ListTsigKeys: DNS_TSIG_KEY_INSPECT
  ListViews: DNS_VIEW_INSPECT
  ListZones: DNS_ZONE_INSPECT
  PatchDomainRecords: DNS_RECORD_UPDATE
  PatchRRSet: DNS_RECORD_UPDATE
  PatchZoneRecords: DNS_RECORD_UPDATE & DNS_ZONE_UPDATE
  UpdateDomainRecords: DNS_RECORD_UPDATE
  UpdateRRSet: DNS_RECORD_UPDATE
  UpdateResolver: DNS_RESOLVER_UPDATE
  UpdateResolverEndpoint: DNS_RESOLVER_ENDPOINT_UPDATE & DNS_RESOLVER_UPDATE
  UpdateSteeringPolicy: DNS_STEERING_POLICY_UPDATE
  UpdateSteeringPolicyAttachment: DNS_STEERING_POLICY_READ & DNS_ZONE_UPDATE
  UpdateTsigKey: DNS_TSIG_KEY_UPDATE
  UpdateView: DNS_VIEW_UPDATE
  UpdateZone: DNS_ZONE_UPDATE
  UpdateZoneRecords: DNS_RECORD_UPDATE & DNS_ZONE_UPDATE
