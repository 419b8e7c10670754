// Random worlds and changes to them, as plain data that owes nothing to the product.
import { seededRandom, times } from '../../support/random.js';
import * as names from './vocabulary.js';

const { ADMINS, COMPARTMENTS, DYNAMIC_GROUPS, GROUPS, ROOT, STAGES, TIMESTAMP, TOPICS } = names;

/** `source` says where the product learns of the compartments and identities, if it does. */
export function randomCase(seed, { symbols = false } = {}) {
  const random = seededRandom(seed);
  const source = random.pick(['snapshot', 'snapshot', 'snapshot', 'repository', 'statements']);
  const usable = Object.keys(TOPICS).filter(
    (topic) => source !== 'statements' || !/Id|Tag|user/.test(topic),
  );
  const topics = random.some(usable, 2).map((topic) => TOPICS[topic]);
  const cast = random.pick(['people', 'people', 'machines', 'partners']);
  const setting = { seed, random, source, topics, cast, symbols };
  const before = randomWorld(setting);
  const after = structuredClone(before);
  times(1 + random.below(3), () => mutate(after, setting));
  return { ...setting, before, after };
}

function randomWorld(setting) {
  const { random, source } = setting;
  const known = source !== 'statements';
  const world = { compartments: {}, tags: {}, rules: {}, users: {}, partner: 'north' };
  for (const id of COMPARTMENTS.slice(0, 3 + random.below(2))) {
    const parent = random.pick([ROOT, ...Object.keys(world.compartments)]);
    world.compartments[id] = { name: id, parent, tag: known ? randomTag(random) : undefined };
  }
  if (known) {
    for (const group of [...GROUPS, ...DYNAMIC_GROUPS]) world.tags[group] = randomTag(random);
    for (const group of DYNAMIC_GROUPS) world.rules[group] = randomRule(random);
    for (const user of names.USERS) world.users[user] = random.some(GROUPS, 2);
  }
  world.statements = times(1 + random.below(6), () => {
    const statement = randomStatement(world, setting);
    const captured = source === 'snapshot' && statement.kind === 'local' && random.chance(0.3);
    return captured ? { ...statement, captured, hidden: undefined, when: undefined } : statement;
  });
  return world;
}

function randomTag(random) {
  return random.pick([undefined, ...STAGES]);
}

function randomRule(random) {
  const leaf = () => {
    const [variable, value] = random.pick([
      ['resource.type', 'instance'],
      ['resource.compartment.id', 'home'],
      ['instance.compartment.id', 'home'],
    ]);
    return { variable, operator: random.pick(['=', '=', '!=']), values: [value] };
  };
  return random.chance(0.6)
    ? leaf()
    : { operator: random.pick(['all', 'any']), parts: times(2, leaf) };
}

export function randomAction(random) {
  return random.chance(0.15)
    ? { permissions: random.some(Object.keys(names.LISTED), 3) }
    : { verb: random.pick(names.VERBS), type: random.pick(Object.keys(names.TYPES)) };
}

export function randomPlace(world, random) {
  return random.pick([ROOT, ROOT, ...Object.keys(world.compartments)]);
}

function randomStatement(world, setting) {
  const { random, cast, topics, symbols, source } = setting;
  const kind = cast === 'partners' ? random.pick(['local', 'admit', 'endorse']) : 'local';
  const about = topics.filter(({ placed, loose }) => kind === 'local' || !(placed || loose));
  return {
    kind,
    effect: random.chance(0.3) ? 'deny' : 'allow',
    subject: kind === 'admit' ? random.pick(GUESTS) : randomSubject(setting),
    action: randomAction(random),
    place: kind === 'endorse' ? random.pick(['partner', 'anywhere']) : randomPlace(world, random),
    condition: about.length > 0 && random.chance(0.55) ? randomCondition(about, random) : undefined,
    byId: source !== 'statements' && random.chance(0.25),
    attached: kind === 'local' && random.chance(0.2),
    policy: random.below(2),
    hidden: symbols ? random.pick(HIDEABLE) : undefined,
    when:
      symbols && random.chance(0.2)
        ? { name: random.pick(['p', 'q']), holds: random.chance(0.5) }
        : undefined,
  };
}

const HIDEABLE = ['', '', '', 'subject', 'name', 'verb', 'type', 'place', 'value', 'condition'];
const GUESTS = [
  { kind: 'group', names: ['Guests'], of: 'partner' },
  { kind: 'any-user', of: 'partner' },
  { kind: 'any-user', of: 'anywhere' },
];

function randomSubject({ random, cast }) {
  if (random.chance(0.25)) return { kind: random.pick(['any-user', 'any-group']) };
  if (cast !== 'machines') {
    return { kind: 'group', names: random.chance(0.05) ? [ADMINS] : random.some(GROUPS, 2) };
  }
  return random.chance(0.2)
    ? { kind: 'service', names: ['faas'] }
    : { kind: 'dynamic-group', names: random.some(DYNAMIC_GROUPS, 2) };
}

function randomCondition(topics, random, depth = 2) {
  if (depth > 0 && random.chance(0.35)) {
    const parts = times(1 + random.below(3), () => randomCondition(topics, random, depth - 1));
    return { operator: random.pick(['all', 'any']), parts };
  }
  const { variable, values, set } = random.pick(topics);
  if (!variable) return random.pick(TIME_CONDITIONS);
  const operators = ['=', '=', '=', '!=', '!=', 'in', 'not in', random.pick(['present', 'absent'])];
  const operator = random.pick(set ? [...operators, 'sets-intersect', 'sets-equal'] : operators);
  return { variable, operator, values: random.some(values, operator.endsWith('=') ? 1 : 2) };
}

const TIME_CONDITIONS = [
  [TIMESTAMP, 'before', names.NOON],
  [TIMESTAMP, 'after', names.NOON],
  [`${TIMESTAMP}.time-of-day`, 'between', '22:00:00Z', '06:00:00Z'],
  [`${TIMESTAMP}.time-of-day`, 'between', '09:00:00Z', '17:00:00Z'],
  [`${TIMESTAMP}.day-of-week`, '=', 'Monday'],
  [`${TIMESTAMP}.day-of-week`, '!=', 'monday'],
].map(([variable, operator, ...values]) => ({ variable, operator, values }));

function mutate(world, setting) {
  const { random, source } = setting;
  const shifts = source !== 'statements' && random.chance(0.45);
  random.pick(Object.values(shifts ? SHIFTS : EDITS))(world, setting);
}

const editable = (world, random) => random.pick(world.statements.filter((it) => !it.captured));

const EDITS = {
  add: (world, setting) => world.statements.push(randomStatement(world, setting)),
  remove(world, { random }) {
    const gone = editable(world, random);
    world.statements = world.statements.filter((it) => it !== gone);
  },
  alter(world, setting) {
    const [old, fresh] = [editable(world, setting.random), randomStatement(world, setting)];
    const part = setting.random.pick([
      'subject',
      'action',
      'place',
      'condition',
      'condition',
      'when',
    ]);
    if (old?.kind === fresh.kind) old[part] = fresh[part];
  },
  redefine(world, setting) {
    if (setting.cast === 'partners') world.partner = 'south';
    else EDITS.alter(world, setting);
  },
};

const anyCompartment = (world, random) => random.pick(Object.keys(world.compartments));

export function ancestry(world, id) {
  return id === ROOT ? [ROOT] : [...ancestry(world, world.compartments[id].parent), id];
}

const SHIFTS = {
  move(world, { random }) {
    const [id, parent] = [anyCompartment(world, random), randomPlace(world, random)];
    if (!ancestry(world, parent).includes(id)) world.compartments[id].parent = parent;
  },
  relabel(world, { random }) {
    const id = anyCompartment(world, random);
    if (random.chance(0.3)) world.compartments[id].name = `${id}2`;
    else world.compartments[id].tag = randomTag(random);
  },
  createOrDelete(world, { random }) {
    const id = COMPARTMENTS.at(-1);
    if (world.touched) return;
    world.touched = true;
    if (!world.compartments[id]) {
      world.compartments[id] = {
        name: id,
        parent: randomPlace(world, random),
        tag: randomTag(random),
      };
    } else if (
      !Object.values(world.compartments).some(({ parent }) => parent === id) &&
      !world.statements.some(({ place, captured }) => place === id && captured)
    ) {
      delete world.compartments[id];
      world.statements = world.statements.filter(({ place }) => place !== id);
    }
  },
  regroup(world, { random, cast }) {
    if (cast === 'machines') world.rules[random.pick(DYNAMIC_GROUPS)] = randomRule(random);
    else world.users[random.pick(names.USERS)] = random.some([...GROUPS, ...GROUPS, ADMINS], 2);
  },
  retagGroups(world, { random, cast }) {
    for (const group of random.some(cast === 'machines' ? DYNAMIC_GROUPS : GROUPS, 2)) {
      world.tags[group] = randomTag(random);
    }
  },
};
