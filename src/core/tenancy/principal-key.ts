import { splitOutsideSymbols } from '../symbol.js';
import type { Grantee } from './types.js';

export const DEFAULT_DOMAIN = 'Default';
export const ADMINISTRATORS = 'group:default/administrators';
export const ANY_TENANCY_ALIAS = 'any-tenancy';
/** A resource that is in whichever dynamic groups its `where_context` matches. */
export const MATCHED_RESOURCE = 'resource:None/any-resource';

const KINDS = [
  'user',
  'group',
  'dynamic-group',
  'service',
  'resource',
  'any-user',
  'any-group',
  'unknown',
] as const;
const WITH_DOMAIN: readonly string[] = ['user', 'group', 'dynamic-group'];

export interface PrincipalName {
  kind: Grantee['kind'] | 'user';
  domain?: string;
  /** A name, or with `byId` an OCID. */
  name: string;
  byId?: boolean;
  /** The other tenancy that it comes from. */
  tenancy?: string;
}

/** Such as `group:Default/Admins`, `service:None/faas` or `group-id:ocid1… of ocid1.tenancy…`. */
export function principalKey({ kind, domain, name, byId, tenancy }: PrincipalName): string {
  const from = tenancy === undefined ? '' : ` of ${tenancy}`;
  if (byId) return `${kind}-id:${name}${from}`;
  return `${kind}:${WITH_DOMAIN.includes(kind) ? domainName(domain) : 'None'}/${name}${from}`;
}

export function domainName(domain: string | undefined): string {
  return !domain || domain.toLowerCase() === 'default' ? DEFAULT_DOMAIN : domain;
}

/** Also takes the short forms `group:Admins`, `service:faas` and `any-user`. */
export function parsePrincipalKey(key: string): PrincipalName | undefined {
  const [, own = key, tenancy] = /^(.*) of (any-tenancy|ocid\S+|\$\{[^{}]*\})$/is.exec(key) ?? [];
  const [, prefix = own, id, rest = ''] = /^([a-z-]+?)(-id)?:(.*)$/is.exec(own.trim()) ?? [];
  const kind = KINDS.find((candidate) => candidate === prefix.toLowerCase());
  if (kind === 'any-user' || kind === 'any-group') return { kind, name: kind, tenancy };
  if (!kind || rest === '') return undefined;
  if (id) return WITH_DOMAIN.includes(kind) ? { kind, name: rest, byId: true, tenancy } : undefined;
  const [first = '', ...others] = splitOutsideSymbols(rest, '/');
  const [domain, name] = others.length > 0 ? [first, others.join('/')] : [undefined, first];
  return name === '' ? undefined : { kind, domain, name, tenancy };
}

/** A key as people say it: `Admins`, `Partners/Ops`, `service faas`, `any-user`. */
export function shortPrincipal(key: string): string {
  return key
    .replace(/^group:(Default\/)?/, '')
    .replace(/^([a-z-]+)-id:/, '$1 ')
    .replace(/^(any-user|any-group|unknown):None\//, '')
    .replace(/^([a-z-]+):(Default\/|None\/)?/, '$1 ');
}
