const OWN = '(?:(?:oci|my|home|own|root)_)?';

/** `var.sysdig_tenancy_ocid` is someone else's tenancy, so only these prefixes will do. */
const TENANCY_VARIABLE = new RegExp(
  String.raw`^var\.(?:(?:oci|config|provider|auth|\w+_config)\w*\.)?(?:${OWN}tenan(?:cy|t)(?:_?(?:ocid|id))?|${OWN}root_compartment(?:_(?:ocid|id))?)(?:#\w+)?$`,
  'i',
);

/** Whether a symbol's name says that it is the tenancy's OCID. */
export function isTenancyName(name: string): boolean {
  return TENANCY_VARIABLE.test(name);
}
