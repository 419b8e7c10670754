import type { models } from 'oci-identity';
import type { Snapshot } from '../../core/tenancy/snapshot.js';
import type { Place } from '../places.js';
import { captureDomain, type Principals } from './domain.js';
import type { TenancyReader } from './reader.js';
import { live } from './tenancy.js';
import { captureWithoutDomains } from './without-domains.js';

export interface IdentityOptions {
  /** False leaves people out. */
  users?: boolean;
  /** False for a tenancy that has no identity domains, and refuses to list them. */
  domains?: boolean;
}

type Identities = Pick<Snapshot, 'domains' | 'groups' | 'dynamic_groups' | 'users'>;

export async function captureIdentities(
  reader: TenancyReader,
  places: Place[],
  { users = true, domains = true }: IdentityOptions,
): Promise<Identities> {
  const found = domains ? await listDomains(reader, places) : [];
  const active = found.filter(({ lifecycleState }) => lifecycleState === 'ACTIVE');
  for (const { displayName } of found.filter((domain) => !active.includes(domain))) {
    reader.warnings.push(`The identity domain ${displayName} is not active, so it was left out.`);
  }
  const principals: Principals[] = await Promise.all(
    found.length === 0
      ? [captureWithoutDomains(reader, users)]
      : active.map((domain) => captureDomain(reader, domain, users)),
  );
  return {
    domains: active.map(({ id, displayName, compartmentId }) => ({
      id,
      name: displayName,
      compartment_id: compartmentId,
    })),
    groups: principals.flatMap((each) => each.groups),
    dynamic_groups: principals.flatMap((each) => each.dynamic_groups),
    users: users ? principals.flatMap((each) => each.users) : undefined,
  };
}

// A refusal is not taken to mean that there are no domains: with a policy missing, the capture
// would then hold the default domain alone and pass for complete.
async function listDomains(
  reader: TenancyReader,
  places: Place[],
): Promise<models.DomainSummary[]> {
  const task = {
    what: 'the identity domains',
    needs: 'inspect domains',
    otherwise: 'give `--no-domains` if the tenancy has none',
  };
  return live(await reader.inEach(places, task, (request) => reader.identity.listDomains(request)));
}
