sources:
  - url: https://docs.public.oneportal.content.oci.oraclecloud.com/iaas/data-flow/using/policies.htm
    kind: oracle
    read: 2026-12-21

families:
  dataflow-family:
    [
      dataflow-application,
      dataflow-cluster,
      dataflow-pool,
      dataflow-role,
      dataflow-run,
      dataflow-sqlendpoint,
      dataflow-sqlendpoint-role,
    ]

resource_types:
  dataflow-application: unlisted
  dataflow-cluster: unlisted
  dataflow-pool: unlisted
  dataflow-role: unlisted
  dataflow-run: unlisted
  dataflow-sqlendpoint: unlisted
  dataflow-sqlendpoint-role: unlisted
