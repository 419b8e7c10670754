import { describe, it } from 'vitest';
import { checkGuardrail } from '../../src/core/access/guardrails.js';
import { enumerate, principalsOf } from './model/enumerate.js';
import { covered, groupsOf, maskOf } from './model/evaluate.js';
import { randomAction, randomPlace } from './model/generate.js';
import { allows, completes } from './model/read-back.js';
import { ensure, forCases, isExact, NO_TIMEOUT } from './model/runs.js';
import { ADMINS, groupsIn, keyOf, OPERATION, ROOT } from './model/vocabulary.js';
import { build, pathOf } from './model/write.js';

const isAboutDeleted = ({ doubts }) => doubts.join().includes('really deleted');

/** A selector, and a function that gives the selected part of some permissions. */
function randomSelector({ random, before, after }, verbs) {
  const top = randomPlace(after, random);
  const compartment_path = pathOf(after, top);
  const formerTop = [ROOT, ...Object.keys(before.compartments)].find(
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

describe('guardrails, against enumeration', NO_TIMEOUT, () => {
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
    forCases({ share: 0.05 }, (testCase) => {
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
});
