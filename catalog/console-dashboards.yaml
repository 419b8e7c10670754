sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Dashboards/Reference/dashboardspolicyreference.htm
    kind: oracle
    date: 2026-09-05

resource_types:
  dashboard-groups:
    inspect: [DASHBOARD_GROUP_INSPECT]
    read: [DASHBOARD_GROUP_READ]
    use: [DASHBOARD_GROUP_UPDATE]
    manage: [DASHBOARD_GROUP_CREATE, DASHBOARD_GROUP_DELETE]
  dashboards:
    inspect: [DASHBOARD_INSPECT]
    read: [DASHBOARD_READ]
    use: [DASHBOARD_UPDATE]
    manage: [DASHBOARD_CREATE, DASHBOARD_DELETE]

operations:
  CreateDashboard: DASHBOARD_CREATE & DASHBOARD_GROUP_READ
  CreateDashboardGroup: DASHBOARD_GROUP_CREATE
  DeleteDashboard: DASHBOARD_DELETE & DASHBOARD_GROUP_READ
  GetDashboard: DASHBOARD_GROUP_READ & DASHBOARD_READ
  GetDashboardGroup: DASHBOARD_GROUP_READ
  ListDashboardGroups: DASHBOARD_GROUP_INSPECT
  ListDashboards: DASHBOARD_GROUP_READ & DASHBOARD_INSPECT
  UpdateDashboard: DASHBOARD_GROUP_READ & DASHBOARD_UPDATE
  UpdateDashboardGroup: DASHBOARD_GROUP_UPDATE
