sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/registrypolicyreference.htm
    kind: oracle
    date: 2025-03-17

resource_types:
  repos:
    inspect: [REPOSITORY_INSPECT]
    read: [REPOSITORY_READ]
    manage: [REPOSITORY_CREATE, REPOSITORY_DELETE, REPOSITORY_MANAGE, REPOSITORY_UPDATE]

operations:
  ChangeContainerRepositoryCompartment: REPOSITORY_MANAGE
  CreateContainerImageSignature: REPOSITORY_UPDATE
  CreateContainerRepository: REPOSITORY_CREATE
  DeleteContainerImage: REPOSITORY_UPDATE
  DeleteContainerImageSignature: REPOSITORY_UPDATE
  DeleteContainerRepository: REPOSITORY_DELETE
  GetContainerConfiguration: REPOSITORY_INSPECT
  GetContainerImage: REPOSITORY_READ
  GetContainerImageSignature: REPOSITORY_READ
  GetContainerRepository: REPOSITORY_READ
  ListContainerImageSignatures: REPOSITORY_INSPECT
  ListContainerImages: REPOSITORY_INSPECT
  ListContainerRepositories: REPOSITORY_INSPECT
  RemoveContainerVersion: REPOSITORY_UPDATE
  RestoreContainerImage: REPOSITORY_UPDATE
  UpdateContainerConfiguration: REPOSITORY_MANAGE
  UpdateContainerImage: REPOSITORY_UPDATE
  UpdateContainerImageSignature: REPOSITORY_UPDATE
  UpdateContainerRepository: REPOSITORY_MANAGE
