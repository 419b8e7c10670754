# What may follow `where`. Each case is also tried at the end of a statement.

- text: request.region='phx'
  canonical: request.region = 'phx'
  tree:
    kind: compare
    variable: request.region
    operator: '='
    operands: [{ kind: string, value: phx }]
- text: target.bucket.name != /Logs-*/
  tree: { operator: '!=', operands: [{ kind: pattern, value: Logs-* }] }
- text: target.object.name = /reports/2026/*/
  tree: { operands: [{ kind: pattern, value: reports/2026/* }] }
- text: target.object.name = 'https://a, {b} where “c”'
  tree: { operands: [{ kind: string, value: 'https://a, {b} where “c”' }] }
- text: target.resource.tag.Ops.Owner = ''
  tree: { operands: [{ kind: string, value: '' }] }
- text: request.user.id = target.user.id
  tree: { operands: [{ kind: variable, name: target.user.id }] }
- text: target.resource.tag.corp:eu.cost@centre NOT IN ('a',/b*/, request.user.name,)
  canonical: target.resource.tag.corp:eu.cost@centre not in ('a', /b*/, request.user.name)
  tree:
    operator: not in
    operands:
      - { kind: string, value: a }
      - { kind: pattern, value: b* }
      - { kind: variable, name: request.user.name }
- text: request.utc-timestamp before '2027-01-01T00:00Z'
  tree: { operator: before }
- text: request.utc-timestamp.time-of-day between '22:00:00Z' and '06:00:00Z'
  tree:
    operator: between
    operands: [{ kind: string, value: '22:00:00Z' }, { kind: string, value: '06:00:00Z' }]
- text: ANY{request.user.id,All{!request.ad,not request.region},}
  canonical: any {request.user.id, all {!request.ad, !request.region}}
  tree:
    conditions:
      - { kind: present, variable: request.user.id }
      - kind: all
        conditions:
          - { kind: absent, variable: request.ad }
          - { kind: absent, variable: request.region }
- text: any {a.b=/x*/,c.d=/*y/}
  canonical: any {a.b = /x*/, c.d = /*y/}
- text: "{request.region = 'phx'}"
  canonical: request.region = 'phx'
- text: sets-intersect(request.groups.name, ('a', 'b'))
  tree:
    kind: sets-intersect
    left: [{ kind: variable, name: request.groups.name }]
    right: [{ kind: string, value: a }, { kind: string, value: b }]
- text: target.policy.type sets-equal ('allow')
  canonical: sets-equal(target.policy.type, ('allow'))

# Symbols
- text: ${clause}
  tree: { kind: unknown, text: '${clause}' }
- text: target.resource.tag.${ns}.Stage in ('x-${a}', /${b}*/, ${c})
  canonical: target.resource.tag.${ns}.Stage in ('x-${a}', /${b}*/, '${c}')
  tree: { variable: 'target.resource.tag.${ns}.Stage' }
- text: a.b = '${join("','", x)}'
  tree: { operands: [{ kind: string, value: '${join("'',''", x)}' }] }
- text: all {a.b = 'c'${more}}
  canonical: all {a.b = 'c', ${more}}
- text: all {${more} a.b = 'c'}
  canonical: all {a.b = 'c', ${more}}
- text: all {a.b, any {c.d ${rest}
  canonical: all {a.b, any {c.d, ${rest}}}
- text: ${all_or_any} {a.b = 'c', d.e = 'f'}
  tree: { kind: unknown }
- text: a.b ${operator} 'c'
  tree: { kind: unknown }
