import { groupBy, unique, uniqueBy } from '../../../core/collections.js';
import { describeFormula } from '../../../core/logic/describe.js';
import { TRUE } from '../../../core/logic/formula.js';
import type { Statement } from '../../../core/tenancy/types.js';
import { atMost, rankOf } from '../../severity.js';
import type { Report } from '../../strategy.js';
import { isAssumption, project } from '../binding.js';
import { cite, listOf } from '../../wording.js';
import { OTHERS, type Holder, type Way } from './types.js';

/** A way with no principal in between outweighs any number of longer ones. */
const DIRECT = 1000;
/** A worse outcome outweighs any number of ways and users. */
const WORSE = 1e9;

export interface Routes {
  holder: Holder;
  ways: readonly Way[];
  /** The subject of the sentence. */
  who: string;
  /** How many known users it stands for, where that is the point. */
  users?: number;
}

/**
 * One report for each outcome, showing the worst way to it. One more way there, or one that loses
 * its condition, raises the magnitude.
 *
 * @param changed of equally bad ways, one that rests on such a statement is shown
 */
export function reportsOf(
  { holder, ways, who, users = 1 }: Routes,
  changed: ReadonlySet<Statement>,
): Report[] {
  const service = holder.grantees.every(({ kind }) => kind === 'service');
  const worstFirst = ways
    .filter(({ severity }) => !service || severity === 'critical')
    .toSorted((a, b) => rankOf(b.severity) - rankOf(a.severity));
  return [...groupBy(worstFirst, ({ outcome }) => outcome).values()].flatMap((all) => {
    const [first] = all;
    if (!first) return [];
    const peers = all.filter(({ severity }) => severity === first.severity);
    const worst = peers.find((way) => way.statements.some((it) => changed.has(it))) ?? first;
    const related = unique(peers.flatMap(({ statements }) => statements));
    return {
      // Oracle runs a service, so nobody in the tenancy can put its access to other uses.
      severity: service ? atMost('medium', worst.severity) : worst.severity,
      message: `${who} can ${worst.chain}.${provisos(worst)}${alternatives(worst, peers)}`,
      hint: worst.hint,
      statement: anchorOf([...worst.statements, ...related]),
      related,
      identity: `${holder.id}\n${first.route}\n${first.outcome}`,
      magnitude: rankOf(worst.severity) * WORSE + magnitudeOf(peers) * users,
    };
  });
}

function provisos({ condition, doubt }: Way): string {
  const where = describeFormula(project(condition, (leaf) => !isAssumption(leaf)));
  return (where ? ` It works where ${cite(where)}.` : '') + (doubt ? ` That is, if ${doubt}.` : '');
}

function alternatives(worst: Way, peers: readonly Way[]): string {
  const others = peers.filter(({ statements }) => statements[0] !== worst.statements[0]);
  const routes = unique(others.map(({ route }) => route)).filter((it) => it !== worst.route);
  const principals =
    worst.outcome === OTHERS && peers.some((it) => it.through && it.through !== worst.through);
  return (
    (principals ? ' They can become other such principals too.' : '') +
    (routes.length > 0 ? ` They can also ${listOf(routes)}.` : '')
  );
}

function anchorOf(statements: readonly Statement[]): Statement | undefined {
  return statements.find(({ origin }) => origin) ?? statements[0];
}

function magnitudeOf(ways: readonly Way[]): number {
  return uniqueBy(ways, ({ route, through }) => `${route} ${through?.id}`)
    .map(({ through, condition }) => (through ? 1 : DIRECT) * (condition === TRUE ? 2 : 1))
    .reduce((sum, weight) => sum + weight, 0);
}
