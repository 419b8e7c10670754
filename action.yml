name: OCI policy review
description: Says who gains or loses which Oracle Cloud access in a pull request, and fails if that is not acceptable.
branding:
  icon: shield
  color: red

inputs:
  token:
    description: Reads the repository and writes the comment.
    default: ${{ github.token }}
  snapshot:
    description: A snapshot file, in place of the configured one. A committed file is read from the base branch.
    default: ''
  plan:
    description: A file with the output of `terraform show -json`, read in place of its root module.
    default: ''
  sarif:
    description: Where to write SARIF 2.1.0.
    default: ''
  comment:
    description: Whether to keep a comment on the pull request.
    default: 'true'
  upload_report:
    description: Whether to upload the HTML report as an artifact.
    default: 'true'
  cache:
    description: Whether to keep the Action's build in the Actions cache.
    default: 'true'

outputs:
  verdict:
    description: One of `unchanged`, `wider`, `narrower`, `mixed` and `undetermined`.
    value: ${{ steps.review.outputs.verdict }}
  conclusion:
    description: Either `success` or `failure`.
    value: ${{ steps.review.outputs.conclusion }}
  report:
    description: The path of the HTML report.
    value: ${{ steps.review.outputs.report }}
  json:
    description: The path of the review as JSON.
    value: ${{ steps.review.outputs.json }}
  sarif:
    description: The path of the SARIF file, if one was asked for.
    value: ${{ steps.review.outputs.sarif }}

runs:
  using: composite
  steps:
    - name: Find Node and the build
      id: locate
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/build-action.sh" locate

    - name: Restore the build
      id: restore
      if: inputs.cache == 'true' && steps.locate.outputs.built != 'true'
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.locate.outputs.folder }}
        key: oci-policy-review-${{ steps.locate.outputs.key }}

    - name: Build
      shell: bash
      env:
        NODE: ${{ steps.locate.outputs.node }}
        FOLDER: ${{ steps.locate.outputs.folder }}
      run: bash "$GITHUB_ACTION_PATH/scripts/build-action.sh" build "$FOLDER"

    # Saved now, since a job that the gate fails saves no cache at its end.
    - name: Save the build
      if: inputs.cache == 'true' && steps.locate.outputs.built != 'true' && steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.locate.outputs.folder }}
        key: oci-policy-review-${{ steps.locate.outputs.key }}

    - name: Review
      id: review
      shell: bash
      env:
        NODE: ${{ steps.locate.outputs.node }}
        FOLDER: ${{ steps.locate.outputs.folder }}
        WORKFLOW_TOKEN: ${{ github.token }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_SNAPSHOT: ${{ inputs.snapshot }}
        INPUT_PLAN: ${{ inputs.plan }}
        INPUT_SARIF: ${{ inputs.sarif }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_UPLOAD_REPORT: ${{ inputs.upload_report }}
      run: '"$NODE" "$FOLDER/dist/action.js"'

    - name: Upload the report
      if: always() && steps.review.outputs.report_name != ''
      continue-on-error: true
      uses: actions/upload-artifact@v6
      with:
        name: ${{ steps.review.outputs.report_name }}
        path: ${{ steps.review.outputs.report }}

    - name: Record the approval
      if: always() && steps.review.outputs.approval_name != ''
      uses: actions/upload-artifact@v6
      with:
        name: ${{ steps.review.outputs.approval_name }}
        path: ${{ steps.review.outputs.approval_file }}

    - name: Run the pull request's job again
      if: always() && steps.review.outputs.rerun == 'true'
      shell: bash
      env:
        NODE: ${{ steps.locate.outputs.node }}
        FOLDER: ${{ steps.locate.outputs.folder }}
        WORKFLOW_TOKEN: ${{ github.token }}
      run: '"$NODE" "$FOLDER/dist/action.js" rerun'
