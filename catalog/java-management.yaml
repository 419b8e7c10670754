sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/javamanagementreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/javamanagementreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  fleet:
    inspect: [FLEET_INSPECT]
    read: [FLEET_QUERY_RESOURCES, FLEET_READ]
    use: [FLEET_UPDATE]
    manage: [FLEET_ADVANCED_FEATURES_UPDATE, FLEET_CREATE, FLEET_DELETE, FLEET_MOVE]
  fleets:
    inspect: [FLEET_INSPECT]
    read: [FLEET_QUERY_RESOURCES, FLEET_READ]
    use: [FLEET_UPDATE]
    manage: [FLEET_ADVANCED_FEATURES_UPDATE, FLEET_CREATE, FLEET_DELETE, FLEET_MOVE]
  java-download-reports:
    inspect: [JAVA_DOWNLOAD_REPORT_INSPECT]
    read: [JAVA_DOWNLOAD_REPORT_READ]
    manage: [JAVA_DOWNLOAD_REPORT_CREATE, JAVA_DOWNLOAD_REPORT_DELETE]
  java-download-tokens:
    inspect: [JAVA_DOWNLOAD_TOKEN_INSPECT]
    read: [JAVA_DOWNLOAD_TOKEN_READ]
    manage: [JAVA_DOWNLOAD_TOKEN_CREATE, JAVA_DOWNLOAD_TOKEN_DELETE, JAVA_DOWNLOAD_TOKEN_UPDATE]
  jms-plugins:
    inspect: [JMS_PLUGIN_INSPECT]
    read: [JMS_PLUGIN_READ]
    use: [JMS_PLUGIN_UPDATE]
    manage: [JMS_PLUGIN_CREATE, JMS_PLUGIN_DELETE]

operations:
  AddFleetInstallationSites: FLEET_UPDATE
  ChangeFleetCompartment: FLEET_MOVE
  CreateBlocklist: FLEET_UPDATE
  CreateDrsFile: FLEET_ADVANCED_FEATURES_UPDATE
  CreateFleet: FLEET_CREATE
  CreateJavaDownloadReport: JAVA_DOWNLOAD_REPORT_CREATE
  CreateJavaDownloadToken: JAVA_DOWNLOAD_TOKEN_CREATE
  CreateJmsPlugin: JMS_PLUGIN_CREATE
  DeleteBlocklist: FLEET_UPDATE
  DeleteCryptoAnalysisResult: FLEET_UPDATE
  DeleteDrsFile: FLEET_ADVANCED_FEATURES_UPDATE
  DeleteFleet: FLEET_DELETE
  DeleteJavaDownloadReport: JAVA_DOWNLOAD_REPORT_DELETE
  DeleteJavaDownloadToken: JAVA_DOWNLOAD_TOKEN_DELETE
  DeleteJavaMigrationAnalysisResult: FLEET_UPDATE
  DeleteJmsPlugin: JMS_PLUGIN_DELETE
  DeletePerformanceTuningAnalysisResult: FLEET_UPDATE
  DisableDrs: FLEET_UPDATE
  EnableDrs: FLEET_UPDATE
  GenerateAgentDeployScript: FLEET_UPDATE
  GenerateAgentInstallerConfiguration: FLEET_READ
  GenerateLoadPipelineScript: FLEET_READ
  GetAgentInstallerContent: FLEET_READ
  GetCryptoAnalysisResult: FLEET_READ
  GetDrsFile: FLEET_READ
  GetExportSetting: FLEET_READ
  GetExportStatus: FLEET_READ
  GetFleet: FLEET_READ
  GetFleetAdvancedFeatureConfiguration: FLEET_READ
  GetJavaDownloadReport: JAVA_DOWNLOAD_REPORT_READ
  GetJavaDownloadReportContent: JAVA_DOWNLOAD_REPORT_READ
  GetJavaDownloadToken: JAVA_DOWNLOAD_TOKEN_READ
  GetJavaMigrationAnalysisResult: FLEET_READ
  GetJmsPlugin: JMS_PLUGIN_READ
  GetPerformanceTuningAnalysisResult: FLEET_READ
  ListAgentInstallers: FLEET_READ
  ListBlocklists: FLEET_INSPECT
  ListCryptoAnalysisResults: FLEET_QUERY_RESOURCES
  ListDrsFiles: FLEET_INSPECT
  ListFleetDiagnoses: FLEET_READ
  ListFleetErrors: FLEET_QUERY_RESOURCES & FLEET_READ
  ListFleets: FLEET_INSPECT
  ListInstallationSites: FLEET_QUERY_RESOURCES & FLEET_READ
  ListJavaDownloadRecords: JAVA_DOWNLOAD_REPORT_READ
  ListJavaDownloadReports: JAVA_DOWNLOAD_REPORT_INSPECT
  ListJavaDownloadTokens: JAVA_DOWNLOAD_TOKEN_INSPECT
  ListJavaMigrationAnalysisResults: FLEET_QUERY_RESOURCES
  ListJmsPlugins: JMS_PLUGIN_INSPECT
  ListJreUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  ListPerformanceTuningAnalysisResults: FLEET_QUERY_RESOURCES
  ListPluginErrors: FLEET_QUERY_RESOURCES & FLEET_READ
  ListWorkItems: FLEET_INSPECT
  RemoveFleetInstallationSites: FLEET_UPDATE
  RequestCryptoAnalyses: FLEET_UPDATE
  RequestDeleteInstallationSites: FLEET_UPDATE
  RequestDeployedApplicationMigrationAnalyses: FLEET_UPDATE
  RequestJavaMigrationAnalyses: FLEET_UPDATE
  RequestJfrRecordings: FLEET_UPDATE
  RequestPerformanceTuningAnalyses: FLEET_UPDATE
  RequestSummarizedApplicationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedApplications: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedInstallationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedInstallations: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedJavaDownloadCounts: JAVA_DOWNLOAD_REPORT_READ
  RequestSummarizedJreUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedJres: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedManagedInstanceUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestSummarizedManagedInstances: FLEET_QUERY_RESOURCES & FLEET_READ
  RequestUpdateDrsFile: FLEET_ADVANCED_FEATURES_UPDATE
  RequestUploadDrsFile: FLEET_ADVANCED_FEATURES_UPDATE
  ScanJavaServerUsage: FLEET_UPDATE
  SummarizeApplicationInstallationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeApplicationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeApplications: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeDeployedApplicationInstallationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeDeployedApplicationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeFleetErrors: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeInstallationUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeInstallations: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeJavaServerInstanceUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeJavaServerUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeJreUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeJres: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeManagedInstanceUsage: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeManagedInstances: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizePluginErrors: FLEET_QUERY_RESOURCES & FLEET_READ
  SummarizeResourceInventory: FLEET_QUERY_RESOURCES & FLEET_READ
  UpdateDrsFile: FLEET_ADVANCED_FEATURES_UPDATE
  UpdateExportSetting: FLEET_UPDATE
  UpdateFleet: FLEET_UPDATE
  UpdateFleetAdvancedFeatureConfiguration: FLEET_ADVANCED_FEATURES_UPDATE
  UpdateJavaDownloadToken: JAVA_DOWNLOAD_TOKEN_UPDATE
  UpdateJmsPlugin: JMS_PLUGIN_UPDATE
