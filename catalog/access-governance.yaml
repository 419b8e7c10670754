sources:
  - url: https://github.com/oci-landing-zones/terraform-oci-core-landingzone/blob/681bf48ef3638db74c4651c7f73966924f9d0f4d/iam_policies.tf
    kind: secondary
    date: 2026-02-20

resource_types:
  agcs-instance: unlisted
