import { compareText } from '../../core/collections.js';
import { InputError, type Origin } from '../../core/problem.js';
import { MAX_EVALUATION_DEPTH, spend, tooDeep } from '../hcl/limits.js';
import type { Files } from '../hcl/scope.js';
import { viableArms } from '../hcl/values/choice.js';
import { both } from '../hcl/values/guards.js';
import { ALWAYS, NULL, opaque, type Value, type When } from '../hcl/values/value.js';
import type { Unread } from '../types.js';
import { Collector } from './declarations/collector.js';
import { IDENTITY_TYPES } from './declarations/identities.js';
import { isTenancyName } from './declarations/tenancy.js';
import { textOf } from './declarations/text.js';
import { argumentOf } from './evaluation/copies.js';
import { instantiate } from './evaluation/instance.js';
import { settingOf } from './evaluation/objects.js';
import type { Copy, Instance } from './evaluation/types.js';
import { declareRemoteCall } from './remote/call.js';
import { classifyCall } from './remote/classify.js';
import type { Deployment } from './repository/deployments.js';
import { sourceOf } from './repository/modules.js';

/** The steps that a module instance or a resource costs beside its expressions. */
const COPY_STEPS = 10;

/** Evaluates the identity resources of a deployment. `everything` gives a digest of its sources. */
export function readStack(
  deployment: Deployment,
  files: Files,
  everything: () => unknown,
): Collector {
  const run = { deployment, files, names: new Map<string, Value>() };
  const collector = new Collector(deployment.name, run.names);

  /** What a block that cannot be evaluated depends on is not known, so it is everything. */
  function attempt(address: string, origin: Origin, kind: Unread['kind'], read: () => void): void {
    try {
      read();
    } catch (thrown) {
      const error = thrown instanceof RangeError ? tooDeep(origin, MAX_EVALUATION_DEPTH) : thrown;
      if (!(error instanceof InputError)) throw error;
      const {
        message = '',
        hint = '',
        file = origin.file,
        line = origin.line,
      } = error.problems[0] ?? {};
      collector.report(
        `${file}: ${kind} ${message.replaceAll(/\d+/g, '')}`,
        { kind, message: `\`${address}\` could not be read. ${message}`, hint, file, line },
        everything(),
      );
    }
  }

  function walk(instance: Instance, outer: When): void {
    const { module, caller } = instance;
    for (const [address, block] of module.contents().blocks) {
      const declare =
        block.type === 'resource' ? IDENTITY_TYPES.get(block.labels[0] ?? '') : undefined;
      const source = block.type === 'module' ? sourceOf(block) : undefined;
      const callee = source === undefined ? undefined : module.callees.get(source);
      const remote = source === undefined || callee ? undefined : classifyCall(source, block);
      if (!declare && !remote && !callee?.matters) continue;
      attempt(
        caller ? `${caller.call.address}.${address}` : address,
        block.origin,
        remote ?? 'file',
        () => {
          for (const copy of instance.copiesOf(address)) {
            spend(COPY_STEPS);
            const when = both(outer, copy.when);
            if (!when) continue;
            const child = declare ? undefined : instance.childOf(copy);
            if (declare)
              declare(
                {
                  address: copy.address,
                  origin: block.origin,
                  when,
                  get: (name) => attributeOf(copy, name),
                },
                collector,
              );
            else if (child) walk(child, when);
            else declareRemoteCall(copy, when, module, collector);
          }
        },
      );
    }
  }

  const root = instantiate(run, deployment.root);
  walk(root, ALWAYS);
  collector.add({ rootIds: tenancyIds(root) });
  return collector;
}

function attributeOf(copy: Copy, name: string): Value | undefined {
  return name === 'id' || name === 'ocid'
    ? opaque(`${copy.address}.${name}`)
    : settingOf(copy, name);
}

/** What the provider signs in to, and the variables whose names say so. */
function tenancyIds({ module, scope }: Instance): string[] {
  const { blocks, providers } = module.contents();
  const own = providers.filter(
    ({ labels, attributes }) => labels[0] === 'oci' && !attributes.has('alias'),
  );
  const readers = [
    ...own.map((block) => () => argumentOf({ block, scope }, 'tenancy_ocid')),
    ...[...blocks.keys()]
      .filter(isTenancyName)
      .sort(compareText)
      .map((address) => () => scope.resolve('var', [address.slice('var.'.length)]).value),
  ];
  return readers.flatMap((read) => {
    try {
      const ids = viableArms(read() ?? NULL).map(({ value }) => value);
      return ids
        .filter((id) => id.kind !== 'null' || id.setting)
        .map((id) => textOf(id))
        .filter((id) => id !== '' && !id.startsWith('ocid1.compartment.'));
    } catch (error) {
      // Whatever needs the value has reported this.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}
