// One new OCID in one statement makes a policy's whole list unknown to a plan. The source still says
// what the list will be, so it is evaluated with the plan's variables and with all that the plan knows.
import { posix } from 'node:path';
import { compareText } from '../../../core/collections.js';
import { InputError, type Origin } from '../../../core/problem.js';
import { MAX_STEPS, metered } from '../../hcl/limits.js';
import { areEqual } from '../../hcl/values/equality.js';
import type { Value } from '../../hcl/values/value.js';
import type { FileTree } from '../../types.js';
import { instantiate } from '../evaluation/instance.js';
import { settingOf } from '../evaluation/objects.js';
import { emptyOutline } from '../evaluation/outline.js';
import type { Copy, Instance } from '../evaluation/types.js';
import { loadModules, type Module } from '../repository/modules.js';
import { openRepository, type Repository } from '../repository/repository.js';
import { StackFiles } from '../repository/stack-files.js';
import { byAddress, knownAttribute, type PlannedObject } from './objects.js';
import { moduleSteps } from './references.js';
import type { Plan } from './schema.js';
import { hasMark, openKeys, partOf } from './values.js';

/** What the source says of a resource. */
export interface Written {
  origin: Origin;
  /** The arguments that the plan does not wholly know. Undefined is one that is not set. */
  settings: Map<string, Value | undefined>;
}

type Found = Map<string, Written>;

/** The planned root's folder, and what it says by address. Undefined unless just one root fits. */
export async function findWritten(
  plan: Plan,
  file: string,
  objects: readonly PlannedObject[],
  wanted: readonly PlannedObject[],
  tree: FileTree,
): Promise<{ root: string; written: Found } | undefined> {
  const repository = await openRepository(tree);
  const alike = (await loadModules(repository)).filter((it) => it.matters && isPlanned(it, plan));
  const beside = alike.filter(({ directory }) => directory === posix.dirname(file));
  const fitting: { root: string; written: Found }[] = [];
  for (const root of beside.length > 0 ? beside : alike) {
    const found = await readRoot(root, plan, byAddress(objects), wanted, repository);
    if (found) fitting.push({ root: root.directory, written: found });
  }
  return fitting.length === 1 ? fitting[0] : undefined;
}

function isPlanned(module: Module, { configuration }: Plan): boolean {
  const { resources = [], module_calls = {} } = configuration?.root_module ?? {};
  const calls = Object.keys(module_calls).map((name) => `module.${name}`);
  const planned = [...resources.map(({ address }) => address), ...calls];
  const written = [...module.contents().blocks.keys()].filter(
    (it) => !/^(?:var|output)\./.test(it),
  );
  return planned.sort(compareText).join() === written.sort(compareText).join();
}

/** Undefined if the source contradicts the plan, or cannot be evaluated. */
async function readRoot(
  root: Module,
  plan: Plan,
  objects: ReadonlyMap<string, PlannedObject>,
  wanted: readonly PlannedObject[],
  repository: Repository,
): Promise<Found | undefined> {
  const given = Object.entries(plan.variables).map(([name, { value }]) => [name, value]);
  const deployment = { name: '', root, varFiles: [], variables: Object.fromEntries(given) };
  const files = new StackFiles(repository, root.directory);
  const planned = (address: string, name: string): Value | undefined => {
    const object = objects.get(address);
    return object && knownAttribute(object, name);
  };
  const read = (): Found | undefined => {
    const run = { deployment, files, names: new Map(), outline: emptyOutline(), planned };
    const instance = instantiate(run, root);
    const found: Found = new Map();
    for (const object of wanted) {
      const copy = copyOf(object, instance);
      if (copy && contradicts(copy, object)) return undefined;
      if (copy) found.set(object.address, writtenOf(copy, object));
    }
    return found;
  };
  try {
    const found = await files.untilLoaded(() => metered(MAX_STEPS, read).result);
    return files.isComplete ? found : undefined;
  } catch (error) {
    if (error instanceof InputError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function copyOf({ address, type, change }: PlannedObject, root: Instance): Copy | undefined {
  let instance: Instance | undefined = root;
  for (const { name } of moduleSteps(change?.module_address ?? '')) {
    const calls: Copy[] = instance?.copiesOf(`module.${name}`) ?? [];
    const call = calls.find((it) => address.startsWith(`${it.address}.`));
    instance = call && instance?.childOf(call);
  }
  return instance?.copiesOf(`${type}.${change?.name}`).find((it) => it.address === address);
}

/** It is then another environment's folder, or another commit's. */
function contradicts(copy: Copy, object: PlannedObject): boolean {
  return ['name', 'display_name'].some((name) => {
    const [written, planned] = [settingOf(copy, name), knownAttribute(object, name)];
    return written && planned && areEqual(written, planned) === false;
  });
}

function writtenOf(copy: Copy, { state }: PlannedObject): Written {
  const open = openKeys(state).filter((it) => !hasMark(partOf(state, it).sensitive));
  const settings = new Map(open.map((name) => [name, settingOf(copy, name)]));
  return { origin: copy.block.origin, settings };
}
