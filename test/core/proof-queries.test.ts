import { describe, it } from 'vitest';
import { accessOf, whoCan } from '../../src/core/access/holdings.js';
import { findOverlaps } from '../../src/core/access/overlap.js';
import { simulate } from '../../src/core/simulation/simulate.js';
import { contextsOf, enumerate, gains } from './model/enumerate.js';
import { maskOf, permissionsIn } from './model/evaluate.js';
import { randomPlace } from './model/generate.js';
import { allows, placePath, rowMask, spans, speaksOf } from './model/read-back.js';
import { ensure, forCases, isExact, NO_TIMEOUT, withUnseenGrant } from './model/runs.js';
import * as names from './model/vocabulary.js';
import { build, pathOf } from './model/write.js';

const { ADMINS, groupsIn, keyOf, LISTED, OPERATION, PERMISSIONS } = names;
const SHARE = { share: 0.05 };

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
