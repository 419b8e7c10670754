// A naive evaluator, written from OCI's rules. It shares no code with the product, and judges a
// condition only for a whole request.
import { ancestry } from './generate.js';
import * as names from './vocabulary.js';

const { ADMINS, ocid, TIMESTAMP, TYPES, VERBS } = names;
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
/** How the assumptions turn out. */
const TRUTH = { p: true, q: false };

const EVERYTHING = 2 ** names.PERMISSIONS.length - 1;

const expressions = new Map();

function fits(value, wanted, variable) {
  const pattern = wanted.startsWith('/');
  if (!pattern && !(variable.includes('.tag.') && wanted.includes('*'))) {
    return value.toLowerCase() === wanted.toLowerCase();
  }
  if (!expressions.has(wanted)) {
    const glob = pattern ? wanted.slice(1, -1) : wanted;
    expressions.set(wanted, new RegExp(`^${glob.replaceAll('*', '.*')}$`, 'i'));
  }
  return expressions.get(wanted).test(value);
}

function holds({ variable, operator, values, parts }, valuesOf) {
  if (operator === 'all') return parts.every((part) => holds(part, valuesOf));
  if (operator === 'any') return parts.some((part) => holds(part, valuesOf));
  const held = valuesOf(variable);
  if (held.length === 0 || operator === 'absent') return held.length === 0 && operator === 'absent';
  const [first, second] = values;
  const wanted = values.flatMap((it) => (it.variable ? valuesOf(it.variable) : it));
  const isWanted = (value) => wanted.some((it) => fits(value, it, variable));
  switch (operator) {
    case 'present':
      return true;
    case '!=':
    case 'not in':
      return wanted.length === values.length && !held.some(isWanted);
    case 'before':
      return Date.parse(held[0]) < Date.parse(first);
    case 'after':
      return Date.parse(held[0]) > Date.parse(first);
    case 'between':
      return first < second
        ? held[0] >= first && held[0] <= second
        : held[0] >= first || held[0] <= second;
    case 'sets-equal':
      return (
        held.every(isWanted) && wanted.every((it) => held.some((own) => fits(own, it, variable)))
      );
    default:
      return held.some(isWanted);
  }
}

/** The groups or dynamic groups that a principal is in. */
export function groupsOf(world, { user, resource, groups = [] }) {
  if (!resource) return user ? world.users[user] : groups;
  const valuesOf = (variable) => {
    if (variable === 'resource.type') return [resource.type];
    return variable.startsWith('instance.') && resource.type !== 'instance' ? [] : [resource.home];
  };
  return Object.keys(world.rules).filter((name) => holds(world.rules[name], valuesOf));
}

function isSubject({ kind, subject }, world, principal, groups) {
  if ((kind === 'admit') !== (principal.from !== undefined)) return false;
  if (subject.of === 'partner' && principal.from !== world.partner) return false;
  if (subject.kind === 'any-user') return true;
  if (subject.kind === 'any-group') return principal.type !== 'service';
  return subject.names.some((name) => name === principal.service || groups.includes(name));
}

/** One bit for each permission. */
export function maskOf(permissions) {
  return permissions.reduce((mask, name) => mask | (1 << names.PERMISSIONS.indexOf(name)), 0);
}

export function permissionsIn(mask) {
  return names.PERMISSIONS.filter((_, index) => mask & (1 << index));
}

export function covered({ verb, type, permissions }, effect) {
  const rank = VERBS.indexOf(verb);
  const verbs = effect === 'allow' ? VERBS.slice(0, rank + 1) : VERBS.slice(rank);
  return permissions ?? Object.keys(TYPES[type]).filter((it) => verbs.includes(TYPES[type][it]));
}

/**
 * A place as one world sees it. It is a compartment (`id`), one that could be created `below`
 * another, or another tenancy (`abroad`).
 */
export function locate(world, place) {
  if (place.abroad) return { ...place, chain: [], tags: [] };
  const own = world.compartments[place.id];
  if (own || place.id === names.ROOT) {
    const chain = ancestry(world, place.id);
    const tags = chain.flatMap((id) => world.compartments[id]?.tag ?? []);
    return { id: place.id, name: own?.name ?? names.ROOT, chain, tags };
  }
  const above = locate(world, place.below);
  return { ...place, chain: above.chain, tags: [...above.tags, ...place.tags] };
}

function variables(world, principal, groups, at, { context, overrides }, permission) {
  return (variable) => {
    if (variable === 'request.permission' && permission in names.LISTED) return [permission];
    if (overrides?.[variable]) return overrides[variable];
    if (variable === 'request.principal.type') return [principal.type];
    if (variable === 'request.user.id' && principal.user) return [ocid(principal.user)];
    if (variable === 'request.groups.name') return groups;
    if (variable === 'request.groups.id') return groups.map(ocid);
    if (variable === names.GROUP_TAG) return groups.flatMap((name) => world.tags[name] ?? []);
    if (variable === 'target.compartment.id') return [ocid(at.id)];
    if (variable === 'target.compartment.name') return [at.name];
    if (variable === names.COMPARTMENT_TAG) return at.tags;
    if (!variable.startsWith(`${TIMESTAMP}.`)) return context[variable] ?? [];
    const [instant] = overrides?.[TIMESTAMP] ?? context[TIMESTAMP];
    return [
      variable.endsWith('week') ? WEEKDAYS[new Date(instant).getUTCDay()] : instant.slice(11),
    ];
  };
}

function variablesIn({ variable, parts }) {
  return parts ? parts.flatMap(variablesIn) : [variable];
}

/** For each request, the permissions on which a statement that applies takes effect. */
function effects({ action, effect, condition }, requests, valuesFor) {
  const permissions = covered(action, effect);
  const all = maskOf(permissions);
  if (!condition) return requests.map(() => all);
  const each = variablesIn(condition).includes('request.permission');
  return requests.map((request) => {
    if (!each) return holds(condition, valuesFor(request)) ? all : 0;
    return maskOf(permissions.filter((it) => holds(condition, valuesFor(request, it))));
  });
}

/** Gives the permissions that a principal has in a place, for each of the requests. */
export function evaluator(world, requests) {
  const statements = world.statements
    .filter((it) => !it.when || TRUTH[it.when.name] === it.when.holds)
    .map((it) => ({
      ...it,
      tested: it.condition ? variablesIn(it.condition) : [],
      seen: new Map(),
    }));
  return (principal) => {
    const groups = groupsOf(world, principal);
    const admin = groups.includes(ADMINS);
    const own = statements.filter(
      (it) => isSubject(it, world, principal, groups) && !(admin && it.effect === 'deny'),
    );
    const ordered = ['allow', 'deny'].flatMap((effect) => own.filter((it) => it.effect === effect));
    return (at) => {
      const held = Array(requests.length).fill(admin && !at.abroad ? EVERYTHING : 0);
      const valuesFor = (request, permission?) =>
        variables(world, principal, groups, at, request, permission);
      for (const statement of ordered) {
        const { kind, place, effect, tested, seen } = statement;
        const applies =
          kind === 'endorse'
            ? at.abroad && (place === 'anywhere' || at.abroad === world.partner)
            : at.chain.includes(place);
        if (!applies) continue;
        // Most principals and places give the tested variables the same values.
        let key = principal.user ? 'user' : '';
        for (const variable of tested)
          if (!variable.startsWith(TIMESTAMP)) key += `|${valuesFor(requests[0])(variable)}`;
        if (!seen.has(key)) seen.set(key, effects(statement, requests, valuesFor));
        const masks = seen.get(key);
        for (let index = 0; index < held.length; index++) {
          held[index] =
            effect === 'allow' ? held[index] | masks[index] : held[index] & ~masks[index];
        }
      }
      return held;
    };
  };
}
