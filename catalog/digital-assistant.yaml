sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/searchpolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://github.com/oci-landing-zones/oci-landing-zone-operating-entities/blob/dab13856ba6701c45baafc163780bb76562c039a/workload-extensions/ai-services/digital_assistant/digital_assistant_identity.auto.tfvars.json
    kind: secondary
    date: 2026-08-05

resource_types:
  oda-design: unlisted
  oda-family: unlisted
  oda-insights: unlisted
  oda-instance-resource: unlisted
  oda-instances: unlisted
