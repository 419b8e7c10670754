sources:
  - url: https://docs.oracle.com/ja-jp/iaas/Content/data-science/using/policies.htm
    kind: oracle

families:
  data-science-family:
    [
      data-science-job-runs,
      data-science-jobs,
      data-science-model-deployments,
      data-science-model-group-version-histories,
      data-science-model-groups,
      data-science-models,
      data-science-modelversionsets,
      data-science-notebook-sessions,
      data-science-pipeline-runs,
      data-science-pipelines,
      data-science-private-endpoint,
      data-science-projects,
      data-science-schedules,
      data-science-work-requests,
    ]

resource_types:
  data-science-job-runs: unlisted
  data-science-jobs: unlisted
  data-science-model-deployments: unlisted
  data-science-model-group-version-histories: unlisted
  data-science-model-groups: unlisted
  data-science-models: unlisted
  data-science-modelversionsets: unlisted
  data-science-notebook-sessions: unlisted
  data-science-pipeline-runs: unlisted
  data-science-pipelines: unlisted
  data-science-private-endpoint: unlisted
  data-science-projects: unlisted
  data-science-schedules: unlisted
  data-science-work-requests: unlisted
