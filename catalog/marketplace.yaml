sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/marketplacepolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  marketplace-community-listings:
    read: [MARKETPLACE_COMMUNITY_LISTING_READ]
  marketplace-listings:
    inspect: [MARKETPLACE_LISTING_INSPECT]
    read: [MARKETPLACE_LISTING_READ]
    use: [MARKETPLACE_LISTING_LAUNCH]
  marketplace-publications:
    inspect: [MARKETPLACE_PUBLICATION_INSPECT]
    read: [MARKETPLACE_PUBLICATION_READ]
    use: [MARKETPLACE_PUBLICATION_UPDATE]
    manage:
      [MARKETPLACE_PUBLICATION_CREATE, MARKETPLACE_PUBLICATION_DELETE, MARKETPLACE_PUBLICATION_MOVE]

operations:
  ChangePublicationCompartment: MARKETPLACE_PUBLICATION_MOVE
  CreatePublication: MARKETPLACE_PUBLICATION_CREATE
  DeletePublication: MARKETPLACE_PUBLICATION_DELETE
  GetLaunchEligibility: MARKETPLACE_COMMUNITY_LISTING_READ
  GetListing: MARKETPLACE_LISTING_READ
  GetPublication: MARKETPLACE_PUBLICATION_READ
  GetPublicationPackage: MARKETPLACE_PUBLICATION_READ
  LaunchListing: MARKETPLACE_LISTING_LAUNCH
  ListListings: MARKETPLACE_LISTING_INSPECT
  ListPublicationPackages: MARKETPLACE_PUBLICATION_INSPECT
  ListPublications: MARKETPLACE_PUBLICATION_INSPECT
  UpdatePublication: MARKETPLACE_PUBLICATION_UPDATE
