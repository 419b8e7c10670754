sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/managementdashboardpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  management-dashboard-family: [management-dashboard, management-saved-search]

resource_types:
  management-dashboard:
    inspect: [MANAGEMENT_DASHBOARD_INSPECT]
    read: [MANAGEMENT_DASHBOARD_READ]
    use: [MANAGEMENT_DASHBOARD_UPDATE]
    manage: [MANAGEMENT_DASHBOARD_CREATE, MANAGEMENT_DASHBOARD_DELETE, MANAGEMENT_DASHBOARD_MOVE]
  management-saved-search:
    inspect: [MANAGEMENT_SAVED_SEARCH_INSPECT]
    read: [MANAGEMENT_SAVED_SEARCH_READ]
    use: [MANAGEMENT_SAVED_SEARCH_UPDATE]
    manage:
      [MANAGEMENT_SAVED_SEARCH_CREATE, MANAGEMENT_SAVED_SEARCH_DELETE, MANAGEMENT_SAVED_SEARCH_MOVE]

operations:
  ChangeManagementDashboardsCompartment: MANAGEMENT_DASHBOARD_MOVE
  ChangeManagementSavedSearchesCompartment: MANAGEMENT_SAVED_SEARCH_MOVE
  CreateManagementDashboard: MANAGEMENT_DASHBOARD_CREATE
  CreateManagementSavedSearch: MANAGEMENT_SAVED_SEARCH_CREATE
  DeleteManagementDashboard: MANAGEMENT_DASHBOARD_DELETE
  DeleteManagementSavedSearch: MANAGEMENT_SAVED_SEARCH_DELETE
  ExportDashboard: MANAGEMENT_DASHBOARD_READ
  GetManagementDashboard: MANAGEMENT_DASHBOARD_INSPECT
  GetManagementSavedSearch: MANAGEMENT_SAVED_SEARCH_INSPECT
  ImportDashboard: MANAGEMENT_DASHBOARD_CREATE
  ListManagementDashboards: MANAGEMENT_DASHBOARD_INSPECT
  ListManagementSavedSearches: MANAGEMENT_SAVED_SEARCH_INSPECT
  UpdateManagementDashboard: MANAGEMENT_DASHBOARD_UPDATE
  UpdateManagementSavedSearch: MANAGEMENT_SAVED_SEARCH_UPDATE
