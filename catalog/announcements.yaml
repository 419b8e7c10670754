sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/announcementspolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  announcement-subscriptions:
    inspect: [ANNOUNCEMENT_SUBSCRIPTION_INSPECT]
    read: [ANNOUNCEMENT_SUBSCRIPTION_READ]
    use: [ANNOUNCEMENT_SUBSCRIPTION_UPDATE]
    manage:
      [
        ANNOUNCEMENT_SUBSCRIPTION_CREATE,
        ANNOUNCEMENT_SUBSCRIPTION_DELETE,
        ANNOUNCEMENT_SUBSCRIPTION_MOVE,
      ]
  announcements:
    inspect: [ANNOUNCEMENT_LIST]
    read: [ANNOUNCEMENT_READ]

operations:
  ChangeAnnouncementSubscriptionCompartment: ANNOUNCEMENT_SUBSCRIPTION_MOVE
  CreateAnnouncementSubscription: ANNOUNCEMENT_SUBSCRIPTION_CREATE
  CreateFilterGroup: ANNOUNCEMENT_SUBSCRIPTION_UPDATE
  DeleteAnnouncementSubscription: ANNOUNCEMENT_SUBSCRIPTION_DELETE
  DeleteFilterGroup: ANNOUNCEMENT_SUBSCRIPTION_UPDATE
  GetAnnouncement: ANNOUNCEMENT_READ
  GetAnnouncementSubscription: ANNOUNCEMENT_SUBSCRIPTION_READ
  ListAnnouncementSubscriptions: ANNOUNCEMENT_SUBSCRIPTION_INSPECT
  ListAnnouncements: ANNOUNCEMENT_LIST
  UpdateAnnouncementSubscription: ANNOUNCEMENT_SUBSCRIPTION_UPDATE
  UpdateFilterGroup: ANNOUNCEMENT_SUBSCRIPTION_UPDATE
