// A change leaves most stacks alone, and each is evaluated for both of its commits.
import { LRUCache } from 'lru-cache';
import { digest } from '../../core/digest.js';
import { MAX_STEPS } from '../hcl/limits.js';
import { readDeployment, type Reading } from './read-deployment.js';
import type { Deployment } from './repository/deployments.js';
import { closureOf, type Module } from './repository/modules.js';
import type { Repository } from './repository/repository.js';
import { isStillTrue } from './repository/stack-files.js';

/** What a reading holds in memory grows with its steps and with the text of its root. */
const readings = new LRUCache<string, Reading>({
  maxSize: MAX_STEPS,
  sizeCalculation: ({ steps, outline }) =>
    Math.ceil(outline.texts.reduce((sum, { length }) => sum + length / 16, steps + 100)),
});
const underWay = new Map<string, Promise<Reading>>();

/** As `readDeployment`, but it evaluates only if something that it depends on is different. */
export async function readOrReuse(
  deployment: Deployment,
  repository: Repository,
  budget: number,
): Promise<Reading> {
  // A stack that is short of steps may give less than it would in another tree.
  const isUnhindered = ({ steps }: Reading): boolean => budget - steps >= MAX_STEPS;
  const key = keyOf(deployment);
  // Another tree's failure is for its own reader to report.
  if (underWay.has(key)) await underWay.get(key)?.catch(() => undefined);
  const known = readings.get(key);
  if (known && isUnhindered(known) && (await isStillTrue(known.consulted, repository)))
    return known;

  const work = readDeployment(deployment, repository, budget).then((reading) => {
    if (isUnhindered(reading)) readings.set(key, reading);
    return reading;
  });
  underWay.set(key, work);
  return work.finally(() => underWay.delete(key));
}

/** All that is known to bear on a deployment before it is evaluated. */
function keyOf({ name, root, varFiles, variables, renames = new Map() }: Deployment): string {
  const modules = [...closureOf(root)].map(describeModule);
  return digest([name, modules, varFiles.map((it) => it.identity), variables, [...renames]]);
}

function describeModule({ directory, files, callees, pinned }: Module): unknown {
  return [
    directory,
    [...files].map(([path, { identity }]) => [path, identity]),
    [...callees].map(([source, callee]) => [source, callee.directory]),
    [...pinned],
  ];
}
