import { VERBS, type Verb } from '../language/ast.js';

/** Stands for every type that neither the catalog nor a statement names. */
export const OTHER_TYPES = 'other-resources';

/** The stand-in for whatever a verb first grants on a type whose permissions are not listed. */
export function opaquePermission(type: string, verb: Verb): string {
  return `${type}:${verb}`;
}

export function parseOpaquePermission(name: string): { type: string; verb: Verb } | undefined {
  const colon = name.lastIndexOf(':');
  if (colon < 1) return undefined;
  const verb = VERBS.find((candidate) => candidate === name.slice(colon + 1));
  return verb && { type: name.slice(0, colon), verb };
}
