import { compareText } from '../../core/collections.js';
import { InputError, type Origin } from '../../core/problem.js';
import { MAX_EVALUATION_DEPTH, spend, tooDeep } from '../hcl/limits.js';
import type { Files } from '../hcl/scope.js';
import type { Block } from '../hcl/syntax/ast.js';
import { viableArms } from '../hcl/values/choice.js';
import { both } from '../hcl/values/guards.js';
import { ALWAYS, NULL, opaque, type Value, type When } from '../hcl/values/value.js';
import type { Outline, Unread } from '../types.js';
import { reportCommand, runsIamCommand } from './commands.js';
import { Collector } from './declarations/collector.js';
import { IDENTITY_TYPES } from './declarations/identities.js';
import { isTenancyName } from './declarations/tenancy.js';
import { textOf } from './declarations/text.js';
import type { Resource } from './declarations/types.js';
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

interface Reader {
  /** What the block counts as if it cannot be evaluated. */
  kind: Unread['kind'];
  read(copy: Copy, when: When): void;
}

/** Evaluates the identity resources of a deployment. `everything` gives a digest of its sources. */
export function readStack(
  deployment: Deployment,
  files: Files,
  everything: () => unknown,
  outline: Outline,
): Collector {
  const run = { deployment, files, names: new Map<string, Value>(), outline };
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
    const prefix = instance.caller ? `${instance.caller.call.address}.` : '';
    for (const [address, block] of instance.module.contents().blocks) {
      const reader = readerOf(block, instance);
      if (reader === undefined) continue;
      attempt(prefix + address, block.origin, reader.kind, () => {
        for (const copy of instance.copiesOf(address)) {
          spend(COPY_STEPS);
          const when = both(outer, copy.when);
          if (when) reader.read(copy, when);
        }
      });
    }
  }

  function readerOf(block: Block, instance: Instance): Reader | undefined {
    if (block.type === 'module') {
      const source = sourceOf(block);
      const callee = instance.module.callees.get(source);
      const kind = callee ? callee.matters && 'file' : classifyCall(source, block);
      const read: Reader['read'] = (call, when) => {
        const child = instance.childOf(call);
        return child ? walk(child, when) : declareRemoteCall(call, when, instance, collector);
      };
      return kind ? { kind, read } : undefined;
    }
    const declare =
      block.type === 'resource' ? IDENTITY_TYPES.get(block.labels[0] ?? '') : undefined;
    const hasCommand = runsIamCommand(block);
    const read: Reader['read'] = (copy, when) => {
      declare?.(resourceOf(copy, when), collector);
      if (hasCommand) reportCommand(copy, when, instance, collector);
    };
    return declare || hasCommand ? { kind: 'file', read } : undefined;
  }

  const root = instantiate(run, deployment.root);
  walk(root, ALWAYS);
  collector.add({ rootIds: tenancyIds(root) });
  return collector;
}

function resourceOf(copy: Copy, when: When): Resource {
  const { address, block } = copy;
  const get = (name: string): Value | undefined =>
    name === 'id' || name === 'ocid' ? opaque(`${address}.${name}`) : settingOf(copy, name);
  return { address, origin: block.origin, when, get };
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
