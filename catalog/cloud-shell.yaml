sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policiescommon/commonpolicies.htm
    kind: oracle
    date: 2025-03-17
  - url: https://github.com/oci-landing-zones/oci-landing-zone-operating-entities/blob/dab13856ba6701c45baafc163780bb76562c039a/addons/oci-hub-models/hub_a/addon_iam.json
    kind: secondary
    date: 2026-08-05

resource_types:
  cloud-shell: unlisted
  cloud-shell-public-network: unlisted
