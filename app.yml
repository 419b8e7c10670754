# The GitHub App's manifest. GitHub reads it only when the App is registered: change an existing
# App on its settings page.
name: OCI policy review
description: Says who gains or loses which Oracle Cloud access in a pull request, and where.
public: false

default_events:
  - pull_request
  - merge_group
  # The re-run buttons.
  - check_run
  - check_suite
  # Slash commands.
  - issue_comment

default_permissions:
  checks: write
  # The comment, replies, reactions and suggestions.
  pull_requests: write
  contents: read
  metadata: read
  merge_queues: read
  # GitHub sends issue_comment only to Apps that may read issues.
  issues: read
  # Whether an approver is in a team.
  members: read
