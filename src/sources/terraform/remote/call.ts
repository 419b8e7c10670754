import { compareText } from '../../../core/collections.js';
import type { Attribute } from '../../hcl/syntax/ast.js';
import { testOf } from '../../hcl/values/conditions.js';
import { describeWhen, nameOf } from '../../hcl/values/names.js';
import { NULL, type When } from '../../hcl/values/value.js';
import type { Collector } from '../declarations/collector.js';
import { argumentOf } from '../evaluation/copies.js';
import { META_ARGUMENTS } from '../evaluation/objects.js';
import type { Copy, Instance } from '../evaluation/types.js';
import { sourceOf } from '../repository/modules.js';
import { canonicalSource, classifyCall, iamSwitchOf, isLandingZoneIam } from './classify.js';
import { inputDigest, withoutFreeformTags } from './inputs.js';
import { declareLandingZone, LANDING_ZONE_INPUTS } from './landing-zone.js';

/** Reads what can be read of a call to a module outside the tree, and reports the rest. */
export function declareRemoteCall(
  call: Copy,
  when: When,
  caller: Instance,
  collector: Collector,
): void {
  const { block, address } = call;
  const source = sourceOf(block);
  const kind = isIamOff(call, source) ? 'module' : classifyCall(source, block);
  if (kind === undefined) return;
  const named = (name: string): string => nameOf(argumentOf(call, name) ?? NULL);
  const release = `${source || named('source')} ${named('version')} ${caller.module.pinned.get(source)}`;

  const isOracles = /^(?:oci-landing-zones|oracle-quickstart)\//.test(
    canonicalSource(source) ?? '',
  );
  const read = isOracles ? LANDING_ZONE_INPUTS.filter((name) => block.attributes.has(name)) : [];
  if (read.length > 0) {
    declareLandingZone(
      { address, origin: block.origin, when, release, input: (name) => argumentOf(call, name) },
      collector,
    );
    if (isLandingZoneIam(source)) return;
  }
  const digestOf = (name: string, attribute: Attribute): string => {
    if (kind === 'module') return inputDigest(attribute, call.scope, caller);
    return isOracles ? nameOf(withoutFreeformTags(argumentOf(call, name) ?? NULL)) : named(name);
  };
  const inputs = [...block.attributes]
    .filter(([name]) => !META_ARGUMENTS.has(name) && !read.includes(name))
    .map(([name, it]) => `${name} = ${digestOf(name, it)}`);
  const what = kind === 'module' ? 'was not analysed' : 'may write policies that were not analysed';
  collector.report(
    address,
    {
      kind,
      message: `\`${address}\` calls ${describeSource(source)}, which is not in the repository and ${what}.`,
      hint: 'Review a Terraform plan with `--plan`, or copy the module into the repository.',
      ...block.origin,
    },
    [release, inputs.sort(compareText), describeWhen(when), when.map(({ usual }) => usual).sort()],
  );
}

/** For certain: a default could be overridden, and the module's own could change with its version. */
function isIamOff(call: Copy, source: string): boolean {
  const name = iamSwitchOf(source);
  const value = name && argumentOf(call, name);
  return Boolean(value && !testOf(value).ifTrue);
}

/** A URL may hold a password or a key. */
function describeSource(source: string): string {
  const shown = source.replace(/\/\/[^/@]*@/, '//').replace(/\?(?!ref=[^&]*$).*/, '');
  return shown === '' ? 'a module' : `\`${shown}\``;
}
