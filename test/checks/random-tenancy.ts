import { times } from '../support/random.js';

const COMPARTMENTS = ['Apps', 'Apps/Prod', 'Apps/Prod/Web', 'Net'];
const SUBJECTS = ['group A', 'group B', 'group A, B', 'group C', 'dynamic-group R', 'any-group'];
const VERBS = ['inspect', 'read', 'use', 'manage'];
const TYPES = ['buckets', 'buckets', 'object-family', 'policies', 'widgets', 'all-resources'];
const CONDITIONS = [
  "request.region = 'phx'",
  "request.region != 'phx'",
  "target.bucket.name != 'a'",
  "request.principal.type = 'user'",
  "request.permission != 'BUCKET_DELETE'",
  "all {request.region = 'phx', request.region = 'iad'}",
];

/** Policies drawn from few enough words that their statements often overlap. */
export function randomSnapshot(random) {
  const policies = times(2 + random.below(5), (index) => {
    const compartment = random.pick(['ROOT', 'ROOT', 'Apps', 'Net']);
    const statements = times(1 + random.below(4), () => randomStatement(random, compartment));
    return { name: `p${index}`, compartment, statements };
  });
  return { compartments: COMPARTMENTS, policies };
}

function randomStatement(random, home) {
  const below = COMPARTMENTS.filter((path) => home === 'ROOT' || path.startsWith(home));
  const path = random.pick(home === 'ROOT' ? ['', ...below] : below);
  const location = path
    ? `compartment ${path.replace(`${home}/`, '').replaceAll('/', ':')}`
    : 'tenancy';
  const effect = random.chance(0.15) ? 'deny' : 'allow';
  const where = random.chance(0.3) ? ` where ${random.pick(CONDITIONS)}` : '';
  const action = `${random.pick(VERBS)} ${random.pick(TYPES)}`;
  return `${effect} ${random.pick(SUBJECTS)} to ${action} in ${location}${where}`;
}
