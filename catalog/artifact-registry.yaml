sources:
  - url: https://github.com/oracle-devrel/terraform-oci-arch-policies/blob/cadf43d5fc0bb95c559552fd14b6f31b0dfa88ce/policies-devops.tf
    kind: secondary
    date: 2025-01-21

resource_types:
  all-artifacts: unlisted
  generic-artifacts: unlisted
