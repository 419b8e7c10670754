sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/monitoringpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  alarms:
    inspect: [ALARM_INSPECT]
    read: [ALARM_READ]
    manage: [ALARM_CREATE, ALARM_DELETE, ALARM_MOVE, ALARM_UPDATE]
  metrics:
    inspect: [METRIC_INSPECT]
    read: [METRIC_READ]
    use: [METRIC_WRITE]

operations:
  ChangeAlarmCompartment: ALARM_MOVE
  CreateAlarm: ALARM_CREATE & METRIC_READ
  DeleteAlarm: ALARM_DELETE
  GetAlarm: ALARM_READ & METRIC_READ
  GetAlarmHistory: ALARM_READ
  ListAlarms: ALARM_INSPECT
  ListAlarmsStatus: ALARM_INSPECT
  ListMetrics: METRIC_INSPECT
  PostMetricData: METRIC_WRITE
  RemoveAlarmSuppression: ALARM_UPDATE
  RetrieveDimensionStates: ALARM_INSPECT
  SummarizeMetricsData: METRIC_INSPECT & METRIC_READ
  UpdateAlarm: ALARM_UPDATE & METRIC_READ
