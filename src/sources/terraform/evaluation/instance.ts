import { posix } from 'node:path';
import { remember } from '../../../core/collections.js';
import { InputError, type Origin } from '../../../core/problem.js';
import { evaluate } from '../../hcl/evaluate.js';
import type { Scope } from '../../hcl/scope.js';
import { NULL, string, unknown, type Value } from '../../hcl/values/value.js';
import { standInFor } from '../remote/stand-ins.js';
import { sourceOf, type Module } from '../repository/modules.js';
import { argumentOf, expand, gather } from './copies.js';
import { dataObject } from './data-object.js';
import { moduleObject } from './module-object.js';
import { resourceObject } from './objects.js';
import { addToOutline } from './outline.js';
import type { Copy, Instance, Run } from './types.js';
import { undeclaredValue, variableValue } from './variables.js';

const PENDING = Symbol('pending');

/** Nothing is evaluated until it is asked for, and nothing twice. */
export function instantiate(run: Run, module: Module, caller?: Instance['caller']): Instance {
  const { blocks, locals } = module.contents();
  const prefix = caller ? `${caller.call.address}.` : '';
  const known = new Map<string, unknown>();
  const children = new Map<Copy, { child?: Instance }>();
  const named = (address: string): string =>
    run.deployment.renames?.get(prefix + address) ?? prefix + address;
  addToOutline(run, module, prefix);

  function once<T>(key: string, origin: Origin, compute: () => T): T {
    if (known.get(key) === PENDING)
      throw cycle(`\`${prefix}${key.replace(/ .*/, '')}\` depends on itself.`, origin);
    if (known.has(key)) return known.get(key) as T;
    known.set(key, PENDING);
    try {
      const value = compute();
      known.set(key, value);
      return value;
    } catch (error) {
      known.delete(key);
      throw error;
    }
  }

  function valueAt(address: string): Value {
    const local = locals.get(address);
    if (local) return once(address, local.origin, () => evaluate(local.expression(), scope));
    const block = blocks.get(address);
    if (block === undefined) {
      return (
        builtIn(address, run, module) ??
        undeclaredValue(address, instance) ??
        unknown(prefix + address)
      );
    }
    return once(address, block.origin, () => {
      if (block.type === 'variable') return variableValue(block, named(address), instance);
      if (block.type === 'output') return argumentOf({ block, scope }, 'value') ?? NULL;
      const objectOf = { module: moduleObject, data: dataObject }[block.type] ?? resourceObject;
      return gather(block, instance.copiesOf(address), (copy) =>
        withPlanned(objectOf(copy, instance), copy, run),
      );
    });
  }

  const scope: Scope = {
    files: run.files,
    resolve(name, attributes) {
      const parts = [name, ...attributes.slice(0, name === 'data' ? 2 : 1)];
      return { value: valueAt(parts.join('.')), taken: parts.length - 1 };
    },
  };

  const instance: Instance = {
    ...{ run, module, caller, scope },
    copiesOf(address) {
      const block = blocks.get(address);
      return block
        ? once(`${address} copies`, block.origin, () => expand(block, named(address), scope))
        : [];
    },
    childOf: (call) =>
      remember(children, call, () => ({ child: instantiateCall(instance, call) })).child,
    output: (name) => (blocks.has(`output.${name}`) ? valueAt(`output.${name}`) : undefined),
  };
  return instance;
}

function instantiateCall(instance: Instance, call: Copy): Instance | undefined {
  const source = sourceOf(call.block);
  const callee = instance.module.callees.get(source) ?? standInFor(source, call.block.origin);
  for (let above: Instance | undefined = instance; above; above = above.caller?.instance) {
    if (above.module === callee)
      throw cycle(`The module \`${source}\` calls itself.`, call.block.origin);
  }
  return callee && instantiate(instance.run, callee, { instance, call });
}

function withPlanned(object: Value, { address }: Copy, { planned }: Run): Value {
  if (!planned || object.kind !== 'unknown') return object;
  return { ...object, member: (key) => planned(address, key) ?? object.member?.(key) };
}

function builtIn(address: string, { deployment }: Run, module: Module): Value | undefined {
  if (address.startsWith('terraform.')) return unknown(address);
  if (address === 'path.root' || address === 'path.cwd') return string('.');
  if (address !== 'path.module') return undefined;
  return string(posix.relative(`/${deployment.root.directory}`, `/${module.directory}`) || '.');
}

function cycle(message: string, { file, line }: Origin): InputError {
  return new InputError({ message, hint: 'Break the cycle.', file, line });
}
