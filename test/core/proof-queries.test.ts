import { describe, it } from 'vitest';
import { checkGuardrail } from '../../src/core/access/guardrails.js';
import { accessOf, whoCan } from '../../src/core/access/holdings.js';
import { findOverlaps } from '../../src/core/access/overlap.js';
import { simulate } from '../../src/core/simulation/simulate.js';
import { contextsOf, enumerate, gains, principalsOf } from './model/enumerate.js';
import { covered, groupsOf, maskOf, permissionsIn } from './model/evaluate.js';
import { randomAction, randomPlace } from './model/generate.js';
import { allows, completes, placePath, rowMask, spans, speaksOf } from './model/read-back.js';
import { ensure, forCases, isExact, NO_TIMEOUT, withUnseenGrant } from './model/runs.js';
import * as names from './model/vocabulary.js';
import { build, pathOf } from './model/write.js';

const { ADMINS, DYNAMIC_GROUPS, GROUPS, LISTED, OPERATION, PERMISSIONS } = names;
const SHARE = { share: 0.05 };

const isAboutDeleted = ({ doubts }) => doubts.join().includes('really deleted');
const groupsIn = ({ cast }) => (cast === 'machines' ? DYNAMIC_GROUPS : GROUPS);
const keyOf = (name) => `${DYNAMIC_GROUPS.includes(name) ? 'dynamic-' : ''}group:Default/${name}`;

/** A selector, and a function that gives the selected part of some permissions. */
function randomSelector({ random, before, after }, verbs) {
  const top = randomPlace(after, random);
  const compartment_path = pathOf(after, top);
  const formerTop = [names.ROOT, ...Object.keys(before.compartments)].find(
    (id) => pathOf(before, id) === compartment_path,
  );
  if (random.chance(0.25)) {
    const selector = { operations: [OPERATION.name], compartment_path };
    return { top, formerTop, selector, selected: (mask) => Number(completes(mask)), whole: 1 };
  }
  const action = randomAction(random);
  const { verb, type: resource_type, permissions } = action;
  const whole = maskOf(covered(action, verbs));
  const selector = { verb, resource_type, permissions, compartment_path };
  return { top, formerTop, selector, selected: (mask) => mask & whole, whole };
}

/** A group alone, and the users who are in it. */
function isJudged(group, world) {
  return (principal) =>
    !principal.resource &&
    groupsOf(world, principal).includes(group) &&
    (principal.user || principal.groups.length === 1);
}

describe('against enumeration', NO_TIMEOUT, () => {
  it('simulates a request', () => {
    forCases(SHARE, (testCase) => {
      const { random, after, cast, source } = testCase;
      const [, tenancy] = build(testCase);
      const [first, ...member_of] = random
        .some([...groupsIn(testCase), ...(cast === 'machines' ? [] : [ADMINS])], 2)
        .map(keyOf);
      const others = [
        'service:None/faas',
        ...(source === 'statements' ? [] : ['user:Default/uma']),
      ];
      const principal = random.chance(0.3)
        ? { principal_key: random.pick(others) }
        : { principal_key: first, member_of };
      const where_context = { ...random.pick(contextsOf(testCase)) };
      if (principal.principal_key.startsWith('dynamic'))
        where_context['request.principal.type'] = ['instance'];
      const needs = [
        { api_operation: OPERATION.name },
        ...PERMISSIONS.map((it) => ({ permissions: [it] })),
      ];
      const compartment_path = pathOf(after, randomPlace(after, random));
      return needs.filter((need) => {
        const scenario = { name: '', ...principal, compartment_path, where_context, ...need };
        const { result, failure_reason } = simulate(tenancy, scenario);
        const allowed = allows(testCase, after, scenario);
        // Only a snapshot gives the name of the root, and the OCID of Administrators.
        const excused =
          result === 'UNKNOWN' &&
          source !== 'snapshot' &&
          /compartment\.name|groups\.id/.test(failure_reason);
        ensure(
          excused || result === (allowed ? 'YES' : 'NO'),
          `It says ${result}.`,
          scenario,
          failure_reason,
        );
        return allowed;
      }).length;
    });
  });

  it('finds who breaks a `never` guardrail', () => {
    forCases({ share: 0.1 }, (testCase) => {
      const { random, before, after } = testCase;
      const { top, formerTop, selector, selected } = randomSelector(testCase, 'deny');
      const [group, onlyNew, named] = [
        random.pick(groupsIn(testCase)),
        random.chance(0.6),
        random.chance(0.3),
      ];
      const guardrail = {
        name: '',
        never: selector,
        [named ? 'principals' : 'except']: [keyOf(group)],
      };
      const [old, now] = build(testCase);
      const { violations } = checkGuardrail(guardrail, now, onlyNew ? old : undefined);

      const excepted = named ? [ADMINS] : [ADMINS, group];
      const principals = principalsOf(testCase)
        .filter((it) => !groupsOf(after, it).some((name) => excepted.includes(name)))
        .filter((it) => !named || isJudged(group, after)(it));
      const found = enumerate(
        testCase,
        [before, after],
        (was, is, then, at) =>
          at.chain.includes(top)
            ? selected(is) & ~(onlyNew && then.chain.includes(formerTop) ? selected(was) : 0)
            : 0,
        principals,
      );
      // An operation that takes two groups counts only if some user is in both.
      const due = found.filter(
        ({ principal: it }) => !selector.operations || !(it.resource || it.groups?.length > 1),
      );
      ensure(
        due.length === 0 || violations.length > 0,
        'It missed this.',
        guardrail,
        onlyNew,
        due[0],
      );
      ensure(
        !isExact(testCase) || found.length > 0 || violations.every(isAboutDeleted),
        'It invented this.',
        guardrail,
        onlyNew,
        violations,
      );
      for (const { certain, example } of violations) {
        ensure(!certain || allows(testCase, after, example), 'The example is refused.', example);
      }
      return due.length;
    });
  });

  it('finds who lacks what an `always` guardrail demands', () => {
    forCases(SHARE, (testCase) => {
      const { random, before, after } = testCase;
      const { top, formerTop, selector, selected, whole } = randomSelector(testCase, 'allow');
      const [group, onlyNew] = [random.pick(groupsIn(testCase)), random.chance(0.6)];
      const guardrail = { name: '', always: selector, principals: [keyOf(group)] };
      const [old, now] = build(testCase);
      const { violations } = checkGuardrail(guardrail, now, onlyNew ? old : undefined);
      const found = enumerate(
        testCase,
        [before, after],
        (was, is, then, at) => {
          const wasGuarded = then.chain.includes(formerTop);
          return at.chain.includes(top)
            ? (onlyNew && wasGuarded ? selected(was) : whole) & ~selected(is)
            : 0;
        },
        principalsOf(testCase).filter(isJudged(group, after)),
      );
      ensure(
        found.length === 0 || violations.length > 0,
        'It missed this.',
        guardrail,
        onlyNew,
        found[0],
      );
      ensure(
        !isExact(testCase) || found.length > 0 || violations.length === 0,
        'It invented this.',
        guardrail,
        onlyNew,
        violations,
      );
      return found.length;
    });
  });

  it('names the statements that can all be removed, and leaves none that could', () => {
    forCases(SHARE, (testCase) => {
      const { after, topics } = testCase;
      const [, tenancy] = build(testCase);
      const overlaps = findOverlaps(
        tenancy,
        tenancy.statements.filter(({ origin }) => origin),
      );
      const kinds = new Map(
        overlaps.map((it) => [after.statements[it.statement.origin.line - 1], it.kind]),
      );
      const kept = after.statements.filter(
        (it) => (kinds.get(it) ?? 'always-true') === 'always-true',
      );
      const differs = (statements, adjust = (it) => it) => {
        const [a, b] = [adjust(after), adjust({ ...after, statements })];
        return [...gains(testCase, a, b), ...gains(testCase, b, a)][0];
      };
      const plain = kept.map((it) => (kinds.has(it) ? { ...it, condition: undefined } : it));
      const change = differs(plain) ?? differs(plain, withUnseenGrant);
      ensure(!change, 'Acting on the findings changes access.', [...kinds], change);

      if (!isExact(testCase) || topics.some(({ placed }) => placed)) return kinds.size;
      for (const statement of kept.filter(
        (it) => !it.captured && !it.subject.names?.includes(ADMINS),
      )) {
        const rest = kept.filter((it) => it !== statement);
        // A deny is worth keeping even while nothing grants what it denies.
        ensure(
          differs(rest, statement.effect === 'deny' ? withUnseenGrant : undefined),
          'This does nothing.',
          statement,
        );
      }
      return kinds.size;
    });
  });

  it('lists who can use a permission, and what a group can do', () => {
    forCases(SHARE, (testCase) => {
      const { random, after } = testCase;
      const [, tenancy] = build(testCase);
      const [permission, top] = [random.pick(Object.keys(LISTED)), randomPlace(after, random)];
      const holders = whoCan(tenancy, {
        permissions: [permission],
        compartment_path: pathOf(after, top),
      });
      const group = random.pick(groupsIn(testCase));
      const holdings = accessOf(tenancy, { principal_key: keyOf(group) });
      const held = enumerate(testCase, [after, after], (_, is) => is).filter(
        ({ place }) => !place.future,
      );
      for (const { principal, place, mask } of held) {
        if (place.id === top && mask & maskOf([permission])) {
          ensure(
            holders.some((row) => speaksOf(row, principal, [after])),
            'No row lists this.',
            principal,
            permission,
            top,
          );
        }
        if (principal.groups?.join() !== group) continue;
        const shown = holdings
          .filter((row) => spans(row, placePath(after, place)))
          .reduce((all, row) => all | rowMask(row), 0);
        ensure(!(mask & ~shown), 'No row shows this.', group, place, permissionsIn(mask & ~shown));
      }
      for (const { certain, example } of [...holders, ...holdings]) {
        ensure(!certain || allows(testCase, after, example), 'The example is refused.', example);
      }
      return holders.length > 1;
    });
  });
});
