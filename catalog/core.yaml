sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/corepolicyreference_topic-Details_for_Verb__ResourceType_Combinations.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/corepolicyreference_topic-Permissions_Required_for_Each_API_Operation.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/corepolicyreference_topic-ResourceTypes.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Compute/Tasks/instances.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/ContEng/Tasks/contengsettingupnativeingresscontroller-addon-prereqs.htm
    kind: oracle
    date: 2025-03-17

families:
  compute-management-family: [cluster-networks, instance-configurations, instance-pools]
  drg-attachments: [drg-attachment]
  drg-route-distributions: [drg-route-distribution]
  drg-route-tables: [drg-route-table]
  drgs: [drg-attachment, drg-object, drg-route-distribution, drg-route-table]
  instance-agent-command-family: [instance-agent-commands]
  instance-agent-family: [instance-agent-plugins]
  instance-family:
    [
      app-catalog-listing,
      console-histories,
      instance-console-connection,
      instance-images,
      instances,
      volume-attachments,
    ]
  ipsec: [ipsec-connections]
  local-peering-gateways: [local-peering-from, local-peering-to]
  remote-peering-connections: [remote-peering-from, remote-peering-to]
  virtual-network-family:
    [
      byoiprange,
      capture-filters,
      cpes,
      cross-connect-groups,
      cross-connects,
      dhcp-options,
      drg-attachment,
      drg-attachments,
      drg-object,
      drg-route-distribution,
      drg-route-distributions,
      drg-route-table,
      drg-route-tables,
      internet-gateways,
      ipam,
      ipsec-connections,
      ipv6s,
      local-peering-from,
      local-peering-gateways,
      local-peering-to,
      nat-gateways,
      network-security-groups,
      private-ips,
      public-ips,
      publicippool,
      remote-peering-connections,
      remote-peering-from,
      remote-peering-to,
      route-tables,
      security-lists,
      service-gateways,
      subnets,
      vcns,
      virtual-circuits,
      vlans,
      vnic-attachments,
      vnics,
      vtaps,
    ]
  volume-family:
    [
      backup-policies,
      backup-policy-assignments,
      boot-volume-backups,
      volume-attachments,
      volume-backups,
      volume-group-backups,
      volume-groups,
      volumes,
    ]

resource_types:
  app-catalog-listing:
    inspect: [APP_CATALOG_LISTING_INSPECT]
    read: [APP_CATALOG_LISTING_READ]
    manage: [APP_CATALOG_LISTING_SUBSCRIBE]
  auto-scaling-configurations:
    inspect: [AUTO_SCALING_CONFIGURATION_INSPECT]
    read: [AUTO_SCALING_CONFIGURATION_READ]
    manage:
      [
        AUTO_SCALING_CONFIGURATION_CREATE,
        AUTO_SCALING_CONFIGURATION_DELETE,
        AUTO_SCALING_CONFIGURATION_MOVE,
        AUTO_SCALING_CONFIGURATION_UPDATE,
      ]
  backup-policies:
    inspect: [BACKUP_POLICY_INSPECT]
    use: [BACKUP_POLICIES_UPDATE]
    manage: [BACKUP_POLICIES_CREATE, BACKUP_POLICIES_DELETE]
  backup-policy-assignments:
    inspect: [BACKUP_POLICY_ASSIGNMENT_INSPECT]
    manage: [BACKUP_POLICY_ASSIGNMENT_CREATE, BACKUP_POLICY_ASSIGNMENT_DELETE]
  boot-volume-backups:
    inspect: [BOOT_VOLUME_BACKUP_INSPECT]
    read: [BOOT_VOLUME_BACKUP_READ]
    use: [BOOT_VOLUME_BACKUP_COPY, BOOT_VOLUME_BACKUP_UPDATE]
    manage: [BOOT_VOLUME_BACKUP_CREATE, BOOT_VOLUME_BACKUP_DELETE, BOOT_VOLUME_BACKUP_MOVE]
  byoiprange:
    inspect: [BYOIP_RANGE_INSPECT]
    read: [BYOIP_RANGE_READ]
    use: [BYOIP_RANGE_ADD_CAPACITY_FROM]
    manage:
      [
        BYOIP_RANGE_ADVERTISE,
        BYOIP_RANGE_ASSIGN_TO_VCN,
        BYOIP_RANGE_CREATE,
        BYOIP_RANGE_DELETE,
        BYOIP_RANGE_MOVE,
        BYOIP_RANGE_UNASSIGN_FROM_VCN,
        BYOIP_RANGE_UPDATE,
        BYOIP_RANGE_VALIDATE,
        BYOIP_RANGE_WITHDRAW,
      ]
  capture-filters:
    inspect: [CAPTURE_FILTER_LIST]
    read: [CAPTURE_FILTER_READ]
    use: [CAPTURE_FILTER_ATTACH, CAPTURE_FILTER_DETACH, CAPTURE_FILTER_UPDATE]
    manage: [CAPTURE_FILTER_CREATE, CAPTURE_FILTER_DELETE, CAPTURE_FILTER_MOVE]
  cluster-networks:
    inspect: [CLUSTER_NETWORK_INSPECT]
    read: [CLUSTER_NETWORK_READ]
    manage:
      [CLUSTER_NETWORK_CREATE, CLUSTER_NETWORK_DELETE, CLUSTER_NETWORK_MOVE, CLUSTER_NETWORK_UPDATE]
  compute-capacity-reports:
    manage: [COMPUTE_CAPACITY_REPORT_CREATE]
  compute-capacity-reservations:
    inspect: [CAPACITY_RESERVATION_INSPECT]
    read: [CAPACITY_RESERVATION_READ]
    use: [CAPACITY_RESERVATION_LAUNCH_INSTANCE, CAPACITY_RESERVATION_UPDATE]
    manage: [CAPACITY_RESERVATION_CREATE, CAPACITY_RESERVATION_DELETE, CAPACITY_RESERVATION_MOVE]
  compute-clusters:
    inspect: [COMPUTE_CLUSTER_INSPECT]
    read: [COMPUTE_CLUSTER_READ]
    use: [COMPUTE_CLUSTER_LAUNCH_INSTANCE, COMPUTE_CLUSTER_UPDATE]
    manage: [COMPUTE_CLUSTER_CREATE, COMPUTE_CLUSTER_DELETE, COMPUTE_CLUSTER_MOVE]
  compute-global-image-capability-schema:
    inspect: [COMPUTE_GLOBAL_IMAGE_CAPABILITY_SCHEMA_INSPECT]
    read: [COMPUTE_GLOBAL_IMAGE_CAPABILITY_SCHEMA_READ]
  compute-image-capability-schema:
    inspect: [COMPUTE_IMAGE_CAPABILITY_SCHEMA_INSPECT]
    read: [COMPUTE_IMAGE_CAPABILITY_SCHEMA_READ]
    use: [COMPUTE_IMAGE_CAPABILITY_SCHEMA_UPDATE]
    manage:
      [
        COMPUTE_IMAGE_CAPABILITY_SCHEMA_CREATE,
        COMPUTE_IMAGE_CAPABILITY_SCHEMA_DELETE,
        COMPUTE_IMAGE_CAPABILITY_SCHEMA_MOVE,
      ]
  console-histories:
    inspect: [CONSOLE_HISTORY_INSPECT]
    read: [CONSOLE_HISTORY_READ]
    manage: [CONSOLE_HISTORY_CREATE, CONSOLE_HISTORY_DELETE]
  cpes:
    inspect: [CPE_READ]
    manage: [CPE_ATTACH, CPE_CREATE, CPE_DELETE, CPE_DETACH, CPE_RESOURCE_MOVE, CPE_UPDATE]
  cross-connect-groups:
    inspect: [CROSS_CONNECT_GROUP_READ]
    manage:
      [
        CROSS_CONNECT_GROUP_CREATE,
        CROSS_CONNECT_GROUP_DELETE,
        CROSS_CONNECT_GROUP_RESOURCE_MOVE,
        CROSS_CONNECT_GROUP_UPDATE,
      ]
  cross-connects:
    inspect: [CROSS_CONNECT_READ]
    manage:
      [
        CROSS_CONNECT_ATTACH,
        CROSS_CONNECT_CREATE,
        CROSS_CONNECT_DELETE,
        CROSS_CONNECT_DETACH,
        CROSS_CONNECT_RESOURCE_MOVE,
        CROSS_CONNECT_UPDATE,
      ]
  dedicated-vm-hosts:
    inspect: [DEDICATED_VM_HOST_INSPECT]
    read: [DEDICATED_VM_HOST_READ]
    use: [DEDICATED_VM_HOST_LAUNCH_INSTANCE, DEDICATED_VM_HOST_UPDATE]
    manage: [DEDICATED_VM_HOST_CREATE, DEDICATED_VM_HOST_DELETE, DEDICATED_VM_HOST_MOVE]
  dhcp-options:
    inspect: [DHCP_READ]
    manage: [DHCP_ATTACH, DHCP_CREATE, DHCP_DELETE, DHCP_DETACH, DHCP_MOVE, DHCP_UPDATE]
  drg-attachment:
    inspect: [DRG_ATTACHMENT_READ]
    manage: [DRG_ATTACHMENT_UPDATE]
  drg-object:
    inspect: [DRG_READ]
    use: [DRG_ATTACH, DRG_DETACH]
    manage: [DRG_CREATE, DRG_DELETE, DRG_MOVE, DRG_UPDATE]
  drg-route-distribution:
    inspect: [DRG_ROUTE_DISTRIBUTION_READ, DRG_ROUTE_DISTRIBUTION_STATEMENT_READ]
    use: [DRG_ROUTE_DISTRIBUTION_ASSIGN]
    manage:
      [
        DRG_ROUTE_DISTRIBUTION_CREATE,
        DRG_ROUTE_DISTRIBUTION_DELETE,
        DRG_ROUTE_DISTRIBUTION_STATEMENT_UPDATE,
        DRG_ROUTE_DISTRIBUTION_UPDATE,
      ]
  drg-route-table:
    inspect: [DRG_ROUTE_RULE_READ, DRG_ROUTE_TABLE_READ]
    use: [DRG_ROUTE_TABLE_ATTACH]
    manage:
      [
        DRG_ROUTE_RULE_UPDATE,
        DRG_ROUTE_TABLE_CREATE,
        DRG_ROUTE_TABLE_DELETE,
        DRG_ROUTE_TABLE_UPDATE,
      ]
  floating-ips: unlisted
  instance-agent-command-execution-family: unlisted
  instance-agent-commands:
    inspect: [INSTANCE_AGENT_COMMAND_INSPECT]
    read: [INSTANCE_AGENT_COMMAND_EXECUTION_INSPECT, INSTANCE_AGENT_COMMAND_READ]
    use: [INSTANCE_AGENT_COMMAND_CREATE, INSTANCE_AGENT_COMMAND_DELETE]
  instance-agent-plugins:
    inspect: [INSTANCE_AGENT_PLUGIN_INSPECT]
    read: [INSTANCE_AGENT_PLUGIN_READ]
  instance-configurations:
    inspect: [INSTANCE_CONFIGURATION_INSPECT]
    read: [INSTANCE_CONFIGURATION_READ]
    manage:
      [
        INSTANCE_CONFIGURATION_CREATE,
        INSTANCE_CONFIGURATION_DELETE,
        INSTANCE_CONFIGURATION_LAUNCH,
        INSTANCE_CONFIGURATION_MOVE,
        INSTANCE_CONFIGURATION_UPDATE,
      ]
  instance-console-connection:
    inspect: [INSTANCE_CONSOLE_CONNECTION_INSPECT]
    read: [INSTANCE_CONSOLE_CONNECTION_READ]
    manage: [INSTANCE_CONSOLE_CONNECTION_CREATE, INSTANCE_CONSOLE_CONNECTION_DELETE]
  instance-family:
    inspect: [VNIC_ATTACHMENT_READ, VNIC_READ, VOLUME_ATTACHMENT_INSPECT]
    read: [VOLUME_ATTACHMENT_READ]
    use: [VNIC_ATTACH, VNIC_DETACH, VOLUME_ATTACHMENT_UPDATE]
    manage: [VOLUME_ATTACHMENT_CREATE, VOLUME_ATTACHMENT_DELETE]
  instance-images:
    inspect: [INSTANCE_IMAGE_INSPECT]
    read: [INSTANCE_IMAGE_READ]
    use: [INSTANCE_IMAGE_UPDATE]
    manage: [INSTANCE_IMAGE_CREATE, INSTANCE_IMAGE_DELETE, INSTANCE_IMAGE_MOVE]
  instance-pools:
    inspect: [INSTANCE_POOL_INSPECT]
    read: [INSTANCE_POOL_READ]
    use: [INSTANCE_POOL_POWER_ACTIONS]
    manage:
      [
        INSTANCE_POOL_CREATE,
        INSTANCE_POOL_DELETE,
        INSTANCE_POOL_INSTANCE_ATTACH,
        INSTANCE_POOL_INSTANCE_DETACH,
        INSTANCE_POOL_MOVE,
        INSTANCE_POOL_UPDATE,
      ]
  instances:
    inspect: [INSTANCE_INSPECT]
    read: [INSTANCE_READ]
    use:
      [
        INSTANCE_ATTACH_VOLUME,
        INSTANCE_CREATE_IMAGE,
        INSTANCE_DETACH_VOLUME,
        INSTANCE_POWER_ACTIONS,
        INSTANCE_UPDATE,
      ]
    manage:
      [
        INSTANCE_ATTACH_SECONDARY_VNIC,
        INSTANCE_CREATE,
        INSTANCE_DELETE,
        INSTANCE_DETACH_SECONDARY_VNIC,
        INSTANCE_MOVE,
      ]
  internet-gateways:
    inspect: [INTERNET_GATEWAY_READ]
    manage:
      [
        INTERNET_GATEWAY_ATTACH,
        INTERNET_GATEWAY_CREATE,
        INTERNET_GATEWAY_DELETE,
        INTERNET_GATEWAY_DETACH,
        INTERNET_GATEWAY_MOVE,
        INTERNET_GATEWAY_UPDATE,
      ]
  ipam:
    inspect: [IPAM_READ]
  ipsec-connections:
    inspect: [IPSEC_CONNECTION_READ]
    read: [IPSEC_CONNECTION_DEVICE_CONFIG_READ]
    manage:
      [
        IPSEC_CONNECTION_CREATE,
        IPSEC_CONNECTION_DELETE,
        IPSEC_CONNECTION_DEVICE_CONFIG_UPDATE,
        IPSEC_CONNECTION_UPDATE,
      ]
  ipv6s:
    read: [IPV6_READ]
    manage: [IPV6_CREATE, IPV6_DELETE, IPV6_UPDATE]
  local-peering-from:
    inspect: [LOCAL_PEERING_GATEWAY_READ]
    manage: [LOCAL_PEERING_GATEWAY_CONNECT_FROM]
  local-peering-gateways:
    inspect: [LOCAL_PEERING_GATEWAY_READ]
    manage:
      [
        LOCAL_PEERING_GATEWAY_ATTACH,
        LOCAL_PEERING_GATEWAY_CREATE,
        LOCAL_PEERING_GATEWAY_DELETE,
        LOCAL_PEERING_GATEWAY_DETACH,
        LOCAL_PEERING_GATEWAY_MOVE,
        LOCAL_PEERING_GATEWAY_UPDATE,
      ]
  local-peering-to:
    inspect: [LOCAL_PEERING_GATEWAY_READ]
    manage: [LOCAL_PEERING_GATEWAY_CONNECT_TO]
  nat-gateways:
    read: [NAT_GATEWAY_READ]
    use: [NAT_GATEWAY_ATTACH, NAT_GATEWAY_DETACH]
    manage: [NAT_GATEWAY_CREATE, NAT_GATEWAY_DELETE, NAT_GATEWAY_MOVE, NAT_GATEWAY_UPDATE]
  network-security-groups:
    inspect: [NETWORK_SECURITY_GROUP_INSPECT]
    read: [NETWORK_SECURITY_GROUP_READ]
    use:
      [
        NETWORK_SECURITY_GROUP_LIST_MEMBERS,
        NETWORK_SECURITY_GROUP_LIST_SECURITY_RULES,
        NETWORK_SECURITY_GROUP_UPDATE_MEMBERS,
      ]
    manage:
      [
        NETWORK_SECURITY_GROUP_CREATE,
        NETWORK_SECURITY_GROUP_DELETE,
        NETWORK_SECURITY_GROUP_MOVE,
        NETWORK_SECURITY_GROUP_UPDATE,
        NETWORK_SECURITY_GROUP_UPDATE_SECURITY_RULES,
      ]
  private-ips:
    inspect: [PRIVATE_IP_READ]
    use:
      [
        PRIVATE_IP_ASSIGN,
        PRIVATE_IP_ASSIGN_PUBLIC_IP,
        PRIVATE_IP_CREATE,
        PRIVATE_IP_DELETE,
        PRIVATE_IP_UNASSIGN,
        PRIVATE_IP_UNASSIGN_PUBLIC_IP,
        PRIVATE_IP_UPDATE,
      ]
    manage: [PRIVATE_IP_ROUTE_TABLE_ATTACH, PRIVATE_IP_ROUTE_TABLE_DETACH]
  public-ips:
    read: [PUBLIC_IP_READ]
    use: [PUBLIC_IP_ASSIGN_PRIVATE_IP, PUBLIC_IP_UNASSIGN_PRIVATE_IP]
    manage: [PUBLIC_IP_CREATE, PUBLIC_IP_DELETE, PUBLIC_IP_UPDATE]
  publicippool:
    inspect: [PUBLIC_IP_POOL_INSPECT]
    read: [PUBLIC_IP_POOL_READ]
    use: [PUBLIC_IP_POOL_CREATE_PUBLIC_IP_FROM]
    manage:
      [
        PUBLIC_IP_POOL_ADD_CAPACITY,
        PUBLIC_IP_POOL_CREATE,
        PUBLIC_IP_POOL_DELETE,
        PUBLIC_IP_POOL_MOVE,
        PUBLIC_IP_POOL_REMOVE_CAPACITY,
        PUBLIC_IP_POOL_UPDATE,
      ]
  remote-peering-connections:
    inspect: [REMOTE_PEERING_CONNECTION_READ]
    manage:
      [
        REMOTE_PEERING_CONNECTION_CREATE,
        REMOTE_PEERING_CONNECTION_DELETE,
        REMOTE_PEERING_CONNECTION_RESOURCE_MOVE,
        REMOTE_PEERING_CONNECTION_UPDATE,
      ]
  remote-peering-from:
    inspect: [REMOTE_PEERING_CONNECTION_READ]
    manage: [REMOTE_PEERING_CONNECTION_CONNECT_FROM]
  remote-peering-to:
    inspect: [REMOTE_PEERING_CONNECTION_READ]
    manage: [REMOTE_PEERING_CONNECTION_CONNECT_TO]
  route-tables:
    inspect: [ROUTE_TABLE_READ]
    manage:
      [
        ROUTE_TABLE_ATTACH,
        ROUTE_TABLE_CREATE,
        ROUTE_TABLE_DELETE,
        ROUTE_TABLE_DETACH,
        ROUTE_TABLE_MOVE,
        ROUTE_TABLE_UPDATE,
      ]
  security-lists:
    inspect: [SECURITY_LIST_READ]
    manage:
      [
        SECURITY_LIST_ATTACH,
        SECURITY_LIST_CREATE,
        SECURITY_LIST_DELETE,
        SECURITY_LIST_DETACH,
        SECURITY_LIST_MOVE,
        SECURITY_LIST_UPDATE,
      ]
  service-gateways:
    inspect: [SERVICE_GATEWAY_READ]
    use: [SERVICE_GATEWAY_ATTACH, SERVICE_GATEWAY_DETACH]
    manage:
      [
        SERVICE_GATEWAY_ADD_SERVICE,
        SERVICE_GATEWAY_CREATE,
        SERVICE_GATEWAY_DELETE,
        SERVICE_GATEWAY_DELETE_SERVICE,
        SERVICE_GATEWAY_MOVE,
        SERVICE_GATEWAY_UPDATE,
      ]
  subnets:
    inspect: [SUBNET_READ]
    use: [SUBNET_ATTACH, SUBNET_DETACH]
    manage: [SUBNET_CREATE, SUBNET_DELETE, SUBNET_MOVE, SUBNET_UPDATE]
  vcns:
    inspect: [VCN_READ]
    manage: [VCN_ATTACH, VCN_CREATE, VCN_DELETE, VCN_DETACH, VCN_MOVE, VCN_UPDATE]
  virtual-circuits:
    inspect: [VIRTUAL_CIRCUIT_READ]
    use: [VIRTUAL_CIRCUIT_UPDATE]
    manage: [VIRTUAL_CIRCUIT_CREATE, VIRTUAL_CIRCUIT_DELETE, VIRTUAL_CIRCUIT_RESOURCE_MOVE]
  vlans:
    inspect: [VLAN_READ]
    manage:
      [
        VLAN_ASSOCIATE_NETWORK_SECURITY_GROUP,
        VLAN_CREATE,
        VLAN_DELETE,
        VLAN_DISASSOCIATE_NETWORK_SECURITY_GROUP,
        VLAN_MOVE,
      ]
  vnic-attachments:
    inspect: [VNIC_ATTACHMENT_READ]
  vnics:
    inspect: [VNIC_READ]
    use:
      [
        VNIC_ASSOCIATE_NETWORK_SECURITY_GROUP,
        VNIC_ATTACH,
        VNIC_CREATE,
        VNIC_DELETE,
        VNIC_DETACH,
        VNIC_DISASSOCIATE_NETWORK_SECURITY_GROUP,
        VNIC_UPDATE,
      ]
  volume-attachments:
    inspect: [VOLUME_ATTACHMENT_INSPECT]
    read: [VOLUME_ATTACHMENT_READ]
    use: [VOLUME_ATTACHMENT_UPDATE]
    manage: [VOLUME_ATTACHMENT_CREATE, VOLUME_ATTACHMENT_DELETE]
  volume-backups:
    inspect: [VOLUME_BACKUP_INSPECT]
    read: [VOLUME_BACKUP_READ]
    use: [VOLUME_BACKUP_COPY, VOLUME_BACKUP_UPDATE]
    manage: [VOLUME_BACKUP_CREATE, VOLUME_BACKUP_DELETE, VOLUME_BACKUP_MOVE]
  volume-group-backups:
    inspect: [VOLUME_GROUP_BACKUP_INSPECT]
    manage:
      [
        VOLUME_GROUP_BACKUP_CREATE,
        VOLUME_GROUP_BACKUP_DELETE,
        VOLUME_GROUP_BACKUP_MOVE,
        VOLUME_GROUP_BACKUP_UPDATE,
      ]
  volume-groups:
    inspect: [VOLUME_GROUP_INSPECT]
    manage: [VOLUME_GROUP_CREATE, VOLUME_GROUP_DELETE, VOLUME_GROUP_MOVE, VOLUME_GROUP_UPDATE]
  volumes:
    inspect: [VOLUME_INSPECT]
    use: [VOLUME_UPDATE, VOLUME_WRITE]
    manage: [VOLUME_CREATE, VOLUME_DELETE, VOLUME_MOVE]
  vtaps:
    inspect: [VTAP_LIST]
    read: [VTAP_READ]
    use: [VTAP_UPDATE]
    manage: [VTAP_CREATE, VTAP_DELETE, VTAP_MOVE]
  work-requests:
    inspect: [WORKREQUEST_INSPECT]

operations:
  AddDrgRouteDistributionStatements: DRG_ROUTE_DISTRIBUTION_STATEMENT_UPDATE
  AddDrgRouteRules: DRG_ROUTE_RULE_UPDATE
  AddNetworkSecurityGroupSecurityRules: NETWORK_SECURITY_GROUP_UPDATE_SECURITY_RULES
  AddVcnCidr: VCN_UPDATE
  AttachInstancePoolInstance: INSTANCE_POOL_INSTANCE_ATTACH
  AttachServiceId: SERVICE_GATEWAY_ADD_SERVICE
  AttachVnic: INSTANCE_ATTACH_SECONDARY_VNIC & SUBNET_ATTACH & VNIC_ATTACH & VNIC_CREATE
  AttachVolume: INSTANCE_ATTACH_VOLUME & VOLUME_ATTACHMENT_CREATE & VOLUME_WRITE
  CancelInstanceAgentCommand: INSTANCE_AGENT_COMMAND_DELETE
  CaptureConsoleHistory: CONSOLE_HISTORY_CREATE & INSTANCE_IMAGE_READ & INSTANCE_READ
  ChangeAutoScalingConfigurationCompartment: AUTO_SCALING_CONFIGURATION_MOVE
  ChangeBootVolumeBackupCompartment: BOOT_VOLUME_BACKUP_MOVE
  ChangeBootVolumeCompartment: BOOT_VOLUME_MOVE
  ChangeCaptureFilterCompartment: CAPTURE_FILTER_MOVE
  ChangeClusterNetworkCompartment: CLUSTER_NETWORK_MOVE
  ChangeComputeCapacityReservationCompartment: CAPACITY_RESERVATION_MOVE
  ChangeComputeClusterCompartment: COMPUTE_CLUSTER_MOVE
  ChangeComputeImageCapabilitySchemaCompartment: COMPUTE_IMAGE_CAPABILITY_SCHEMA_MOVE
  ChangeCpeCompartment: CPE_RESOURCE_MOVE
  ChangeCrossConnectCompartment: CROSS_CONNECT_RESOURCE_MOVE
  ChangeCrossConnectGroupCompartment: CROSS_CONNECT_GROUP_RESOURCE_MOVE
  ChangeDedicatedVmHostCompartment: DEDICATED_VM_HOST_MOVE
  ChangeDhcpOptionsCompartment: DHCP_MOVE
  ChangeDrgCompartment: DRG_MOVE
  ChangeImageCompartment: INSTANCE_IMAGE_MOVE
  ChangeInstanceCompartment: INSTANCE_MOVE
  ChangeInstanceConfigurationCompartment: INSTANCE_CONFIGURATION_MOVE
  ChangeInstancePoolCompartment: INSTANCE_POOL_MOVE
  ChangeInternetGatewayCompartment: INTERNET_GATEWAY_MOVE
  ChangeLocalPeeringGatewayCompartment: LOCAL_PEERING_GATEWAY_MOVE
  ChangeNatGatewayCompartment: NAT_GATEWAY_MOVE
  ChangeNetworkSecurityGroupCompartment: NETWORK_SECURITY_GROUP_MOVE
  ChangePublicIpCompartment: PUBLIC_IP_MOVE
  ChangeRemotePeeringConnectionCompartment: REMOTE_PEERING_CONNECTION_RESOURCE_MOVE
  ChangeRouteTableCompartment: ROUTE_TABLE_MOVE
  ChangeSecurityListCompartment: SECURITY_LIST_MOVE
  ChangeServiceGatewayCompartment: SERVICE_GATEWAY_MOVE
  ChangeSubnetCompartment: SUBNET_MOVE
  ChangeVcnCompartment: VCN_MOVE
  ChangeVirtualCircuitCompartment: VIRTUAL_CIRCUIT_RESOURCE_MOVE
  ChangeVlanCompartment: VLAN_MOVE
  ChangeVolumeBackupCompartment: VOLUME_BACKUP_MOVE
  ChangeVolumeCompartment: VOLUME_MOVE
  ChangeVolumeGroupBackupCompartment: BOOT_VOLUME_BACKUP_MOVE & VOLUME_GROUP_BACKUP_MOVE | VOLUME_BACKUP_MOVE & VOLUME_GROUP_BACKUP_MOVE
  ChangeVolumeGroupCompartment: BOOT_VOLUME_MOVE & VOLUME_GROUP_MOVE | VOLUME_GROUP_MOVE & VOLUME_MOVE
  ChangeVtapCompartment: VTAP_MOVE
  ConnectLocalPeeringGateway: LOCAL_PEERING_GATEWAY_CONNECT_FROM & LOCAL_PEERING_GATEWAY_CONNECT_TO
  ConnectRemotePeeringConnections: REMOTE_PEERING_CONNECTION_CONNECT_FROM & REMOTE_PEERING_CONNECTION_CONNECT_TO
  CreateAutoScalingConfiguration: AUTO_SCALING_CONFIGURATION_CREATE & INSTANCE_POOL_UPDATE
  CreateAutoScalingPolicy: AUTO_SCALING_CONFIGURATION_CREATE & INSTANCE_POOL_UPDATE
  CreateBootVolumeBackup: BOOT_VOLUME_BACKUP_CREATE & VOLUME_WRITE
  CreateCaptureFilter: CAPTURE_FILTER_CREATE & VCN_ATTACH
  CreateClusterNetwork: CLUSTER_NETWORK_CREATE & INSTANCE_POOL_CREATE
  CreateComputeCapacityReport: COMPUTE_CAPACITY_REPORT_CREATE
  CreateComputeCapacityReservation: CAPACITY_RESERVATION_CREATE
  CreateComputeCluster: COMPUTE_CLUSTER_CREATE
  CreateComputeImageCapabilitySchema: COMPUTE_IMAGE_CAPABILITY_SCHEMA_CREATE
  CreateCpe: CPE_CREATE
  CreateCrossConnect: CROSS_CONNECT_CREATE
  CreateCrossConnectGroup: CROSS_CONNECT_GROUP_CREATE
  CreateDedicatedVmHost: DEDICATED_VM_HOST_CREATE
  CreateDhcpOptions: DHCP_CREATE & VCN_ATTACH
  CreateDrg: DRG_CREATE
  CreateDrgAttachment: DRG_ATTACH & VCN_ATTACH
  CreateDrgRouteDistribution: DRG_ROUTE_DISTRIBUTION_CREATE
  CreateDrgRouteTable: DRG_ROUTE_TABLE_CREATE
  CreateIPSecConnection: CPE_ATTACH & DRG_ATTACH & IPSEC_CONNECTION_CREATE
  CreateImage: INSTANCE_CREATE_IMAGE & INSTANCE_IMAGE_CREATE
  CreateInstanceAgentCommand: INSTANCE_AGENT_COMMAND_CREATE
  CreateInstanceConsoleConnection: INSTANCE_CONSOLE_CONNECTION_CREATE & INSTANCE_READ
  CreateInstancePool: IMAGE_READ & INSTANCE_CREATE & INSTANCE_POOL_CREATE & SUBNET_ATTACH & VNIC_CREATE
  CreateInternetGateway: INTERNET_GATEWAY_CREATE & VCN_ATTACH
  CreateIpv6: IPV6_CREATE & SUBNET_ATTACH & VNIC_ASSIGN
  CreateLocalPeeringGateway: LOCAL_PEERING_GATEWAY_CREATE & VCN_ATTACH
  CreateNatGateway: NAT_GATEWAY_CREATE & VCN_ATTACH & VCN_READ
  CreateNetworkSecurityGroup: NETWORK_SECURITY_GROUP_CREATE & VCN_ATTACH
  CreatePrivateIp: PRIVATE_IP_ASSIGN & PRIVATE_IP_CREATE & SUBNET_ATTACH & VNIC_ASSIGN
  CreatePublicIp: PRIVATE_IP_ASSIGN_PUBLIC_IP | PRIVATE_IP_ASSIGN_PUBLIC_IP & PUBLIC_IP_ASSIGN_PRIVATE_IP & PUBLIC_IP_CREATE
  CreateRemotePeeringConnection: DRG_ATTACH & REMOTE_PEERING_CONNECTION_CREATE
  CreateRouteTable: ROUTE_TABLE_CREATE & VCN_ATTACH
  CreateSecurityList: SECURITY_LIST_CREATE & VCN_ATTACH
  CreateServiceGateway: SERVICE_GATEWAY_CREATE & VCN_ATTACH & VCN_READ
  CreateSubnet: DHCP_ATTACH & ROUTE_TABLE_ATTACH & SECURITY_LIST_ATTACH & SUBNET_CREATE & VCN_ATTACH
  CreateVcn: VCN_CREATE
  CreateVirtualCircuit: DRG_ATTACH & VIRTUAL_CIRCUIT_CREATE
  CreateVlan: ROUTE_TABLE_ATTACH & SECURITY_LIST_ATTACH & VCN_ATTACH & VLAN_ASSOCIATE_NETWORK_SECURITY_GROUP & VLAN_CREATE
  CreateVolume: VOLUME_CREATE
  CreateVolumeBackup: VOLUME_BACKUP_CREATE & VOLUME_WRITE
  CreateVolumeBackupPolicy: BACKUP_POLICIES_CREATE
  CreateVolumeBackupPolicyAssignment: BACKUP_POLICY_ASSIGNMENT_CREATE
  CreateVolumeGroup: BOOT_VOLUME_BACKUP_READ & VOLUME_CREATE & VOLUME_GROUP_BACKUP_INSPECT & VOLUME_GROUP_CREATE & VOLUME_WRITE | VOLUME_BACKUP_READ & VOLUME_CREATE & VOLUME_GROUP_BACKUP_INSPECT & VOLUME_GROUP_CREATE & VOLUME_WRITE | VOLUME_CREATE & VOLUME_GROUP_CREATE & VOLUME_GROUP_INSPECT & VOLUME_WRITE | VOLUME_GROUP_CREATE & VOLUME_INSPECT
  CreateVolumeGroupBackup: BOOT_VOLUME_BACKUP_CREATE & VOLUME_GROUP_BACKUP_CREATE & VOLUME_GROUP_INSPECT & VOLUME_WRITE | VOLUME_BACKUP_CREATE & VOLUME_GROUP_BACKUP_CREATE & VOLUME_GROUP_INSPECT & VOLUME_WRITE
  DeleteAutoScalingConfiguration: AUTO_SCALING_CONFIGURATION_DELETE & INSTANCE_POOL_UPDATE
  DeleteAutoScalingPolicy: AUTO_SCALING_CONFIGURATION_DELETE & INSTANCE_POOL_UPDATE
  DeleteBootVolume: VOLUME_DELETE
  DeleteBootVolumeBackup: BOOT_VOLUME_BACKUP_DELETE & VOLUME_INSPECT
  DeleteCaptureFilter: CAPTURE_FILTER_DELETE & VCN_DETACH
  DeleteComputeCapacityReservation: CAPACITY_RESERVATION_DELETE
  DeleteComputeCluster: COMPUTE_CLUSTER_DELETE
  DeleteComputeImageCapabilitySchema: COMPUTE_IMAGE_CAPABILITY_SCHEMA_DELETE
  DeleteConsoleHistory: CONSOLE_HISTORY_DELETE
  DeleteCpe: CPE_DELETE
  DeleteCrossConnect: CROSS_CONNECT_DELETE
  DeleteCrossConnectGroup: CROSS_CONNECT_GROUP_DELETE
  DeleteDedicatedVmHost: DEDICATED_VM_HOST_DELETE
  DeleteDhcpOptions: DHCP_DELETE & VCN_DETACH
  DeleteDrg: DRG_DELETE
  DeleteDrgAttachment: DRG_DETACH | VCN_DETACH
  DeleteDrgRouteDistribution: DRG_ROUTE_DISTRIBUTION_DELETE
  DeleteDrgRouteTable: DRG_ROUTE_TABLE_DELETE
  DeleteIPSecConnection: CPE_DETACH & DRG_DETACH & IPSEC_CONNECTION_DELETE
  DeleteImage: INSTANCE_IMAGE_DELETE
  DeleteInstanceConfiguration: INSTANCE_CONFIGURATION_DELETE
  DeleteInstanceConsoleConnection: INSTANCE_CONSOLE_CONNECTION_DELETE
  DeleteInternetGateway: INTERNET_GATEWAY_DELETE & VCN_DETACH
  DeleteIpv6: IPV6_DELETE & SUBNET_DETACH & VNIC_UNASSIGN
  DeleteLocalPeeringGateway: LOCAL_PEERING_GATEWAY_DELETE & VCN_DETACH
  DeleteNatGateway: NAT_GATEWAY_DELETE & VCN_DETACH & VCN_READ
  DeleteNetworkSecurityGroup: NETWORK_SECURITY_GROUP_DELETE & VCN_DETACH
  DeletePrivateIp: PRIVATE_IP_DELETE & PRIVATE_IP_UNASSIGN & SUBNET_DETACH & VNIC_UNASSIGN
  DeletePublicIp: PRIVATE_IP_UNASSIGN_PUBLIC_IP | PRIVATE_IP_UNASSIGN_PUBLIC_IP & PUBLIC_IP_DELETE & PUBLIC_IP_UNASSIGN_PRIVATE_IP
  DeleteRemotePeeringConnection: DRG_DETACH & REMOTE_PEERING_CONNECTION_DELETE
  DeleteRouteTable: ROUTE_TABLE_DELETE & VCN_DETACH
  DeleteSecurityList: SECURITY_LIST_DELETE & VCN_DETACH
  DeleteServiceGateway: SERVICE_GATEWAY_DELETE & VCN_DETACH & VCN_READ
  DeleteSubnet: DHCP_DETACH & ROUTE_TABLE_DETACH & SECURITY_LIST_DETACH & SUBNET_DELETE & VCN_DETACH
  DeleteVcn: VCN_DELETE
  DeleteVirtualCircuit: DRG_DETACH & VIRTUAL_CIRCUIT_DELETE
  DeleteVlan: ROUTE_TABLE_DETACH & SECURITY_LIST_DETACH & VCN_DETACH & VLAN_DELETE & VLAN_DISASSOCIATE_NETWORK_SECURITY_GROUP
  DeleteVolume: VOLUME_DELETE
  DeleteVolumeBackup: VOLUME_BACKUP_DELETE & VOLUME_INSPECT
  DeleteVolumeBackupPolicy: BACKUP_POLICIES_DELETE
  DeleteVolumeBackupPolicyAssignment: BACKUP_POLICY_ASSIGNMENT_DELETE
  DeleteVolumeGroup: VOLUME_GROUP_DELETE
  DeleteVolumeGroupBackup: BOOT_VOLUME_BACKUP_DELETE & VOLUME_GROUP_BACKUP_DELETE | VOLUME_BACKUP_DELETE & VOLUME_GROUP_BACKUP_DELETE
  DetachInstancePoolInstance: INSTANCE_POOL_INSTANCE_DETACH
  DetachServiceId: SERVICE_GATEWAY_DELETE_SERVICE
  DetachVnic: INSTANCE_DETACH_SECONDARY_VNIC & SUBNET_DETACH & VNIC_DELETE & VNIC_DETACH
  DetachVolume: INSTANCE_DETACH_VOLUME & VOLUME_ATTACHMENT_DELETE & VOLUME_WRITE
  GetAllDrgAttachments: DRG_READ
  GetAutoScalingConfiguration: AUTO_SCALING_CONFIGURATION_READ
  GetAutoScalingPolicy: AUTO_SCALING_CONFIGURATION_READ
  GetBootVolume: VOLUME_INSPECT
  GetBootVolumeBackup: BOOT_VOLUME_BACKUP_INSPECT & VOLUME_INSPECT
  GetCaptureFilter: CAPTURE_FILTER_READ
  GetClusterNetwork: CLUSTER_NETWORK_READ & INSTANCE_POOL_READ
  GetComputeCapacityReservation: CAPACITY_RESERVATION_READ
  GetComputeCluster: COMPUTE_CLUSTER_READ
  GetComputeGlobalImageCapabilitySchema: COMPUTE_GLOBAL_IMAGE_CAPABILITY_SCHEMA_READ
  GetComputeGlobalImageCapabilitySchemaVersion: COMPUTE_GLOBAL_IMAGE_CAPABILITY_SCHEMA_READ
  GetComputeImageCapabilitySchema: COMPUTE_IMAGE_CAPABILITY_SCHEMA_READ
  GetConsoleHistory: CONSOLE_HISTORY_READ & INSTANCE_INSPECT
  GetCpe: CPE_READ
  GetCpeDeviceTemplateContent: IPSEC_CONNECTION_READ
  GetCrossConnect: CROSS_CONNECT_READ
  GetCrossConnectGroup: CROSS_CONNECT_GROUP_READ
  GetDedicatedVmHost: DEDICATED_VM_HOST_READ
  GetDhcpOptions: DHCP_READ
  GetDrg: DRG_READ
  GetDrgAttachment: DRG_ATTACHMENT_READ
  GetDrgRouteDistribution: DRG_ROUTE_DISTRIBUTION_READ
  GetDrgRouteTable: DRG_ROUTE_TABLE_READ
  GetIPSecConnection: IPSEC_CONNECTION_READ
  GetIPSecConnectionDeviceConfig: IPSEC_CONNECTION_DEVICE_CONFIG_READ
  GetIPSecConnectionDeviceStatus: IPSEC_CONNECTION_READ
  GetIPSecConnectionTunnel: IPSEC_CONNECTION_READ
  GetIPSecConnectionTunnelSharedSecret: IPSEC_CONNECTION_DEVICE_CONFIG_READ
  GetImage: INSTANCE_IMAGE_INSPECT
  GetInstance: INSTANCE_READ
  GetInstanceAgentCommand: INSTANCE_AGENT_COMMAND_READ
  GetInstanceAgentCommandExecution: INSTANCE_AGENT_COMMAND_EXECUTION_INSPECT
  GetInstanceAgentPlugin: INSTANCE_AGENT_PLUGIN_READ
  GetInstanceConfiguration: INSTANCE_CONFIGURATION_READ
  GetInstanceConsoleConnection: INSTANCE_CONSOLE_CONNECTION_READ & INSTANCE_READ
  GetInstanceMaintenanceEvent: INSTANCE_MAINTENANCE_EVENT_READ
  GetInstanceMaintenanceReboot: INSTANCE_READ
  GetInstancePool: INSTANCE_POOL_READ
  GetInternetGateway: INTERNET_GATEWAY_READ
  GetIpsecCpeDeviceTemplateContent: IPSEC_CONNECTION_READ
  GetIpv6: IPV6_READ
  GetLocalPeeringGateway: LOCAL_PEERING_GATEWAY_READ
  GetNatGateway: NAT_GATEWAY_READ
  GetNetworkSecurityGroup: NETWORK_SECURITY_GROUP_READ
  GetPrivateIp: PRIVATE_IP_READ
  GetPublicIp: PRIVATE_IP_READ | PUBLIC_IP_READ
  GetPublicIpByIpAddress: PRIVATE_IP_READ | PUBLIC_IP_READ
  GetPublicIpByPrivateIpId: PRIVATE_IP_READ | PUBLIC_IP_READ
  GetRemotePeeringConnection: REMOTE_PEERING_CONNECTION_READ
  GetRouteTable: ROUTE_TABLE_READ
  GetSecurityList: SECURITY_LIST_READ
  GetServiceGateway: SERVICE_GATEWAY_READ
  GetSubnet: SUBNET_READ
  GetSubnetCidrUtilization: IPAM_READ
  GetSubnetIpInventory: IPAM_READ
  GetTunnelCpeDeviceConfig: IPSEC_CONNECTION_READ
  GetTunnelCpeDeviceTemplateContent: IPSEC_CONNECTION_READ
  GetVcn: VCN_READ
  GetVcnOverlap: IPAM_READ
  GetVirtualCircuit: VIRTUAL_CIRCUIT_READ
  GetVlan: VLAN_READ
  GetVnic: VNIC_READ
  GetVnicAttachment: VNIC_ATTACHMENT_READ
  GetVolume: VOLUME_INSPECT
  GetVolumeAttachment: INSTANCE_INSPECT & VOLUME_ATTACHMENT_INSPECT
  GetVolumeBackup: VOLUME_BACKUP_INSPECT & VOLUME_INSPECT
  GetVolumeBackupPolicy: BACKUP_POLICIES_INSPECT
  GetVolumeBackupPolicyAssetAssignment: BACKUP_POLICY_ASSIGNMENT_INSPECT & VOLUME_INSPECT
  GetVolumeBackupPolicyAssignment: BACKUP_POLICY_ASSIGNMENT_INSPECT
  GetVolumeGroup: VOLUME_GROUP_INSPECT
  GetVolumeGroupBackup: VOLUME_GROUP_BACKUP_INSPECT
  GetVtap: VTAP_READ
  InstanceAction: INSTANCE_POWER_ACTIONS
  LaunchInstance: INSTANCE_CREATE & INSTANCE_IMAGE_READ & SUBNET_ATTACH & VNIC_ATTACH & VNIC_CREATE
  LaunchInstanceConfiguration: INSTANCE_CONFIGURATION_LAUNCH
  ListAttachmentsToDrg: DRG_READ
  ListAutoScalingConfigurations: AUTO_SCALING_CONFIGURATION_INSPECT
  ListAutoScalingPolicies: AUTO_SCALING_CONFIGURATION_READ
  ListBootVolumeBackups: BOOT_VOLUME_BACKUP_INSPECT & VOLUME_INSPECT
  ListBootVolumes: VOLUME_INSPECT
  ListCaptureFilters: CAPTURE_FILTER_LIST
  ListClusterNetworkInstances: CLUSTER_NETWORK_READ & INSTANCE_POOL_READ
  ListClusterNetworks: CLUSTER_NETWORK_INSPECT & INSTANCE_POOL_INSPECT
  ListComputeCapacityReservationInstanceShapes: CAPACITY_RESERVATION_INSPECT
  ListComputeCapacityReservationInstances: CAPACITY_RESERVATION_READ
  ListComputeCapacityReservations: CAPACITY_RESERVATION_INSPECT
  ListComputeClusters: COMPUTE_CLUSTER_INSPECT
  ListComputeGlobalImageCapabilitySchemaVersions: COMPUTE_GLOBAL_IMAGE_CAPABILITY_SCHEMA_INSPECT
  ListComputeGlobalImageCapabilitySchemas: COMPUTE_GLOBAL_IMAGE_CAPABILITY_SCHEMA_INSPECT
  ListComputeImageCapabilitySchemas: COMPUTE_IMAGE_CAPABILITY_SCHEMA_INSPECT
  ListConsoleHistories: CONSOLE_HISTORY_READ & INSTANCE_INSPECT
  ListCpes: CPE_READ
  ListCrossConnectGroups: CROSS_CONNECT_GROUP_READ
  ListCrossConnects: CROSS_CONNECT_READ
  ListDedicatedVmHostInstanceShapes: nothing
  ListDedicatedVmHostInstances: DEDICATED_VM_HOST_READ
  ListDedicatedVmHostShapes: nothing
  ListDedicatedVmHosts: DEDICATED_VM_HOST_INSPECT
  ListDhcpOptions: DHCP_READ
  ListDrgAttachments: DRG_ATTACHMENT_READ
  ListDrgRouteDistributionStatements: DRG_ROUTE_DISTRIBUTION_STATEMENT_READ
  ListDrgRouteDistributions: DRG_ROUTE_DISTRIBUTION_READ
  ListDrgRouteRules: DRG_ROUTE_RULE_READ
  ListDrgRouteTables: DRG_ROUTE_TABLE_READ
  ListDrgs: DRG_READ
  ListIPSecConnectionTunnels: IPSEC_CONNECTION_READ
  ListIPSecConnections: IPSEC_CONNECTION_READ
  ListImages: INSTANCE_IMAGE_INSPECT
  ListInstanceAgentCommandExecutions: INSTANCE_AGENT_COMMAND_EXECUTION_INSPECT
  ListInstanceAgentCommands: INSTANCE_AGENT_COMMAND_INSPECT
  ListInstanceAgentPlugins: INSTANCE_AGENT_PLUGIN_INSPECT
  ListInstanceConfigurations: INSTANCE_CONFIGURATION_INSPECT
  ListInstanceConsoleConnections: INSTANCE_CONSOLE_CONNECTION_INSPECT & INSTANCE_INSPECT & INSTANCE_READ
  ListInstanceDevices: INSTANCE_READ
  ListInstanceMaintenanceEvent: INSTANCE_MAINTENANCE_EVENT_INSPECT
  ListInstancePoolInstances: INSTANCE_POOL_READ
  ListInstancePools: INSTANCE_POOL_INSPECT
  ListInstanceagentAvailablePlugins: INSTANCE_AGENT_PLUGIN_INSPECT
  ListInstances: INSTANCE_READ
  ListInternetGateways: INTERNET_GATEWAY_READ
  ListIpInventory: IPAM_READ
  ListIpv6s: IPV6_READ
  ListLocalPeeringGateways: LOCAL_PEERING_GATEWAY_READ
  ListNatGateways: NAT_GATEWAY_READ
  ListNetworkSecurityGroupSecurityRules: NETWORK_SECURITY_GROUP_LIST_SECURITY_RULES
  ListNetworkSecurityGroups: NETWORK_SECURITY_GROUP_READ
  ListPrivateIps: PRIVATE_IP_READ
  ListPublicIps: PRIVATE_IP_READ | PUBLIC_IP_READ
  ListRemotePeeringConnections: REMOTE_PEERING_CONNECTION_READ
  ListRouteTables: ROUTE_TABLE_READ
  ListSecurityLists: SECURITY_LIST_READ
  ListServiceGateways: SERVICE_GATEWAY_READ
  ListShapes: INSTANCE_INSPECT
  ListSubnets: SUBNET_READ
  ListVcns: VCN_READ
  ListVirtualCircuits: VIRTUAL_CIRCUIT_READ
  ListVlans: VLAN_READ
  ListVnicAttachments: INSTANCE_INSPECT & VNIC_ATTACHMENT_READ
  ListVolumeAttachments: INSTANCE_INSPECT & VOLUME_ATTACHMENT_INSPECT & VOLUME_INSPECT
  ListVolumeBackupPolicies: BACKUP_POLICIES_INSPECT
  ListVolumeBackups: VOLUME_BACKUP_INSPECT & VOLUME_INSPECT
  ListVolumeGroupBackups: VOLUME_GROUP_BACKUP_INSPECT
  ListVolumeGroups: VOLUME_GROUP_INSPECT
  ListVolumes: VOLUME_INSPECT
  ListVtaps: VTAP_LIST
  ListWorkRequests: WORKREQUEST_INSPECT
  ModifyVcnCidr: VCN_UPDATE
  RemoveDrgRouteDistributionStatements: DRG_ROUTE_DISTRIBUTION_STATEMENT_UPDATE
  RemoveDrgRouteRules: DRG_ROUTE_RULE_UPDATE
  RemoveExportDrgRouteDistribution: DRG_ROUTE_DISTRIBUTION_ASSIGN
  RemoveImportDrgRouteDistribution: DRG_ROUTE_DISTRIBUTION_ASSIGN
  RemoveNetworkSecurityGroupSecurityRules: NETWORK_SECURITY_GROUP_UPDATE_SECURITY_RULES
  RemoveVcnCidr: VCN_UPDATE
  ResetInstancePool: INSTANCE_POOL_POWER_ACTIONS
  ShowConsoleHistoryData: CONSOLE_HISTORY_READ & INSTANCE_IMAGE_READ & INSTANCE_READ
  SoftresetInstancePool: INSTANCE_POOL_POWER_ACTIONS
  StartInstancePool: INSTANCE_POOL_POWER_ACTIONS
  StopInstancePool: INSTANCE_POOL_POWER_ACTIONS
  TerminateClusterNetwork: CLUSTER_NETWORK_DELETE & INSTANCE_POOL_DELETE
  TerminateInstance: INSTANCE_DELETE & SUBNET_DETACH & VNIC_DELETE
  TerminateInstancePool: INSTANCE_DELETE & INSTANCE_POOL_DELETE & SUBNET_DETACH & VNIC_DELETE & VOLUME_ATTACHMENT_DELETE & VOLUME_WRITE
  UpdateAutoScalingConfiguration: AUTO_SCALING_CONFIGURATION_UPDATE & INSTANCE_POOL_UPDATE
  UpdateAutoScalingPolicy: AUTO_SCALING_CONFIGURATION_UPDATE & INSTANCE_POOL_UPDATE
  UpdateBootVolume: VOLUME_UPDATE
  UpdateBootVolumeBackup: BOOT_VOLUME_BACKUP_UPDATE & VOLUME_INSPECT
  UpdateCaptureFilter: CAPTURE_FILTER_UPDATE
  UpdateClusterNetwork: CLUSTER_NETWORK_UPDATE
  UpdateComputeCapacityReservation: CAPACITY_RESERVATION_UPDATE
  UpdateComputeCluster: COMPUTE_CLUSTER_UPDATE
  UpdateComputeImageCapabilitySchema: COMPUTE_IMAGE_CAPABILITY_SCHEMA_UPDATE
  UpdateCpe: CPE_UPDATE
  UpdateCrossConnect: CROSS_CONNECT_UPDATE
  UpdateCrossConnectGroup: CROSS_CONNECT_GROUP_UPDATE
  UpdateDhcpOptions: DHCP_UPDATE
  UpdateDrg: DRG_UPDATE
  UpdateDrgAttachment: DRG_ATTACHMENT_UPDATE
  UpdateDrgRouteDistribution: DRG_ROUTE_DISTRIBUTION_UPDATE
  UpdateDrgRouteDistributionStatements: DRG_ROUTE_DISTRIBUTION_STATEMENT_UPDATE
  UpdateDrgRouteRules: DRG_ROUTE_RULE_UPDATE
  UpdateDrgRouteTable: DRG_ROUTE_TABLE_UPDATE
  UpdateIPSecConnectionTunnel: IPSEC_CONNECTION_UPDATE
  UpdateIPSecConnectionTunnelSharedSecret: IPSEC_CONNECTION_DEVICE_CONFIG_UPDATE
  UpdateImage: INSTANCE_IMAGE_UPDATE
  UpdateInstance: INSTANCE_UPDATE
  UpdateInstanceConfiguration: INSTANCE_CONFIGURATION_UPDATE
  UpdateInstanceConsoleConnection: INSTANCE_CONSOLE_CONNECTION_CREATE & INSTANCE_CONSOLE_CONNECTION_DELETE
  UpdateInstanceMaintenanceEvent: INSTANCE_MAINTENANCE_EVENT_UPDATE
  UpdateInstancePool: INSTANCE_POOL_UPDATE
  UpdateInternetGateway: INTERNET_GATEWAY_UPDATE
  UpdateIpSecConnection: IPSEC_CONNECTION_UPDATE
  UpdateIpv6: IPV6_UPDATE
  UpdateLocalPeeringGateway: LOCAL_PEERING_GATEWAY_UPDATE
  UpdateNatGateway: NAT_GATEWAY_UPDATE
  UpdateNetworkSecurityGroup: NETWORK_SECURITY_GROUP_UPDATE
  UpdateNetworkSecurityGroupSecurityRules: NETWORK_SECURITY_GROUP_UPDATE_SECURITY_RULES
  UpdatePrivateIp: PRIVATE_IP_UPDATE & VNIC_ASSIGN & VNIC_UNASSIGN
  UpdatePublicIP: PRIVATE_IP_ASSIGN_PUBLIC_IP & PRIVATE_IP_UNASSIGN_PUBLIC_IP & PUBLIC_IP_ASSIGN_PRIVATE_IP & PUBLIC_IP_UNASSIGN_PRIVATE_IP & PUBLIC_IP_UPDATE | PRIVATE_IP_UPDATE
  UpdateRemotePeeringConnection: REMOTE_PEERING_CONNECTION_UPDATE
  UpdateRouteTable: ROUTE_TABLE_UPDATE
  UpdateSecurityList: SECURITY_LIST_UPDATE
  UpdateServiceGateway: SERVICE_GATEWAY_UPDATE
  UpdateSubnet: SUBNET_UPDATE
  UpdateTunnelCpeDeviceConfig: IPSEC_CONNECTION_UPDATE
  UpdateVcn: VCN_UPDATE
  UpdateVirtualCircuit: DRG_ATTACH & DRG_DETACH & VIRTUAL_CIRCUIT_UPDATE
  UpdateVlan: VLAN_UPDATE
  UpdateVnic: VNIC_UPDATE
  UpdateVolume: VOLUME_UPDATE
  UpdateVolumeBackup: VOLUME_BACKUP_UPDATE & VOLUME_INSPECT
  UpdateVolumeGroup: VOLUME_GROUP_UPDATE & VOLUME_INSPECT
  UpdateVolumeGroupBackup: VOLUME_GROUP_BACKUP_UPDATE
  UpgradeDrg: DRG_UPDATE
