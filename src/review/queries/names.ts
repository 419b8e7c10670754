// What a question names, looked up in a tenancy.
import { InputError } from '../../core/problem.js';
import { findActor, type NamedActor } from '../../core/simulation/find-actor.js';
import { findPlace } from '../../core/simulation/simulate.js';
import { parsePrincipalKey } from '../../core/tenancy/principal-key.js';
import type { Compartment, Tenancy } from '../../core/tenancy/types.js';

export interface PrincipalParts {
  principal_key?: string;
  principal_type?: string;
  domain_name?: string | null;
  /** It may start with its domain, or be an OCID or a whole key. */
  name?: string;
  ocid?: string;
}

/** The key of a principal that is given in parts. */
export function keyOf(parts: PrincipalParts): string {
  const { principal_key, principal_type: type = 'group', domain_name, name = '' } = parts;
  const ocid = parts.ocid ?? (/^ocid\d\./i.test(name) ? name : undefined);
  if (principal_key) return principal_key;
  if (ocid) return `${type}-id:${ocid}`;
  if (name.includes(':') && parsePrincipalKey(name)) return name;
  return `${type}:${domain_name ? `${domain_name}/` : ''}${name}`;
}

/** Throws an `InputError` if a key is malformed. */
export function actorNamed(
  tenancy: Tenancy,
  key: string,
  memberOf?: readonly string[],
): NamedActor {
  const actor = findActor(tenancy, key, memberOf);
  if (typeof actor === 'string') throw new InputError({ message: actor });
  return actor;
}

/** Also throws if the tenancy lacks it, since finding nothing would pass for an answer. */
export function knownActor(tenancy: Tenancy, key: string): NamedActor {
  const actor = actorNamed(tenancy, key);
  if (actor.missing) throw new InputError({ message: actor.missing });
  return actor;
}

/** Throws an `InputError` if the compartment is known not to exist. */
export function compartmentAt(tenancy: Tenancy, path: string): Compartment {
  const place = findPlace(tenancy, path);
  if (typeof place === 'string') throw new InputError({ message: place });
  return place;
}
