import { CircuitBreaker, Region, type ClientConfiguration } from 'oci-common';
import { InputError } from '../../core/problem.js';
import type { Transport } from './transport.js';

interface Client {
  regionId: string;
  endpoint: string;
}

type ClientClass<T> = new (params: { httpClient: Transport }, config: ClientConfiguration) => T;

/** One label of a host name. The SDK would take a region with a dot for the whole domain. */
const REGION = /^[a-z0-9]+(?:-[a-z0-9]+)*$/i;

/** An SDK client that calls `endpoint` if there is one, and otherwise Oracle's host in `region`. */
export function createClient<T extends Pick<Client, 'endpoint'> & Partial<Client>>(
  Class: ClientClass<T>,
  transport: Transport,
  { region, endpoint }: { region?: string; endpoint?: string },
): T {
  const circuitBreaker = new CircuitBreaker({ disableClientCircuitBreaker: true });
  const client = new Class({ httpClient: transport }, { circuitBreaker });
  if (region !== undefined && !REGION.test(region)) {
    throw new InputError({
      message: `${JSON.stringify(region)} is not the name of a region.`,
      hint: 'Write one such as eu-frankfurt-1.',
    });
  }
  if (endpoint !== undefined) {
    client.endpoint = normalEndpoint(endpoint);
  } else if (region !== undefined) {
    client.regionId = Region.getRegionIdFromShortCode(region);
  } else {
    throw new InputError({ message: 'No region is set.', hint: 'Give `--region`.' });
  }
  return client;
}

/** A domain's URL ends in `:443`. The SDK would sign that as the host, but `fetch` leaves it off. */
function normalEndpoint(endpoint: string): string {
  if (!/^https?:\/\//i.test(endpoint) || !URL.canParse(endpoint)) {
    throw new InputError({
      message: `The endpoint ${JSON.stringify(endpoint)} is not a URL.`,
      hint: 'Start it with https://.',
    });
  }
  return new URL(endpoint).href.replace(/\/$/, '');
}
