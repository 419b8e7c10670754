sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/emailpolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/emailpolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  approved-senders:
    inspect: [APPROVED_SENDER_INSPECT]
    read: [APPROVED_SENDER_READ]
    use: [APPROVED_SENDER_USE]
    manage:
      [APPROVED_SENDER_CREATE, APPROVED_SENDER_DELETE, APPROVED_SENDER_MOVE, APPROVED_SENDER_UPDATE]
  custom-return-path:
    inspect: [EMAIL_RETURN_PATH_INSPECT]
    read: [EMAIL_RETURN_PATH_READ]
    use: [EMAIL_RETURN_PATH_UPDATE]
    manage: [EMAIL_RETURN_PATH_CREATE, EMAIL_RETURN_PATH_DELETE]
  dkims:
    inspect: [DKIM_INSPECT]
    read: [DKIM_READ]
    use: [DKIM_UPDATE]
    manage: [DKIM_CREATE, DKIM_DELETE]
  email-domains:
    inspect: [EMAIL_DOMAIN_INSPECT]
    read: [EMAIL_DOMAIN_READ]
    use: [EMAIL_DOMAIN_UPDATE]
    manage: [EMAIL_DOMAIN_CREATE, EMAIL_DOMAIN_DELETE, EMAIL_DOMAIN_MOVE]
  email-family:
    inspect:
      [
        APPROVED_SENDER_INSPECT,
        EMAIL_DOMAIN_INSPECT,
        EMAIL_RETURN_PATH_INSPECT,
        EMAIL_WORK_REQUEST_INSPECT,
        SUPPRESSION_INSPECT,
      ]
    read:
      [
        APPROVED_SENDER_READ,
        EMAIL_CONFIGURATION_READ,
        EMAIL_DOMAIN_READ,
        EMAIL_RETURN_PATH_READ,
        EMAIL_WORK_REQUEST_READ,
        SUPPRESSION_READ,
      ]
    use:
      [APPROVED_SENDER_UPDATE, APPROVED_SENDER_USE, EMAIL_DOMAIN_UPDATE, EMAIL_RETURN_PATH_UPDATE]
    manage:
      [
        APPROVED_SENDER_CREATE,
        APPROVED_SENDER_DELETE,
        APPROVED_SENDER_MOVE,
        EMAIL_DOMAIN_CREATE,
        EMAIL_DOMAIN_DELETE,
        EMAIL_DOMAIN_MOVE,
        EMAIL_RETURN_PATH_CREATE,
        EMAIL_RETURN_PATH_DELETE,
        SUPPRESSION_CREATE,
        SUPPRESSION_DELETE,
      ]
  email-work-requests:
    inspect: [EMAIL_WORK_REQUEST_INSPECT]
    read: [EMAIL_WORK_REQUEST_READ]
  suppressions:
    inspect: [SUPPRESSION_INSPECT]
    read: [SUPPRESSION_READ]
    manage: [SUPPRESSION_CREATE, SUPPRESSION_DELETE]

operations:
  ChangeEmailDomainCompartment: EMAIL_DOMAIN_MOVE
  CreateEmailDomain: EMAIL_DOMAIN_CREATE
  CreateEmailReturnPath: EMAIL_RETURN_PATH_CREATE
  CreateSender: APPROVED_SENDER_CREATE
  CreateSuppression: SUPPRESSION_CREATE
  DeleteEmailDomain: EMAIL_DOMAIN_DELETE
  DeleteEmailReturnPath: EMAIL_RETURN_PATH_DELETE
  DeleteSender: APPROVED_SENDER_DELETE
  DeleteSuppression: SUPPRESSION_DELETE
  GetEmailConfiguration: EMAIL_CONFIGURATION_READ
  GetEmailDomain: EMAIL_DOMAIN_READ
  GetEmailReturnPath: EMAIL_RETURN_PATH_READ
  GetSender: APPROVED_SENDER_READ
  GetSuppression: SUPPRESSION_READ
  GetWorkRequest: EMAIL_WORK_REQUEST_READ
  ListEmailDomains: EMAIL_DOMAIN_INSPECT
  ListEmailReturnPath: EMAIL_RETURN_PATH_INSPECT
  ListSenders: APPROVED_SENDER_INSPECT
  ListSuppression: SUPPRESSION_INSPECT
  ListWorkRequestErrors: EMAIL_WORK_REQUEST_INSPECT
  ListWorkRequestLogs: EMAIL_WORK_REQUEST_INSPECT
  ListWorkRequests: EMAIL_WORK_REQUEST_INSPECT
  MoveSender: APPROVED_SENDER_MOVE
  SmtpSend: APPROVED_SENDER_USE
  UpdateEmailDomain: EMAIL_DOMAIN_UPDATE
  UpdateEmailReturnPath: EMAIL_RETURN_PATH_UPDATE
  UpdateSender: APPROVED_SENDER_UPDATE
