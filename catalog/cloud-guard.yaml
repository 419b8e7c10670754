sources:
  - url: https://github.com/agregory999/oci-policy-analysis/blob/ee07dba646f252bf17217eda1ccfdf91eb84d263/src/oci_policy_analysis/application/core/resources/permissions/cloudguard.json
    kind: secondary

families:
  cloud-guard-family:
    [
      cloud-guard-adhoc-query,
      cloud-guard-condition-metadata-types,
      cloud-guard-config,
      cloud-guard-coverage,
      cloud-guard-data-mask-rules,
      cloud-guard-data-sources,
      cloud-guard-detector-recipes,
      cloud-guard-detector-rule-definitions,
      cloud-guard-detectors,
      cloud-guard-findings,
      cloud-guard-managed-lists,
      cloud-guard-meta-data-sync,
      cloud-guard-metadata,
      cloud-guard-problems,
      cloud-guard-recommendations,
      cloud-guard-resource-profile,
      cloud-guard-resource-types,
      cloud-guard-resource-view,
      cloud-guard-responder-executions,
      cloud-guard-responder-recipes,
      cloud-guard-responder-rules,
      cloud-guard-risk-scores,
      cloud-guard-saved-query,
      cloud-guard-schemas,
      cloud-guard-security-scores,
      cloud-guard-service-logging,
      cloud-guard-signals,
      cloud-guard-summary-event,
      cloud-guard-targets,
      cloud-guard-user-preferences,
      cloud-guard-work-requests,
      security-policy,
      security-recipe,
      security-zone,
    ]

resource_types:
  cloud-guard-adhoc-query:
    inspect: [CG_ADHOC_QUERY_INSPECT]
    read: [CG_ADHOC_QUERY_READ]
    use: [CG_ADHOC_QUERY_CREATE]
  cloud-guard-condition-metadata-types:
    inspect: [CG_CONDITION_METADATA_TYPES_INSPECT]
    read: [CG_CONDITION_METADATA_TYPES_READ]
  cloud-guard-config:
    inspect: [CG_CONFIG_INSPECT]
    read: [CG_CONFIG_READ]
    use: [CG_CONFIG_UPDATE]
  cloud-guard-coverage:
    inspect: [CG_COVERAGE_INSPECT]
  cloud-guard-data-mask-rules:
    inspect: [CG_DATA_MASK_RULE_INSPECT]
    read: [CG_DATA_MASK_RULE_READ]
    use: [CG_DATA_MASK_RULE_UPDATE]
    manage: [CG_DATA_MASK_RULE_CREATE, CG_DATA_MASK_RULE_DELETE]
  cloud-guard-data-sources:
    inspect: [CG_DATA_SOURCE_INSPECT]
    read: [CG_DATA_SOURCE_READ]
    use: [CG_DATA_SOURCE_UPDATE]
    manage: [CG_DATA_SOURCE_CREATE, CG_DATA_SOURCE_DELETE, CG_DATA_SOURCE_MOVE]
  cloud-guard-detector-recipes:
    inspect: [CG_DETECTOR_RECIPE_INSPECT]
    read: [CG_DETECTOR_RECIPE_READ]
    use: [CG_DETECTOR_RECIPE_UPDATE]
    manage: [CG_DETECTOR_RECIPE_CREATE, CG_DETECTOR_RECIPE_DELETE, CG_DETECTOR_RECIPE_MOVE]
  cloud-guard-detector-rule-definitions:
    inspect: [CG_DETECTOR_RULE_DEFINITION_INSPECT]
    read: [CG_DETECTOR_RULE_DEFINITION_READ]
    use: [CG_DETECTOR_RULE_DEFINITION_UPDATE]
    manage: [CG_DETECTOR_RULE_DEFINITION_CREATE, CG_DETECTOR_RULE_DEFINITION_DELETE]
  cloud-guard-detectors:
    inspect: [CG_DETECTOR_INSPECT]
    read: [CG_DETECTOR_READ]
  cloud-guard-findings:
    manage: [CG_FINDING_CREATE]
  cloud-guard-managed-lists:
    inspect: [CG_MANAGED_LIST_INSPECT]
    read: [CG_MANAGED_LIST_READ]
    use: [CG_MANAGED_LIST_UPDATE]
    manage: [CG_MANAGED_LIST_CREATE, CG_MANAGED_LIST_DELETE, CG_MANAGED_LIST_MOVE]
  cloud-guard-meta-data-sync:
    read: [CG_METADATASYNC_READ]
    use: [CG_METADATASYNC_UPDATE]
  cloud-guard-metadata:
    inspect: [CG_METADATA_INSPECT]
  cloud-guard-problems:
    inspect: [CG_PROBLEM_INSPECT]
    read: [CG_PROBLEM_READ]
    use: [CG_PROBLEM_UPDATE]
  cloud-guard-recommendations:
    inspect: [CG_RECOMMENDATION_INSPECT]
  cloud-guard-resource-profile:
    inspect: [CG_RESOURCE_PROFILE_INSPECT]
    read: [CG_RESOURCE_PROFILE_READ]
  cloud-guard-resource-types:
    inspect: [CG_RESOURCE_TYPES_INSPECT]
  cloud-guard-resource-view:
    inspect: [CG_RESOURCE_VIEW_INSPECT]
    read: [CG_RESOURCE_VIEW_READ]
  cloud-guard-responder-executions:
    inspect: [CG_RESPONDER_EXECUTION_INSPECT]
    read: [CG_RESPONDER_EXECUTION_READ]
    use: [CG_RESPONDER_EXECUTION_UPDATE]
  cloud-guard-responder-recipes:
    inspect: [CG_RESPONDER_RECIPE_INSPECT]
    read: [CG_RESPONDER_RECIPE_READ]
    use: [CG_RESPONDER_RECIPE_UPDATE]
    manage: [CG_RESPONDER_RECIPE_CREATE, CG_RESPONDER_RECIPE_DELETE, CG_RESPONDER_RECIPE_MOVE]
  cloud-guard-responder-rules:
    inspect: [CG_RESPONDER_RULE_INSPECT]
    read: [CG_RESPONDER_RULE_READ]
  cloud-guard-risk-scores:
    inspect: [CG_RISK_SCORES_INSPECT]
  cloud-guard-saved-query:
    inspect: [CG_SAVED_QUERY_INSPECT]
    read: [CG_SAVED_QUERY_READ]
    use: [CG_SAVED_QUERY_UPDATE]
    manage: [CG_SAVED_QUERY_CREATE, CG_SAVED_QUERY_DELETE, CG_SAVED_QUERY_MOVE]
  cloud-guard-schemas:
    inspect: [CG_SCHEMA_INSPECT]
    read: [CG_SCHEMA_READ]
    use: [CG_SCHEMA_UPDATE]
    manage: [CG_SCHEMA_CREATE, CG_SCHEMA_DELETE]
  cloud-guard-security-scores:
    inspect: [CG_SECURITY_SCORES_INSPECT]
  cloud-guard-service-logging:
    read: [CG_SERVICE_LOGGING_READ]
    use: [CG_SERVICE_LOGGING_UPDATE]
    manage: [CG_SERVICE_LOGGING_CREATE, CG_SERVICE_LOGGING_DELETE]
  cloud-guard-signals:
    manage: [CG_SIGNAL_CREATE]
  cloud-guard-summary-event:
    manage: [CG_SUMMARY_EVENT_CREATE]
  cloud-guard-targets:
    inspect: [CG_TARGET_INSPECT]
    read: [CG_TARGET_READ]
    use: [CG_TARGET_UPDATE]
    manage: [CG_TARGET_CREATE, CG_TARGET_DELETE]
  cloud-guard-user-preferences:
    inspect: [CG_USER_PREFERENCE_INSPECT]
    use: [CG_USER_PREFERENCE_UPDATE]
  cloud-guard-work-requests:
    inspect: [CG_WORK_REQUEST_INSPECT]
    read: [CG_WORK_REQUEST_READ]
    manage: [CG_WORK_REQUEST_DELETE]
  security-policy:
    read: [SECURITY_RECIPE_READ]
  security-recipe:
    inspect: [SECURITY_RECIPE_INSPECT]
    read: [SECURITY_RECIPE_READ]
    use: [SECURITY_RECIPE_UPDATE]
    manage: [SECURITY_RECIPE_CREATE, SECURITY_RECIPE_DELETE]
  security-zone:
    inspect: [SECURITY_ZONE_INSPECT]
    read: [SECURITY_ZONE_READ]
    use: [SECURITY_ZONE_ATTACH, SECURITY_ZONE_DETACH, SECURITY_ZONE_UPDATE]
    manage: [SECURITY_ZONE_CREATE, SECURITY_ZONE_DELETE]

operations:
  AddCompartment: SECURITY_ZONE_ATTACH
  ChangeDetectorRecipeCompartment: CG_DETECTOR_RECIPE_MOVE
  CreateCloudGuardDetectorRecipe: CG_DETECTOR_RECIPE_CREATE
  CreateCloudGuardTarget: CG_TARGET_CREATE
  CreateSecurityRecipe: SECURITY_RECIPE_CREATE
  CreateSecurityZone: SECURITY_ZONE_CREATE
  DeleteCloudGuardDetectorRecipe: CG_DETECTOR_RECIPE_DELETE
  DeleteCloudGuardTarget: CG_TARGET_DELETE
  DeleteSecurityRecipe: SECURITY_RECIPE_DELETE
  DeleteSecurityZone: SECURITY_ZONE_DELETE
  GetCloudGuard: CG_CONFIG_INSPECT & CG_CONFIG_READ
  GetCloudGuardDetectorRecipe: CG_DETECTOR_RECIPE_READ
  GetCloudGuardProblem: CG_PROBLEM_READ
  GetCloudGuardTarget: CG_TARGET_READ
  GetSecurityPolicy: SECURITY_RECIPE_READ
  GetSecurityRecipe: SECURITY_RECIPE_READ
  GetSecurityZone: SECURITY_ZONE_READ
  ListCloudGuardDetectorRecipe: CG_DETECTOR_RECIPE_INSPECT
  ListCloudGuardProblems: CG_PROBLEM_INSPECT
  ListCloudGuardTargets: CG_TARGET_INSPECT
  ListSecurityRecipes: SECURITY_RECIPE_INSPECT
  ListSecurityZones: SECURITY_ZONE_INSPECT
  RemoveCompartment: SECURITY_ZONE_DETACH
  TriggerCloudGuardResponder: CG_PROBLEM_UPDATE
  UpdateCloudGuard: CG_CONFIG_UPDATE
  UpdateCloudGuardBulkProblemStatus: CG_PROBLEM_UPDATE
  UpdateCloudGuardDetectorRecipe: CG_DETECTOR_RECIPE_UPDATE
  UpdateCloudGuardProblemStatus: CG_PROBLEM_UPDATE
  UpdateCloudGuardTarget: CG_TARGET_UPDATE
  UpdateSecurityRecipe: SECURITY_RECIPE_UPDATE
  UpdateSecurityZone: SECURITY_ZONE_UPDATE
