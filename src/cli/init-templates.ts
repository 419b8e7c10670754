import { CHECK_NAME } from '../renderers/product.js';

export function workflow(uses: string): string {
  const steps = `steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ${uses}`;
  return `name: ${CHECK_NAME}

# No \`paths:\` filter: a required check that never starts stays pending for ever.
on:
  pull_request:
    # \`edited\` is sent when the base branch changes.
    types: [opened, synchronize, reopened, edited]
  merge_group:
  issue_comment:
    types: [created]

permissions: {}

jobs:
  # Make this job a required check. Add nothing to its \`if:\`, since a skipped job counts as passed.
  review:
    name: ${CHECK_NAME}
    if: github.event_name != 'issue_comment'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency: oci-policy-review-\${{ github.ref }}
    permissions:
      actions: read # to check approvals
      contents: read
      pull-requests: write
    ${steps}

  command:
    name: Slash command
    if: github.event.issue.pull_request && contains(github.event.comment.body, '/policy')
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      actions: write # to run the review job again
      contents: read
      pull-requests: write
    ${steps}
`;
}

export const CONFIG = `# Every setting is optional. A pull request is judged by the base branch's copy of this file.
version: 1

# Folders or globs to review, and to leave out. By default, the whole repository.
# paths: [iam]
# exclude: [examples]

# The rest of the tenancy, from \`oci-policy-review snapshot capture --out tenancy.json\`.
# snapshot: tenancy.json

# gate:
#   fail_on: high # the lowest severity of a new finding that fails the check
#   new_access: pass # or \`approve\`, to fail on any gained access

# A severity, or \`off\`, for a rule.
# rules:
#   unused-group: off

# Who may comment \`/policy approve REASON\`. By default, the repository's admins.
# approval:
#   users: [octocat]
#   teams: [security]

# Post mechanical fixes as suggestions.
# suggestions: true

# ignore:
#   - rule: too-open
#     policy: break-glass
#     reason: Used only in an emergency.
#     expires: 2030-01-31
`;

export const SCENARIOS = `# Requests whose outcome must not change. A pull request that flips one fails its check.
scenarios:
  - name: Not everyone can change policies
    principal_key: any-user:None/any-user
    compartment_path: ROOT
    permissions: [POLICY_UPDATE]
    expect: deny

  # - name: Auditors list the buckets
  #   principal_key: group:Default/Auditors
  #   compartment_path: ROOT
  #   api_operation: ListBuckets
  #   expect: allow
`;
