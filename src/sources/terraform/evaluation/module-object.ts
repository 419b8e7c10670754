import { ALWAYS, string, unknown, NULL, type Entry, type Value } from '../../hcl/values/value.js';
import { classifyCall } from '../remote/classify.js';
import { landingZoneOutput } from '../remote/landing-zone-outputs.js';
import { sourceOf } from '../repository/modules.js';
import { argumentsTag, objectOf, settingsOf } from './objects.js';
import type { Copy, Instance } from './types.js';

/** What a reference to a module gives: its outputs. */
export function moduleObject(call: Copy, instance: Instance): Value {
  const source = sourceOf(call.block);
  const callee = instance.module.callees.get(source);
  if (callee === undefined) {
    return objectOf(
      call.address,
      (key) =>
        instance.childOf(call)?.output(key) ??
        landingZoneOutput(call, key) ??
        remoteOutput(call, key),
    );
  }
  const outputs = [...callee.contents().blocks.values()].filter(({ type }) => type === 'output');
  const entries = outputs.map(({ labels: [name = ''] }): [string, Entry] => [
    name,
    {
      key: string(name),
      when: ALWAYS,
      get value() {
        return instance.childOf(call)?.output(name) ?? NULL;
      },
    },
  ]);
  return { kind: 'map', entries: new Map(entries), lazy: true };
}

/** A change to an OCI module's inputs is reported as such. Any other's must show in the symbol. */
function remoteOutput(call: Copy, key: string): Value {
  const source = sourceOf(call.block);
  if (classifyCall(source, call.block)) return unknown(`${call.address}.${key}`);
  const inputs = new Map([...settingsOf(call), ['source', string(source.replace(/\?.*/, ''))]]);
  return unknown(`${call.address}.${key}${argumentsTag(inputs)}`);
}
