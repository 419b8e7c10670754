sources:
  - url: https://github.com/oci-landing-zones/oci-landing-zone-operating-entities/blob/dab13856ba6701c45baafc163780bb76562c039a/workload-extensions/ai-services/vision/README.md
    kind: secondary
    date: 2026-08-05

resource_types:
  ai-service-vision-family: unlisted
