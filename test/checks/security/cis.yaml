- name: another group manages everything
  statements:
    - allow group Dev to manage all-resources in tenancy
  finds:
    - [cis-1.2, low]

- name: the Administrators do, or others in a compartment
  statements:
    - allow group Administrators to manage all-resources in tenancy
    - allow group Dev to manage all-resources in compartment Apps
    - allow group Dev to read all-resources in tenancy

- name: managing groups with no exception
  statements:
    - allow group Dev to manage groups in tenancy
  finds:
    - [cis-1.3, medium]

- name: the exception inside any
  statements:
    - allow group Dev to manage groups in tenancy where any {target.group.name != 'Administrators', target.group.name != 'Sec'}
  finds:
    - [cis-1.3, medium]

- name: the exception
  statements:
    - allow group Dev to manage groups in tenancy where target.group.name != 'Administrators'

- name: the exception as a deny
  statements:
    - allow group Dev to manage groups in tenancy
    - deny any-user to use groups in tenancy where target.group.name = 'Administrators'

- name: deleting storage
  statements:
    - allow group Dev to manage object-family in compartment Apps where request.permission != 'BUCKET_DELETE'
  finds:
    - [cis-1.15, info, 'has `OBJECT_DELETE` in']

- name: storage without deleting
  statements:
    - allow group Dev to manage object-family in compartment Apps where all {request.permission != 'BUCKET_DELETE', request.permission != 'OBJECT_DELETE'}
    - allow group Dev to use volume-family in tenancy
