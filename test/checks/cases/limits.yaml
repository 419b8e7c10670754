statement-limit:
  - name: a policy past its limit, at the first statement too many
    limits: { statements_per_policy: 1 }
    statements:
      [&a allow group A to read keys in tenancy, &b allow group B to read keys in tenancy, *a]
    finds: [{ line: 2, severity: high, says: '3 statements, 2 more than the limit of 1' }]
  - name: a full policy
    limits: { statements_per_policy: 2 }
    statements: [*a, *b]
    finds: [{ severity: info, says: room for no more }]
  - name: statements that may not exist do not block
    limits: { statements_per_policy: 1 }
    statements: [*a, { text: *b, when: &yes [{ name: x, holds: true }] }]
    finds: [{ severity: medium, says: up to 2 }]
  - name: one of two alternatives always exists
    limits: { statements_per_policy: 1 }
    statements: [*a, { text: *b, when: *yes }, { text: *a, when: &no [{ name: x, holds: false }] }]
    finds: [{ severity: high, says: has 2 statements }]
  - name: a policy that may not exist is too long whenever it does
    limits: { statements_per_policy: 1 }
    policies: [{ name: p, when: *yes, statements: [*a, *b] }]
    finds: [{ severity: high }]
  - name: a path counts the snapshot too, and is reported once
    limits: { statements_per_path: 3 }
    snapshot:
      compartments: [Apps, Apps/Prod, Apps/Prod/Web, Other]
      policies: [{ name: base, statements: [*a, *b] }]
    policies:
      - {
          name: p,
          compartment: ROOT/Apps,
          statements: [&c allow group A to use keys in compartment Apps, *c],
        }
    finds: [{ line: 2, severity: high, says: 'The path to `Apps` has 4 statements' }]
  - name: not across siblings
    limits: { statements_per_path: 3 }
    policies:
      - { name: p, compartment: ROOT/Apps, statements: [*c, *c] }
      - { name: q, compartment: ROOT/Other, statements: [*c, *c] }
  - name: too many policies
    limits: { policies: 1 }
    policies: [{ name: p, statements: [*a] }, { name: q, statements: [*b] }]
    finds: [{ severity: high, says: 2 policies }]
  - name: a limit that the snapshot shows to be raised does not block
    limits: { policies: 1 }
    snapshot: { policies: [{ name: p, statements: [*a] }, { name: q, statements: [*b] }] }
    finds: [{ severity: low, says: limits.policies }]
  - name: not policies that exclude each other
    limits: { policies: 2 }
    policies: [{ name: p, when: *yes, statements: [*a] }, { name: q, when: *no, statements: [*b] }]
  - name: too deep
    limits: { compartment_depth: 2 }
    declared: { compartments: [{ id: c, name: C, parent: ROOT/A/B }] }
    finds: [{ severity: high, says: 3 levels }]
  - name: not under a parent that may be the root
    limits: { compartment_depth: 1 }
    declared: { compartments: [{ id: c, name: C, parent: '${var.parent}' }] }
