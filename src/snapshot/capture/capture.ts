import { unique } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type { Snapshot } from '../../core/tenancy/snapshot.js';
import { header, type Built } from '../build.js';
import { describeFlaw, type Flaw } from '../json-file.js';
import type { SignInOptions } from '../oci/sign-in-options.js';
import { signIn } from '../oci/sign-in.js';
import { createTransport, type TransportOptions } from '../oci/transport.js';
import { placesOf, subtree } from '../places.js';
import { validateSnapshot } from '../validate.js';
import { captureIdentities, type IdentityOptions } from './identities.js';
import { PART_NAMES, type Part } from './parts.js';
import { TenancyReader, type Progress } from './reader.js';
import { mergeRefresh } from './refresh.js';
import {
  captureCompartments,
  capturePolicies,
  captureTagNamespaces,
  captureTenancy,
} from './tenancy.js';

export interface CaptureOptions
  extends SignInOptions, IdentityOptions, Omit<TransportOptions, 'signal'> {
  /** The tenancy's OCID, if it is not the one signed in to. */
  tenancy?: string;
  /** Replaces the Identity service's address. */
  endpoint?: string;
  /** Compartments are always captured, since the other parts refer to them. */
  only?: Part[];
  /** Captures only the policies in and below this compartment, given by path or id. */
  compartment?: string;
  /** Supplies the parts that are not captured. */
  previous?: Snapshot;
  onProgress?: (progress: Progress) => void;
  now?: Date;
}

/** Reads a tenancy from OCI: all that was asked for, or else it throws an `InputError`. */
export async function captureSnapshot(options: CaptureOptions = {}): Promise<Built> {
  const parts = partsToCapture(options);
  const session = await signIn(options);
  const tenancyId = checkTenancy(options.tenancy ?? session.tenancyId, options.previous);
  const stop = new AbortController();
  const transport = createTransport(session.signer, { ...options, signal: stop.signal });
  const address = { region: session.region, endpoint: options.endpoint };
  try {
    const reader = new TenancyReader(tenancyId, transport, address, options.onProgress);
    return await capture(reader, parts, options);
  } finally {
    stop.abort();
  }
}

async function capture(
  reader: TenancyReader,
  parts: Part[],
  options: CaptureOptions,
): Promise<Built> {
  const { compartment, previous, now = new Date() } = options;
  const tenancy = await captureTenancy(reader);
  const compartments = await captureCompartments(reader);
  const places = placesOf(tenancy.id, compartments);
  const chosen = compartment === undefined ? places : subtree(places, compartment);
  const [policies, identities, tag_namespaces] = await Promise.all([
    parts.includes('policies') ? capturePolicies(reader, chosen) : undefined,
    parts.includes('identities') ? captureIdentities(reader, places, options) : undefined,
    parts.includes('tag_namespaces') ? captureTagNamespaces(reader) : undefined,
  ]);
  const fresh = { ...header(now), tenancy, compartments, ...identities, policies, tag_namespaces };
  const compartmentIds = chosen.length < places.length ? chosen.map(({ id }) => id) : undefined;
  const merged = previous ? mergeRefresh(previous, fresh, { parts, compartmentIds }) : fresh;
  const users = options.users === false ? undefined : merged.users;
  return {
    snapshot: validateSnapshot({ ...merged, users }, inconsistent),
    warnings: reader.warnings,
  };
}

function partsToCapture({ only, compartment, previous }: CaptureOptions): Part[] {
  if (compartment === undefined) return only ? unique(['compartments', ...only]) : PART_NAMES;
  if (only?.some((part) => part !== 'policies' && part !== 'compartments')) {
    throw new InputError({
      message: '`--compartment` refreshes only policies and compartments.',
      hint: 'Refresh the other parts in a run of their own.',
    });
  }
  if (previous?.policies === undefined) {
    throw new InputError({
      message: '`--compartment` refreshes a snapshot that already holds the other policies.',
      hint: 'Name that file with `--out`, or capture the whole tenancy first.',
    });
  }
  return ['compartments', 'policies'];
}

function checkTenancy(id: string | undefined, previous: Snapshot | undefined): string {
  if (id === undefined) {
    throw new InputError({ message: 'The sign-in names no tenancy.', hint: 'Give `--tenancy`.' });
  }
  if (previous && previous.tenancy.id !== id) {
    throw new InputError({
      message: `The snapshot to refresh is of ${previous.tenancy.id}, not of ${id}.`,
      hint: 'Sign in to that tenancy, or write to another file.',
    });
  }
  return id;
}

function inconsistent(flaws: Flaw[]): InputError {
  const hint = 'The tenancy may have changed during the capture; try again.';
  return new InputError(flaws.map((flaw) => ({ ...describeFlaw(flaw), hint })));
}
