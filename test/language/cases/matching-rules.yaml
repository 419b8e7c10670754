# Dynamic groups' matching rules.

- text: instance.compartment.id = 'ocid1.compartment.oc1..a'
  tree: { kind: compare, variable: instance.compartment.id }
- text: instance.id = ocid1.instance.oc1.phx.a
  canonical: instance.id = 'ocid1.instance.oc1.phx.a'
- text: "ALL {\n  resource.type = 'fnfunc',\n  tag.Ops.Runner.value,\n}\n"
  canonical: all {resource.type = 'fnfunc', tag.Ops.Runner.value}
- text: Any {instance.id != 'a', All {resource.type = 'cluster', resource.id = 'b'}}
  canonical: any {instance.id != 'a', all {resource.type = 'cluster', resource.id = 'b'}}
- text: instance.id = 'a', instance.id = 'b'
  canonical: any {instance.id = 'a', instance.id = 'b'}
- text: ${rule}
  tree: { kind: unknown }
- text: all {tag.${ns}.role.value = 'worker', ${others}}
  tree: { kind: all }
