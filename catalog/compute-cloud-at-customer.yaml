sources:
  - url: https://docs.oracle.com/en-us/iaas/compute-cloud-at-customer/topics/iam/policy-reference.htm
    kind: oracle
    date: 2025-03-17

families:
  ccc-family: [ccc-infrastructure, ccc-upgrade-schedule]

resource_types:
  ccc-infrastructure:
    inspect: [CCC_INFRASTRUCTURE_INSPECT]
    read: [CCC_INFRASTRUCTURE_READ]
    use: [CCC_INFRASTRUCTURE_UPDATE]
    manage: [CCC_INFRASTRUCTURE_CREATE, CCC_INFRASTRUCTURE_DELETE, CCC_INFRASTRUCTURE_MOVE]
  ccc-upgrade-schedule:
    inspect: [CCC_UPGRADE_SCHEDULE_INSPECT]
    read: [CCC_UPGRADE_SCHEDULE_READ]
    use: [CCC_UPGRADE_SCHEDULE_UPDATE]
    manage: [CCC_UPGRADE_SCHEDULE_CREATE, CCC_UPGRADE_SCHEDULE_DELETE, CCC_UPGRADE_SCHEDULE_MOVE]

operations:
  ChangeCccInfrastructureCompartment: CCC_INFRASTRUCTURE_MOVE
  ChangeCccUpgradeScheduleCompartment: CCC_UPGRADE_SCHEDULE_MOVE
  CreateCccInfrastructure: CCC_INFRASTRUCTURE_CREATE & CLIENT_SUBNET_UPDATE
  CreateCccUpgradeSchedule: CCC_UPGRADE_SCHEDULE_CREATE
  DeleteCccInfrastructure: CCC_INFRASTRUCTURE_DELETE & CLIENT_SUBNET_UPDATE
  DeleteCccUpgradeSchedule: CCC_UPGRADE_SCHEDULE_DELETE
  GetCccInfrastructure: CCC_INFRASTRUCTURE_READ
  GetCccUpgradeSchedule: CCC_UPGRADE_SCHEDULE_READ
  ListCccInfrastructures: CCC_INFRASTRUCTURE_INSPECT
  ListCccUpgradeSchedules: CCC_UPGRADE_SCHEDULE_INSPECT
  UpdateCccInfrastructure: CCC_INFRASTRUCTURE_UPDATE
  UpdateCccUpgradeSchedule: CCC_UPGRADE_SCHEDULE_UPDATE
