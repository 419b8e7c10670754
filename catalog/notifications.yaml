sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/notificationpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  ons-family: [ons-subscriptions, ons-topics]

resource_types:
  ons-subscriptions:
    inspect: [ONS_SUBSCRIPTION_INSPECT]
    manage: [ONS_SUBSCRIPTION_MOVE, ONS_TOPIC_SUBSCRIBE]
  ons-topics:
    inspect: [ONS_TOPIC_INSPECT]
    read: [ONS_TOPIC_READ]
    use: [ONS_TOPIC_PUBLISH, ONS_TOPIC_SUBSCRIBE]
    manage: [ONS_TOPIC_CREATE, ONS_TOPIC_DELETE, ONS_TOPIC_MOVE, ONS_TOPIC_UPDATE]

operations:
  AddTopicLock: RESOURCE_LOCK_ADD
  ChangeSubscriptionCompartment: ONS_SUBSCRIPTION_MOVE
  ChangeTopicCompartment: ONS_TOPIC_MOVE
  CreateSubscription: ONS_TOPIC_SUBSCRIBE
  CreateTopic: ONS_TOPIC_CREATE
  DeleteSubscription: ONS_TOPIC_SUBSCRIBE
  DeleteTopic: ONS_TOPIC_DELETE
  GetConfirmSubscription: nothing
  GetSubscription: ONS_TOPIC_SUBSCRIBE
  GetTopic: ONS_TOPIC_READ
  GetUnsubscription: nothing
  ListSubscriptions: ONS_SUBSCRIPTION_INSPECT
  ListTopics: ONS_TOPIC_INSPECT
  PublishMessage: ONS_TOPIC_PUBLISH
  RemoveTopicLock: RESOURCE_LOCK_REMOVE
  ResendSubscriptionConfirmation: ONS_TOPIC_SUBSCRIBE
  UpdateSubscription: ONS_TOPIC_SUBSCRIBE
  UpdateTopic: ONS_TOPIC_UPDATE
