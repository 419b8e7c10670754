import { likelyMeant } from './misspelling.js';

const under = (prefix: string, names: string): string[] =>
  names.split(' ').map((name) => `${prefix}.${name}`);

const VARIABLES = [
  ...under('request', 'operation permission region ad networkSource.name utc-timestamp'),
  ...under('request.utc-timestamp', 'month-of-year day-of-month day-of-week time-of-day'),
  ...under('request', 'user.id user.name user.mfaTotpVerified groups.id groups.name instance.id'),
  'request.resource.compartment.id',
  ...under('request.principal', 'type id compartment.id namespace service_account cluster_id'),
  ...['compartment', 'user', 'group', 'policy', 'domain', 'dynamicgroup', 'tag-namespace'].flatMap(
    (type) => under(`target.${type}`, 'id name'),
  ),
  ...under('target', 'group.member policy.type policy.autoupdate credential.type workrequest.type'),
  ...under('target', 'resource.domain.id resource.domain.name bucket.name object.name'),
  ...under('target', 'instance.id key.id vault.id secret.id secret.name'),
];

/** Each is followed by a namespace and a key. */
const TAGS = [
  ...under('request.principal', 'group.tag compartment.tag'),
  ...under('target', 'resource.tag resource.compartment.tag bucket.tag'),
];

const KNOWN = new Set(VARIABLES.map((name) => name.toLowerCase()));
const TAGGED = /^(.*?\.tags?)(\.[^.]+\..+)$/i;

/** Every service has `target` variables of its own, so one is in doubt only if it is a near miss. */
export function isKnownVariable(variable: string): boolean {
  const name = variable.toLowerCase();
  if (KNOWN.has(name) || TAGS.includes(TAGGED.exec(name)?.[1] ?? '')) return true;
  if (!name.startsWith('target.') || /\.tags?\./.test(name)) return false;
  return likelyMeant(name, VARIABLES) === undefined;
}

export function variablesLike(variable: string): string[] {
  const tag = /\.[^.]+\.[^.]+$/.exec(variable)?.[0] ?? '';
  return [...VARIABLES, ...TAGS.map((prefix) => prefix + tag)];
}
