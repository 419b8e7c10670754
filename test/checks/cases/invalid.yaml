syntax-error:
  - name: mechanical slips, also several at once
    statements:
      - Alow group Opsto manage all resources in Apps
      - allow dynamic group A read buckets in compartment ocid1.compartment.oc1..a
      - allow group A to BUCKET_READ in compartment Apps/Prod where target.bucket.name = logs
      - "allow group\u00a0A to read buck\u200bets in tenancy where request.region = ‘phx’"
    finds:
      - severity: critical
        replacement: [allow group Ops to manage all-resources in compartment Apps]
      - replacement:
          [allow dynamic-group A to read buckets in compartment id ocid1.compartment.oc1..a]
      - replacement:
          [
            "allow group A to {BUCKET_READ} in compartment Apps:Prod where target.bucket.name = 'logs'",
          ]
      - replacement: [allow group A to read buckets in tenancy where request.region = 'phx']
  - name: no fix where there is a choice
    statements:
      - allow group A to view buckets in tenancy
      - allow group A to read buckets
    finds: [{ replacement: null }, { replacement: null }]
  - name: not a keyword used as a name
    statements: [allow group use to read buckets in compartment read]

unknown-compartment:
  - name: a slip, a missing path, and no likeness
    snapshot: &tree { compartments: [Apps, Apps/Prod], groups: [Operators, Dev] }
    statements:
      - Allow group Dev to read buckets in compartment Apps:Prd
      - Allow group Dev to read keys in compartment Prod
      - Allow group Dev to read vaults in compartment Warehouse
    finds:
      - {
          severity: high,
          replacement: ['Allow group Dev to read buckets in compartment Apps:Prod'],
        }
      - { replacement: ['Allow group Dev to read keys in compartment Apps:Prod'] }
      - { replacement: null }
  - name: an alternative whose place is unknown too does not block
    declared: { compartments: [{ id: top, name: '${var.label}-top' }] }
    statements:
      - text: allow group Dev to read buckets in compartment ${var.label}-top:Net
        when: [{ name: var.isolated, holds: true }]
    finds: [{ severity: medium }]
  - name: not without a snapshot
    statements: [allow group Dev to read buckets in compartment Warehouse]

unknown-principal:
  - name: a slip in a list
    snapshot: *tree
    statements: ['Allow group Dev,Operaters to read buckets in tenancy']
    finds:
      [{ severity: high, replacement: ['Allow group Dev,Operators to read buckets in tenancy'] }]
  - name: not a group that the change creates
    snapshot: *tree
    declared: { groups: [{ name: Fresh }] }
    statements: [allow group Fresh to read buckets in tenancy]

invalid-location:
  - name: the tenancy from below the root
    policies:
      [{ name: p, compartment: ROOT/Apps, statements: [Allow group A to read buckets in tenancy] }]
    finds: [{ severity: high, replacement: [Allow group A to read buckets in compartment Apps] }]
  - name: not the policy's own compartment
    policies:
      [
        {
          name: p,
          compartment: ROOT/Apps,
          statements: [allow group A to read buckets in compartment Apps],
        },
      ]

undefined-alias:
  - name: no define
    statements: [endorse group A to read buckets in tenancy Partner]
    finds: [{ severity: high }]
  - name: not with its define
    statements:
      - define tenancy partner as ocid1.tenancy.oc1..partner
      - endorse group A to read buckets in tenancy Partner

ambiguous-compartment:
  - name: a child with its parent's name
    snapshot: { compartments: [Apps, Apps/Apps] }
    policies:
      &own [
        {
          name: p,
          compartment: ROOT/Apps,
          statements: [allow group A to read buckets in compartment Apps],
        },
      ]
    finds: [{ severity: low }]
  - name: not without such a child
    snapshot: { compartments: [Apps] }
    policies: *own
