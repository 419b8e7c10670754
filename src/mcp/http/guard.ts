import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { InputError } from '../../core/problem.js';
import { Refusal } from './exchange.js';

export const TOKEN_VARIABLE = 'OCI_POLICY_REVIEW_TOKEN';
const SHORTEST_TOKEN = 16;

export interface GuardOptions {
  /** The address to listen on. */
  address: string;
  token?: string;
  /** Further names by which clients reach the server, such as a proxy's. */
  allowedHosts?: readonly string[];
}

/**
 * Gives a check that throws a `Refusal` for a request that must not be answered. Throws an
 * `InputError` if the server would be open to other machines without a token.
 */
export function createGuard({
  address,
  token,
  allowedHosts = [],
}: GuardOptions): (request: IncomingMessage) => void {
  const names = allowedHosts.map((name) => hostnameOf(`http://${name}`));
  const open = !isLoopback(address) || !names.every(isLoopback);
  if (token === undefined ? open : token.length < SHORTEST_TOKEN) {
    throw new InputError({
      message:
        token === undefined
          ? 'Other machines could read the policies, so a bearer token is needed.'
          : 'The bearer token is too short.',
      hint: `Set \`${TOKEN_VARIABLE}\` to at least ${SHORTEST_TOKEN} random characters.`,
    });
  }
  // DNS rebinding needs a name, so an address in `Host` is safe where other machines are served.
  const isOurs = (name: string): boolean =>
    name !== '' &&
    (isLoopback(name) ||
      names.includes(name) ||
      name === address.toLowerCase() ||
      (open && isIP(name) !== 0));

  return ({ headers: { host = '', origin, authorization = '' } }) => {
    if (!isOurs(hostnameOf(`http://${host}`))) {
      throw new Refusal(
        403,
        'The server does not go by this `Host`. Start it with `--allow-host`.',
      );
    }
    if (
      origin !== undefined &&
      origin.replace(/^https?:\/\//, '').toLowerCase() !== host.toLowerCase()
    ) {
      throw new Refusal(403, 'Pages of another `Origin` may not call this server.');
    }
    const [, given = ''] = /^Bearer +(.+)$/i.exec(authorization) ?? [];
    if (token !== undefined && !timingSafeEqual(hash(given), hash(token))) {
      throw new Refusal(401, 'Send the token as `Authorization: Bearer`.', {
        'www-authenticate': 'Bearer',
      });
    }
  };
}

function isLoopback(name: string): boolean {
  return (
    ['localhost', '::1'].includes(name.toLowerCase()) ||
    (isIP(name) === 4 && name.startsWith('127.'))
  );
}

function hostnameOf(url: string): string {
  return URL.canParse(url) ? new URL(url).hostname.replace(/^\[|\]$/g, '') : '';
}

function hash(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
