sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/functionspolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  functions-family: [fn-app, fn-function, fn-invocation]

resource_types:
  fn-app:
    inspect: [FN_APP_LIST]
    read: [FN_APP_READ]
    manage: [FN_APP_CREATE, FN_APP_DELETE, FN_APP_UPDATE]
  fn-function:
    inspect: [FN_FUNCTION_LIST]
    read: [FN_FUNCTION_READ]
    manage: [FN_FUNCTION_CREATE, FN_FUNCTION_DELETE, FN_FUNCTION_UPDATE]
  fn-invocation:
    use: [FN_INVOCATION]

operations:
  CreateApp: FN_APP_CREATE
  CreateFunction: FN_FUNCTION_CREATE
  DeleteApp: FN_APP_DELETE
  DeleteFunction: FN_FUNCTION_DELETE
  GetApp: FN_APP_READ
  GetFunction: FN_FUNCTION_READ
  InvokeFunction: FN_INVOCATION
  ListApp: FN_APP_LIST
  ListFunctions: FN_FUNCTION_LIST
  UpdateApp: FN_APP_UPDATE
  UpdateFunction: FN_FUNCTION_UPDATE
