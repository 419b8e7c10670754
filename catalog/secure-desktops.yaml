sources:
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/api_operation_permissions.json
    kind: secondary
    date: 2026-04-30
  - url: https://github.com/NetSPI/OCInferno/blob/7f3d342152b2ae8377ed38e627055b48d8160cbe/ocinferno/modules/opengraph/utilities/helpers/data/permission_mapping.json
    kind: secondary
    date: 2026-04-30

resource_types:
  desktop:
    inspect: [DESKTOP_INSPECT]
    read: [DESKTOP_READ]
    use: [DESKTOP_UPDATE]
    manage: [DESKTOP_DELETE]
  desktop-pool:
    inspect: [DESKTOP_POOL_INSPECT]
    read: [DESKTOP_POOL_READ]
    use: [DESKTOP_POOL_UPDATE]
    manage: [DESKTOP_POOL_CREATE, DESKTOP_POOL_DELETE, DESKTOP_POOL_MOVE]
  desktop-pool-desktops:
    read: [DESKTOP_POOL_DESKTOP_READ]
  desktop-pool-volumes:
    read: [DESKTOP_POOL_VOLUME_READ]
  desktop-workrequests:
    inspect: [DESKTOP_WORKREQUEST_INSPECT]
    read: [DESKTOP_WORKREQUEST_READ]
  published-desktops:
    read: [PUBLISHED_DESKTOP_READ]

operations:
  ChangeDesktopPoolCompartment: DESKTOP_POOL_MOVE
  CreateDesktopPool: DESKTOP_POOL_CREATE
  DeleteDesktop: DESKTOP_DELETE
  DeleteDesktopPool: DESKTOP_POOL_DELETE
  GetDesktop: DESKTOP_READ
  GetDesktopPool: DESKTOP_POOL_READ
  ListDesktopPoolDesktops: DESKTOP_POOL_DESKTOP_READ
  ListDesktopPoolVolumes: DESKTOP_POOL_VOLUME_READ
  ListDesktopPools: DESKTOP_POOL_INSPECT
  ListDesktops: DESKTOP_INSPECT
  StartDesktop: DESKTOP_UPDATE
  StartDesktopPool: DESKTOP_POOL_UPDATE
  StopDesktop: DESKTOP_UPDATE
  StopDesktopPool: DESKTOP_POOL_UPDATE
  UpdateDesktop: DESKTOP_UPDATE
  UpdateDesktopPool: DESKTOP_POOL_UPDATE
