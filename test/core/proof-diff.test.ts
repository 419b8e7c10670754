import { describe, it } from 'vitest';
import { diffAccess, verdictOf } from '../../src/core/access/diff.js';
import { gains, placesOf } from './model/enumerate.js';
import { covered, maskOf, permissionsIn } from './model/evaluate.js';
import { allows, placePath, rowMask, spans, speaksOf } from './model/read-back.js';
import { ensure, forCases, isExact, NO_TIMEOUT, withUnseenGrant } from './model/runs.js';
import { FAMILY, LISTED, TOPICS, TYPES } from './model/vocabulary.js';
import { build } from './model/write.js';

function directions(testCase, access) {
  const { before, after } = testCase;
  const rows = (change) => access.filter((row) => row.change === change);
  return [
    { from: before, to: after, rows: rows('gained') },
    { from: after, to: before, rows: rows('lost') },
  ].map((it) => ({ ...it, found: gains(testCase, it.from, it.to) }));
}

function checkExamples(testCase, { from, to, rows }) {
  for (const row of rows.filter(({ certain }) => certain)) {
    const [was, is] = [from, to].map((world) => allows(testCase, world, row.example, to));
    ensure(is && !was, 'The example shows no change.', row);
  }
}

function checkNothingMissed(testCase, { from, to, rows, found }) {
  const retagged = Object.keys(to.tags).filter((group) => to.tags[group] !== from.tags[group]);
  // What needs two retagged groups, or a compartment yet to be made, has a row only if nothing else has.
  const combined = retagged.length > 1 && testCase.topics.includes(TOPICS.groupTag);
  for (const { principal, place, mask } of found) {
    const path = placePath(to, place);
    const shown = rows
      .filter((row) => combined || speaksOf(row, principal, [from, to]))
      .filter((row) => combined || place.future || spans(row, path))
      .reduce((all, row) => all | (combined ? -1 : rowMask(row)), 0);
    ensure(
      !(mask & ~shown),
      'No row shows this.',
      principal,
      place,
      permissionsIn(mask & ~shown),
      rows,
    );
  }
}

function checkNothingInvented(testCase, { from, to, rows, found }) {
  for (const row of rows) {
    const own = found.filter(({ principal }) => speaksOf(row, principal, [from, to]));
    const claimed = maskOf(row.permissions);
    const held = (entries, part) => entries.reduce((all, it) => all | it[part], 0);
    ensure(!(claimed & ~held(own, 'mask')), 'The row claims too many permissions.', row);
    if (!row.certain) {
      ensure(/compartment/.test(row.doubts.join()), 'The row is uncertain for nothing.', row);
      continue;
    }
    for (const place of placesOf(testCase, to).filter(({ future }) => !future)) {
      const path = placePath(to, place);
      if (!spans(row, path)) continue;
      const here = own.filter((it) => placePath(to, it.place) === path);
      const part = !row.condition && path === row.compartment_path ? 'always' : 'mask';
      ensure(!(claimed & ~held(here, part)), `The row claims too much in ${path}.`, row);
    }
    const isCounted = ({ principal, place }) => principal.user && !place.future;
    const users = new Set(own.filter(isCounted).map(({ principal }) => principal.user));
    ensure((row.users ?? 0) <= users.size, 'The row counts too many users.', row);
  }
  for (const { principal } of found.filter((it) => it.principal.user && !it.place.future)) {
    const counted = rows.some((row) => row.users > 0 && speaksOf(row, principal, [from, to]));
    ensure(counted, 'No row counts this user.', principal, rows);
  }
}

function respell(statement, random) {
  const { subject, action, condition, effect, captured } = statement;
  if (captured) return [statement];
  const each = (part, values) => values.map((value) => ({ ...statement, [part]: value }));
  const { type } = action;
  return random.pick(
    [
      [statement, { ...statement, policy: 2, attached: false }],
      [statement, { ...statement, condition: undefined }].slice(0, condition ? 1 : 2),
      subject.names &&
        each(
          'subject',
          subject.names.map((name) => ({ ...subject, names: [name] })),
        ),
      type === FAMILY.name &&
        each(
          'action',
          FAMILY.members.map((it) => ({ ...action, type: it })),
        ),
      type &&
        Object.keys(TYPES[type]).every((it) => it in LISTED) &&
        each(
          'action',
          covered(action, effect).map((it) => ({ permissions: [it] })),
        ),
      condition?.operator === 'any' && each('condition', condition.parts),
      condition?.operator === 'in' &&
        each(
          'condition',
          condition.values.map((it) => ({ ...condition, operator: '=', values: [it] })),
        ),
    ].filter(Boolean),
  );
}

describe('the access diff, against enumeration', NO_TIMEOUT, () => {
  it('shows every change, and no other', () => {
    forCases({}, (testCase) => {
      // In the model, no request is made in a compartment before its creation or after its deletion.
      const access = diffAccess(...build(testCase)).access.filter(
        ({ doubts }) => !/is new|really deleted/.test(doubts.join()),
      );
      const verdict = verdictOf(access);
      const [gained, lost] = directions(testCase, access);
      for (const direction of [gained, lost]) {
        checkExamples(testCase, direction);
        checkNothingMissed(testCase, direction);
        if (isExact(testCase)) checkNothingInvented(testCase, direction);
      }
      const verdicts = gained.found.length > 0 ? ['wider', 'mixed'] : ['unchanged', 'narrower'];
      const right = verdicts[Math.min(lost.found.length, 1)];
      ensure(!isExact(testCase) || verdict === right, `It is ${right}, not ${verdict}.`, access);
      return right !== 'unchanged';
    });
  });

  it('misses nothing that the values of symbols or unseen policies reveal', () => {
    forCases({ share: 0.1, symbols: true }, (testCase) => {
      const { access } = diffAccess(...build(testCase));
      return directions(testCase, access).filter((direction) => {
        const { from, to, rows, found } = direction;
        checkExamples(testCase, direction);
        const unseen =
          testCase.source === 'snapshot'
            ? []
            : gains(testCase, withUnseenGrant(from), withUnseenGrant(to));
        const [first] = [...found, ...unseen];
        ensure(!first || rows.length > 0, 'No row shows this.', first, from === testCase.before);
        return first;
      }).length;
    });
  });

  it('finds no change when statements are split, merged, respelt, moved or reordered', () => {
    forCases({ share: 0.05 }, (testCase) => {
      const { before, random, source } = testCase;
      const statements = before.statements
        .flatMap((it) => respell(it, random))
        .map((it) => (it.captured ? it : { ...it, byId: source !== 'statements' && !it.byId }))
        .reverse();
      testCase.after = { ...before, statements };
      const { access } = diffAccess(...build(testCase));
      // Comparing one variable with another is the one thing that is not decided.
      ensure(
        access.every(({ doubts }) => doubts.join().includes('one variable')),
        'It found a change.',
        access,
      );
      return statements.length > before.statements.length;
    });
  });
});
