sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/streamingpolicyreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/streamingpolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  connect-harness: [connect-harnesses]

resource_types:
  connect-harnesses:
    inspect: [CONNECT_HARNESS_INSPECT]
    read: [CONNECT_HARNESS_READ]
    use: [CONNECT_HARNESS_MOVE, CONNECT_HARNESS_UPDATE, CONNECT_HARNESS_USE]
    manage: [CONNECT_HARNESS_CREATE, CONNECT_HARNESS_DELETE]
  stream-family:
    inspect: [CONNECT_HARNESS_INSPECT, STREAM_INSPECT, STREAM_POOL_INSPECT]
    read: [CONNECT_HARNESS_READ, STREAM_POOL_READ, STREAM_READ]
    use:
      [
        CONNECT_HARNESS_MOVE,
        CONNECT_HARNESS_UPDATE,
        CONNECT_HARNESS_USE,
        STREAM_CONSUME,
        STREAM_MOVE,
        STREAM_POOL_MOVE,
        STREAM_POOL_UPDATE,
        STREAM_PRODUCE,
        STREAM_UPDATE,
      ]
    manage:
      [
        CONNECT_HARNESS_CREATE,
        CONNECT_HARNESS_DELETE,
        STREAM_CREATE,
        STREAM_DELETE,
        STREAM_POOL_CREATE,
        STREAM_POOL_DELETE,
      ]
  stream-pools:
    inspect: [STREAM_POOL_INSPECT]
    read: [STREAM_POOL_READ]
    use: [STREAM_POOL_MOVE, STREAM_POOL_UPDATE]
    manage: [STREAM_POOL_CREATE, STREAM_POOL_DELETE]
  stream-pull:
    use: [STREAM_CONSUME]
  stream-push:
    use: [STREAM_PRODUCE]
  streams:
    inspect: [STREAM_INSPECT]
    read: [STREAM_READ]
    use: [STREAM_CONSUME, STREAM_MOVE, STREAM_PRODUCE, STREAM_UPDATE]
    manage: [STREAM_CREATE, STREAM_DELETE]

operations:
  ConsumerCommit: STREAM_CONSUME
  ConsumerHeartbeat: STREAM_CONSUME
  CreateConnectHarness: CONNECT_HARNESS_CREATE
  CreateCursor: STREAM_CONSUME
  CreateGroupCursor: STREAM_CONSUME
  CreateStream: STREAM_CREATE
  CreateStreamPool: STREAM_POOL_CREATE
  DeleteConnectHarness: CONNECT_HARNESS_DELETE
  DeleteStream: STREAM_DELETE
  DeleteStreamPool: STREAM_POOL_DELETE
  GetConnectHarness: CONNECT_HARNESS_READ
  GetGroup: STREAM_CONSUME
  GetMessages: STREAM_CONSUME
  GetStream: STREAM_READ
  GetStreamPool: STREAM_POOL_READ
  ListConnectHarnesses: CONNECT_HARNESS_INSPECT
  ListStreamPools: STREAM_POOL_INSPECT
  ListStreams: STREAM_INSPECT
  MoveConnectHarness: CONNECT_HARNESS_MOVE
  MoveStreamPool: STREAM_POOL_MOVE
  PutMessages: STREAM_PRODUCE
  UpdateConnectHarness: CONNECT_HARNESS_UPDATE
  UpdateGroup: STREAM_CONSUME
  UpdateStream: STREAM_UPDATE
  UpdateStreamPool: STREAM_POOL_UPDATE
