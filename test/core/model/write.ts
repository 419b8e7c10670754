// Writes a world down as the statements, declarations and snapshot that the product reads.
import { groupBy } from '../../../src/core/collections.js';
import { buildTenancy } from '../../../src/core/tenancy/build.js';
import { mergeDeclarations } from '../../../src/core/tenancy/declarations.js';
import { ancestry } from './generate.js';
import { ADMINS, catalog, DYNAMIC_GROUPS, GROUPS, ocid, ROOT } from './vocabulary.js';

const origin = { file: 'iam.yaml', line: 1 };

/** A symbol that always stands for this text, though the product cannot know that. */
const hide = (text) => `\${var.v${Buffer.from(text).toString('hex')}}`;

export function pathOf(world, id) {
  return ['ROOT', ...namesDownTo(world, id)].join('/');
}

function namesDownTo(world, id) {
  return ancestry(world, id)
    .slice(1)
    .map((it) => world.compartments[it].name);
}

function conditionText({ variable, operator, values, parts }, hidden?) {
  if (parts) return `${operator} {${parts.map((it) => conditionText(it, hidden)).join(', ')}}`;
  if (operator === 'present' || operator === 'absent') {
    return operator === 'absent' ? `!${variable}` : variable;
  }
  const texts = values.map((value) => {
    if (value.variable || value.startsWith('/')) return value.variable ?? value;
    return `'${hidden ? hide(value) : value}'`;
  });
  if (operator.startsWith('sets-')) return `${operator}(${variable}, (${texts.join(', ')}))`;
  if (operator.endsWith('in')) return `${variable} ${operator} (${texts.join(', ')})`;
  return `${variable} ${operator} ${texts.join(' and ')}`;
}

export function statementText(statement, world) {
  const { kind, effect, subject, action, place, condition, hidden } = statement;
  // A symbol has one value on both sides, so it cannot stand for a clause about groups or compartments.
  const isSteady = (name, text) => name !== 'condition' || !/groups?\.|compartment\./.test(text);
  const part = (name, text) => (hidden === name && isSteady(name, text) ? hide(text) : text);
  const abroad = (where) => (where === 'partner' ? 'tenancy Partner' : 'any-tenancy');
  const members = (subject.names ?? []).map((name) => {
    const byId =
      statement.byId && subject.kind !== 'service' && kind !== 'admit' && name !== ADMINS;
    if (kind === 'admit') return name;
    return byId ? `id ${part('name', ocid(name))}` : part('name', name);
  });
  const who = `${subject.kind} ${members.join(', ')}`.trim();
  const location = () => {
    if (kind === 'endorse') return abroad(place);
    if (hidden === 'place') return `compartment id ${hide(place)}`;
    if (place === ROOT) return 'tenancy';
    if (statement.byId) return `compartment id ${ocid(place)}`;
    return `compartment ${namesDownTo(world, place)
      .slice(statement.attached ? -1 : 0)
      .join(':')}`;
  };
  return [
    kind === 'local' ? effect : `${effect === 'deny' ? 'deny ' : ''}${kind}`,
    kind === 'admit' ? `${who} of ${abroad(subject.of)}` : part('subject', who),
    action.permissions
      ? `to {${action.permissions.map((it) => part('type', it)).join(', ')}}`
      : `to ${part('verb', action.verb)} ${part('type', action.type)}`,
    `in ${location()}`,
    ...(condition
      ? [`where ${part('condition', conditionText(condition, hidden === 'value'))}`]
      : []),
  ].join(' ');
}

function policiesOf(world, captured) {
  const home = ({ attached, place, hidden }) => (attached && hidden !== 'place' ? place : ROOT);
  const chosen = world.statements.filter((it) => Boolean(it.captured) === captured);
  const policies = groupBy(chosen, (it) => `${captured ? 'live' : 'own'}-${home(it)}-${it.policy}`);
  return [...policies].map(([name, statements]) => {
    const defines = statements.every(({ kind }) => kind === 'local')
      ? []
      : [
          `define tenancy Partner as ${ocid(world.partner)}`,
          `define group Guests as ${ocid('guests')}`,
        ];
    return {
      name,
      home: home(statements[0]),
      statements: [
        ...defines.map((text) => ({ text, origin })),
        ...statements.map((it) => ({
          text: statementText(it, world),
          when: it.when && [it.when],
          // The line tells a test which of the world's statements the product means.
          origin: { ...origin, line: world.statements.indexOf(it) + 1 },
        })),
      ],
    };
  });
}

function declarationsOf(world, { source, symbols, seed }) {
  const policies = policiesOf(world, false).map(({ name, home, statements }) => {
    return { name, compartment: pathOf(world, home), statements, origin };
  });
  if (source === 'statements') return { ...mergeDeclarations(), policies };
  const tags = (tag) => (tag ? { 'Org.Stage': tag } : {});
  const named = (name) => ({ domain: 'Default', name, ids: [ocid(name)], origin });
  const hidesGroups = symbols && source === 'repository' && seed % 2 === 0;
  return {
    ...mergeDeclarations(),
    policies,
    rootIds: [ocid(ROOT)],
    compartments: Object.entries(world.compartments).map(([id, { name, parent, tag }]) => {
      return { id: ocid(id), name, parent: ocid(parent), tags: tags(tag), origin };
    }),
    groups: [...GROUPS, ...DYNAMIC_GROUPS].map((name) => ({
      ...named(name),
      kind: world.rules[name] ? 'dynamic-group' : 'group',
      tags: tags(world.tags[name]),
      matchingRule: world.rules[name] && { text: conditionText(world.rules[name]), origin },
    })),
    users: Object.keys(world.users).map(named),
    memberships: Object.entries(world.users).flatMap(([user, groups]) =>
      groups.map((name) => ({
        user: { id: ocid(user) },
        group: hidesGroups ? { id: hide(ocid(name)) } : { domain: 'Default', name },
        origin,
      })),
    ),
  };
}

function snapshotOf(world) {
  const tagged = (tag) => tag && { defined_tags: { Org: { Stage: tag } } };
  const named = (name) => ({
    id: ocid(name),
    domain: 'Default',
    name,
    ...tagged(world.tags[name]),
  });
  return {
    tenancy: { id: ocid(ROOT), name: ROOT },
    compartments: Object.entries(world.compartments).map(([id, { name, parent, tag }]) => {
      return { id: ocid(id), name, parent_id: ocid(parent), ...tagged(tag) };
    }),
    groups: [...GROUPS, ADMINS].map(named),
    dynamic_groups: DYNAMIC_GROUPS.map((name) => ({
      ...named(name),
      matching_rule: conditionText(world.rules[name]),
    })),
    users: Object.entries(world.users).map(([name, groups]) => {
      return { ...named(name), group_ids: groups.map(ocid) };
    }),
    policies: policiesOf(world, true).map(({ name, home, statements }) => {
      return {
        id: name,
        name,
        compartment_id: ocid(home),
        statements: statements.map((it) => it.text),
      };
    }),
  };
}

/** The product's tenancies before and after. */
export function build(testCase) {
  const snapshot = testCase.source === 'snapshot' ? snapshotOf(testCase.before) : undefined;
  const side = (world, previous?) =>
    buildTenancy({ snapshot, catalog, previous, declared: declarationsOf(world, testCase) });
  const before = side(testCase.before);
  return [before, side(testCase.after, before)];
}

/** All that is needed to understand a failure. */
export function describeCase({ seed, source, before, after }) {
  const side = ({ statements, ...rest }) => [
    JSON.stringify(rest).replaceAll('"', ''),
    ...statements.map(
      (it) => `  ${statementText(it, rest)}${it.when ? ` ${JSON.stringify(it.when)}` : ''}`,
    ),
  ];
  return [`seed ${seed}, known from the ${source}`, ...side(before), ...side(after)].join('\n');
}
