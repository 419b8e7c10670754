// Every request that a case can tell apart, and what each side makes of it.
import { evaluator, locate } from './evaluate.js';
import * as names from './vocabulary.js';

const { ADMINS, COMPARTMENTS, DYNAMIC_GROUPS, GROUPS, ROOT, STAGES, TOPICS } = names;

function subsets(items) {
  return items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

export function principalsOf({ cast, before }) {
  const people = [
    ...subsets(GROUPS).map((groups) => ({ type: 'user', groups })),
    ...[[], ...GROUPS].map((group) => ({ type: 'user', groups: [ADMINS, group].flat() })),
    ...Object.keys(before.users).map((user) => ({ type: 'user', user })),
  ];
  const resources = ['instance', 'cluster'].flatMap((type) =>
    subsets(cast === 'machines' ? DYNAMIC_GROUPS : []).map((groups) => ({ type, groups })),
  );
  const services = ['faas', 'oke'].map((service) => ({ type: 'service', service }));
  const matched = ['instance', 'cluster'].flatMap((type) =>
    ['home', 'away'].flatMap((home) =>
      ['instance', 'cluster'].map((signed) => ({ type: signed, resource: { type, home } })),
    ),
  );
  const guests = [...names.PARTNERS, 'east'].flatMap((from) => [
    ...['user', 'service', 'instance', 'cluster'].map((type) => ({ type, from })),
    { type: 'user', from, groups: ['Guests'] },
  ]);
  const byCast = {
    people,
    partners: [...people, ...guests],
    machines: [...people.filter(({ groups }) => !groups?.some((it) => it !== ADMINS)), ...matched],
  };
  return [...byCast[cast], ...resources, ...services];
}

/** The places of `world`, as either side can locate them. */
export function placesOf({ topics, cast, source, before, after }, world) {
  const existing = (id) => {
    const { name, parent, tag } = world.compartments[id] ?? {};
    // Where it does not exist it has no tag, unless the snapshot still holds it.
    const tags = source === 'snapshot' && world === before && tag ? [tag] : [];
    return id === ROOT ? { id } : { id, name, tags, below: existing(parent) };
  };
  const known = [ROOT, ...Object.keys(world.compartments)].map(existing);
  const options = (topic, all, one) => (topics.includes(topic) ? all : [one]);
  const unused = COMPARTMENTS.filter((id) => !after.compartments[id] && !before.compartments[id]);
  const future = options(TOPICS.compartmentName, ['apps', 'prod', 'x2', 'x'], 'x').flatMap((name) =>
    options(TOPICS.compartmentTag, subsets([...STAGES, 'x']), []).flatMap((tags) =>
      options(TOPICS.compartmentId, ['x', ...unused], 'x').flatMap((id) =>
        known.map((below) => ({ id, name, tags, below, future: true })),
      ),
    ),
  );
  const abroad = [...names.PARTNERS, 'east'].map((it) => ({ abroad: it }));
  return [
    ...known,
    ...(topics.some(({ placed }) => placed) ? future : []),
    ...(cast === 'partners' ? abroad : []),
  ];
}

export function contextsOf({ topics }) {
  return topics
    .flatMap(({ context = {} }) => Object.entries(context))
    .reduce(
      (all, [variable, options]) =>
        all.flatMap((it) => options.map((values) => ({ ...it, [variable]: values }))),
      [{}],
    );
}

/**
 * For each principal and each place of `to`, the permissions that `pick` keeps in some context.
 * It is given the permissions held in `from` and in `to`. Where it keeps none, there is no entry.
 */
export function enumerate(testCase, [from, to], pick, principals = principalsOf(testCase)) {
  const requests = contextsOf(testCase).map((context) => ({ context }));
  const places = placesOf(testCase, to).map((place) => {
    // A compartment that could be created is not the one that the other side has.
    const twin = place.future ? { ...place, id: 'x' } : place;
    return { place, old: { ...locate(from, twin), id: place.id }, now: locate(to, place) };
  });
  const found = [];
  const sides = [from, to].map((world) => evaluator(world, requests));
  for (const principal of principals) {
    const [before, after] = sides.map((side) => side(principal));
    for (const { place, old, now } of places) {
      const [was, is] = [before(old), after(now)];
      let [sometimes, always] = [0, -1];
      for (let index = 0; index < requests.length; index++) {
        const kept = pick(was[index], is[index], old, now);
        sometimes |= kept;
        always &= kept;
      }
      if (sometimes) found.push({ principal, place, at: now, mask: sometimes, always });
    }
  }
  return found;
}

export function gains(testCase, from, to) {
  return enumerate(testCase, [from, to], (was, is) => is & ~was);
}
