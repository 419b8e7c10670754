# A condition, and whether some request meets it.
- ["all {x = 'a', x = 'A'}", true]
- ["all {x = 'a', x = 'b'}", false]
- ["all {!x.y, x.y != 'a'}", false]
- ['!request.region', false]
- ["all {x in ('a', 'b'), x not in ('b', 'a')}", false]
- ['all {x = /ab*/, x = /*ba/, x != /ab*ba/}', true]
- ["all {x = /ab*/, x = /*ba/, x != /ab*ba/, x != 'aba'}", false]
- ['all {x = /*log*/, x != /*o*/}', false]
- ["all {request.groups.name = 'a', request.groups.name = 'b'}", true]
- ["all {sets-equal(request.groups.name, ('a')), request.groups.name = 'b'}", false]
- ["all {sets-intersect(request.groups.name, ('a', 'b')), request.groups.name != 'a'}", true]
- ["target.policy.type not in ('allow', 'deny')", false]
- [
    "all {request.utc-timestamp after '2031-01-01T00:00:00Z', request.utc-timestamp before '2031-01-01T00:00:02Z'}",
    true,
  ]
- [
    "all {request.utc-timestamp after '2031-01-01T00:00:00Z', request.utc-timestamp before '2031-01-01T00:00:01Z'}",
    false,
  ]
- [
    "all {request.utc-timestamp.month-of-year = '2', request.utc-timestamp.day-of-month = '30'}",
    false,
  ]
- [
    "all {request.utc-timestamp.month-of-year = '2', request.utc-timestamp.day-of-month = '29', request.utc-timestamp.day-of-week = 'monday'}",
    true,
  ]
- [
    "all {request.utc-timestamp after '2030-06-11Z', request.utc-timestamp before '2030-06-16Z', request.utc-timestamp.day-of-week = 'monday'}",
    false,
  ]
- [
    "all {request.utc-timestamp.time-of-day between '22:00:00Z' and '02:00:00Z', request.utc-timestamp.time-of-day between '03:00:00Z' and '21:00:00Z'}",
    false,
  ]
