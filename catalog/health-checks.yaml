sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/healthcheckpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  health-check-family: [health-check-monitor, health-check-results, on-demand-probe, vantage-points]

resource_types:
  health-check-monitor:
    inspect: [HEALTH_CHECK_MONITOR_INSPECT]
    read: [HEALTH_CHECK_MONITOR_READ]
    manage: [HEALTH_CHECK_MONITOR_MANAGE, HEALTH_CHECK_MONITOR_MOVE]
  health-check-results:
    inspect: [HEALTH_CHECK_RESULTS_INSPECT]
  on-demand-probe:
    manage: [ON_DEMAND_PROBE_MANAGE]
  vantage-points:
    inspect: [VANTAGE_POINTS_INSPECT]

operations:
  ChangeHttpMonitorCompartment: HEALTH_CHECK_MONITOR_MOVE
  ChangePingMonitorCompartment: HEALTH_CHECK_MONITOR_MOVE
  CreateHttpMonitor: HEALTH_CHECK_MONITOR_MANAGE
  CreateOnDemandHttpProbe: ON_DEMAND_PROBE_MANAGE
  CreateOnDemandPingProbe: ON_DEMAND_PROBE_MANAGE
  CreatePingMonitor: HEALTH_CHECK_MONITOR_MANAGE
  DeleteHttpMonitor: HEALTH_CHECK_MONITOR_MANAGE
  DeletePingMonitor: HEALTH_CHECK_MONITOR_MANAGE
  GetHttpMonitor: HEALTH_CHECK_MONITOR_READ
  GetPingMonitor: HEALTH_CHECK_MONITOR_READ
  ListHealthChecksVantagePoints: VANTAGE_POINTS_INSPECT
  ListHttpMonitors: HEALTH_CHECK_MONITOR_INSPECT
  ListHttpProbeResults: HEALTH_CHECK_RESULTS_INSPECT
  ListPingMonitors: HEALTH_CHECK_MONITOR_INSPECT
  ListPingProbeResults: HEALTH_CHECK_RESULTS_INSPECT
  UpdateHttpMonitor: HEALTH_CHECK_MONITOR_MANAGE
  UpdatePingMonitor: HEALTH_CHECK_MONITOR_MANAGE
