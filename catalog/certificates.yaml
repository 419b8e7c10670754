sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/Reference/certificatespolicyreference.htm
    kind: oracle
    date: 2025-03-17

families:
  certificate-authority-family:
    [
      cabundle-associations,
      cabundles,
      certificate-associations,
      certificate-authorities,
      certificate-authority-associations,
      certificate-authority-bundles,
      certificate-authority-delegates,
      certificate-authority-versions,
      leaf-certificate-bundles,
      leaf-certificate-versions,
      leaf-certificates,
    ]
  leaf-certificate-family:
    [
      cabundle-associations,
      cabundles,
      certificate-associations,
      leaf-certificate-bundles,
      leaf-certificate-versions,
      leaf-certificates,
    ]

resource_types:
  cabundle-associations:
    inspect: [CABUNDLE_ASSOCIATION_INSPECT]
    read: [CABUNDLE_ASSOCIATION_READ]
    manage: [CABUNDLE_ASSOCIATION_CREATE, CABUNDLE_ASSOCIATION_DELETE]
  cabundles:
    inspect: [CABUNDLE_INSPECT]
    read: [CABUNDLE_READ]
    use: [CABUNDLE_UPDATE]
    manage: [CABUNDLE_CREATE, CABUNDLE_DELETE, CABUNDLE_MOVE]
  certificate-associations:
    inspect: [CERTIFICATE_ASSOCIATION_INSPECT]
    read: [CERTIFICATE_ASSOCIATION_READ]
    manage: [CERTIFICATE_ASSOCIATION_CREATE, CERTIFICATE_ASSOCIATION_DELETE]
  certificate-authorities:
    inspect: [CERTIFICATE_AUTHORITY_INSPECT]
    read: [CERTIFICATE_AUTHORITY_READ]
    use: [CERTIFICATE_AUTHORITY_UPDATE]
    manage: [CERTIFICATE_AUTHORITY_CREATE, CERTIFICATE_AUTHORITY_DELETE, CERTIFICATE_AUTHORITY_MOVE]
  certificate-authority-associations:
    inspect: [CERTIFICATE_AUTHORITY_ASSOCIATION_INSPECT]
    read: [CERTIFICATE_AUTHORITY_ASSOCIATION_READ]
    manage: [CERTIFICATE_AUTHORITY_ASSOCIATION_CREATE, CERTIFICATE_AUTHORITY_ASSOCIATION_DELETE]
  certificate-authority-bundles:
    inspect: [CERTIFICATE_AUTHORITY_BUNDLE_INSPECT]
    read: [CERTIFICATE_AUTHORITY_BUNDLE_READ]
  certificate-authority-delegates:
    use: [CERTIFICATE_AUTHORITY_APPLY]
  certificate-authority-versions:
    inspect: [CERTIFICATE_AUTHORITY_VERSION_INSPECT]
    read: [CERTIFICATE_AUTHORITY_VERSION_READ]
    manage: [CERTIFICATE_AUTHORITY_VERSION_DELETE, CERTIFICATE_AUTHORITY_VERSION_REVOKE]
  leaf-certificate-bundles:
    inspect: [CERTIFICATE_BUNDLE_INSPECT]
    read: [CERTIFICATE_BUNDLE_READ]
  leaf-certificate-versions:
    inspect: [CERTIFICATE_VERSION_INSPECT]
    read: [CERTIFICATE_VERSION_READ]
    manage: [CERTIFICATE_VERSION_DELETE, CERTIFICATE_VERSION_REVOKE]
  leaf-certificates:
    inspect: [CERTIFICATE_INSPECT]
    read: [CERTIFICATE_READ]
    use: [CERTIFICATE_UPDATE]
    manage: [CERTIFICATE_CREATE, CERTIFICATE_DELETE, CERTIFICATE_MOVE]

operations:
  CancelCertificateAuthorityDeletion: CERTIFICATE_AUTHORITY_DELETE
  CancelCertificateAuthorityVersionDeletion: CERTIFICATE_AUTHORITY_UPDATE & CERTIFICATE_AUTHORITY_VERSION_DELETE
  CancelCertificateDeletion: CERTIFICATE_DELETE
  CancelCertificateVersionDeletion: CERTIFICATE_UPDATE & CERTIFICATE_VERSION_DELETE
  ChangeCaBundleCompartment: CABUNDLE_MOVE
  ChangeCertificateAuthorityCompartment: CERTIFICATE_AUTHORITY_MOVE
  ChangeCertificateCompartment: CERTIFICATE_MOVE
  CreateCaBundle: CABUNDLE_CREATE
  CreateCertificate: CERTIFICATE_AUTHORITY_APPLY & CERTIFICATE_CREATE
  CreateCertificateAuthority: CERTIFICATE_AUTHORITY_APPLY & CERTIFICATE_AUTHORITY_CREATE
  DeleteAssociation: CABUNDLE_ASSOCIATION_DELETE | CERTIFICATE_ASSOCIATION_DELETE | CERTIFICATE_AUTHORITY_ASSOCIATION_DELETE
  DeleteCaBundle: CABUNDLE_DELETE
  GetAssociation: CABUNDLE_ASSOCIATION_READ | CERTIFICATE_ASSOCIATION_READ | CERTIFICATE_AUTHORITY_ASSOCIATION_READ
  GetCaBundle: CABUNDLE_READ
  GetCertificate: CERTIFICATE_READ
  GetCertificateAuthority: CERTIFICATE_AUTHORITY_READ
  GetCertificateAuthorityBundle: CERTIFICATE_AUTHORITY_BUNDLE_READ
  GetCertificateAuthorityVersion: CERTIFICATE_AUTHORITY_VERSION_READ
  GetCertificateBundle: CERTIFICATE_BUNDLE_READ
  GetCertificateVersion: CERTIFICATE_VERSION_READ
  ListAssociations: CABUNDLE_ASSOCIATION_INSPECT | CERTIFICATE_ASSOCIATION_INSPECT | CERTIFICATE_AUTHORITY_ASSOCIATION_INSPECT
  ListCaBundles: CABUNDLE_INSPECT
  ListCertificateAuthorities: CERTIFICATE_AUTHORITY_INSPECT
  ListCertificateAuthorityBundleVersions: CERTIFICATE_AUTHORITY_BUNDLE_INSPECT
  ListCertificateAuthorityVersions: CERTIFICATE_AUTHORITY_VERSION_INSPECT
  ListCertificateBundleVersions: CERTIFICATE_BUNDLE_INSPECT
  ListCertificateVersions: CERTIFICATE_VERSION_INSPECT
  ListCertificates: CERTIFICATE_INSPECT
  RevokeCertificateAuthorityVersion: CERTIFICATE_AUTHORITY_APPLY & CERTIFICATE_AUTHORITY_UPDATE & CERTIFICATE_AUTHORITY_VERSION_REVOKE
  RevokeCertificateVersion: CERTIFICATE_AUTHORITY_APPLY & CERTIFICATE_UPDATE & CERTIFICATE_VERSION_REVOKE
  ScheduleCertificateAuthorityDeletion: CERTIFICATE_AUTHORITY_DELETE
  ScheduleCertificateAuthorityVersionDeletion: CERTIFICATE_AUTHORITY_UPDATE & CERTIFICATE_AUTHORITY_VERSION_DELETE
  ScheduleCertificateDeletion: CERTIFICATE_DELETE
  ScheduleCertificateVersionDeletion: CERTIFICATE_UPDATE & CERTIFICATE_VERSION_DELETE
  UpdateCaBundle: CABUNDLE_UPDATE
  UpdateCertificate: CERTIFICATE_AUTHORITY_APPLY & CERTIFICATE_UPDATE
  UpdateCertificateAuthority: CERTIFICATE_AUTHORITY_APPLY & CERTIFICATE_AUTHORITY_UPDATE
