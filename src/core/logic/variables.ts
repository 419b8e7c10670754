// What is known of the condition variables. Names here, as in every formula, are lower case.

export const PERMISSION = 'request.permission';
export const OPERATION = 'request.operation';
export const PRINCIPAL_TYPE = 'request.principal.type';
export const PRINCIPAL_ID = 'request.principal.id';
export const USER_ID = 'request.user.id';
export const USER_NAME = 'request.user.name';
export const GROUP_IDS = 'request.groups.id';
export const GROUP_NAMES = 'request.groups.name';
export const GROUP_TAG = 'request.principal.group.tag.';
export const COMPARTMENT_ID = 'target.compartment.id';
export const COMPARTMENT_NAME = 'target.compartment.name';
export const COMPARTMENT_TAG = 'target.resource.compartment.tag.';
export const POLICY_TYPE = 'target.policy.type';
export const TIMESTAMP = 'request.utc-timestamp';
export const TIME_OF_DAY = `${TIMESTAMP}.time-of-day`;
export const MONTH = `${TIMESTAMP}.month-of-year`;
export const DAY_OF_MONTH = `${TIMESTAMP}.day-of-month`;
export const DAY_OF_WEEK = `${TIMESTAMP}.day-of-week`;
export const RESOURCE_TYPE = 'resource.type';

const TIME = new Set([TIMESTAMP, TIME_OF_DAY, MONTH, DAY_OF_MONTH, DAY_OF_WEEK]);
const REQUEST = [PERMISSION, OPERATION, PRINCIPAL_TYPE, PRINCIPAL_ID, 'request.region'];
const MATCHED_RESOURCE = [RESOURCE_TYPE, 'resource.id', 'resource.compartment.id'];
const ALWAYS_PRESENT = new Set([...REQUEST, ...MATCHED_RESOURCE, ...TIME]);
const SET_PREFIXES = [GROUP_TAG, COMPARTMENT_TAG, 'request.principal.compartment.tag.'];

/** The timestamp, and the variables that follow from it. */
export function isTimeVariable(variable: string): boolean {
  return TIME.has(variable);
}

export function isAlwaysPresent(variable: string): boolean {
  return ALWAYS_PRESENT.has(variable);
}

export function isSetVariable(variable: string): boolean {
  return (
    variable === GROUP_IDS ||
    variable === GROUP_NAMES ||
    variable === POLICY_TYPE ||
    SET_PREFIXES.some((prefix) => variable.startsWith(prefix))
  );
}

export function isCompartmentVariable(variable: string): boolean {
  return (
    variable === COMPARTMENT_ID ||
    variable === COMPARTMENT_NAME ||
    variable.startsWith(COMPARTMENT_TAG)
  );
}

export function isGroupVariable(variable: string): boolean {
  return variable === GROUP_IDS || variable === GROUP_NAMES || variable.startsWith(GROUP_TAG);
}

export function isUserVariable(variable: string): boolean {
  return variable === USER_ID || variable === USER_NAME || variable === PRINCIPAL_ID;
}

/** Oracle documents a star inside quotes as a wildcard only for these. */
export function takesQuotedWildcard(variable: string): boolean {
  return variable === 'target.object.name' || variable.includes('.tag.');
}

/** A known issue in OCI: a deny never sees these. */
export function isIgnoredByDeny(variable: string): boolean {
  return variable === 'target.dynamicgroup.id' || variable === 'target.dynamicgroup.name';
}
