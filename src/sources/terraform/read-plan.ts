import { InputError, type Origin } from '../../core/problem.js';
import { decodeText } from '../decode.js';
import { parseJson, validateDocument, type Document } from '../document.js';
import { valueAt } from '../documents/values.js';
import { metered } from '../hcl/limits.js';
import { nameOf } from '../hcl/values/names.js';
import { ALWAYS, opaque, string, type Value } from '../hcl/values/value.js';
import type { FileTree } from '../types.js';
import { Collector } from './declarations/collector.js';
import { IDENTITY_TYPES } from './declarations/identities.js';
import { findPlaces, type Places } from './plan/places.js';
import { referredAddress } from './plan/references.js';
import { planSchema, type Plan, type ResourceChange } from './plan/schema.js';
import { partOf, plannedValue, type Planned } from './plan/values.js';
import type { TerraformSources } from './read-terraform.js';

type Side = 'before' | 'after';

const HINT = 'Run `terraform plan -out=tfplan`, then `terraform show -json tfplan > plan.json`.';

/** The two sides of `terraform show -json`. The tree, which is the head, only supplies lines. */
export async function readPlan(
  file: string,
  content: string | Uint8Array,
  tree: FileTree,
): Promise<Record<Side, TerraformSources>> {
  const text = decodeText(typeof content === 'string' ? Buffer.from(content) : content);
  const refuse = (message: string): never => {
    throw new InputError({ message, hint: HINT, file, line: 1 });
  };
  if (text.startsWith('PK')) refuse('This is a saved plan, and its JSON form is needed.');
  if (/^\{"@level"/.test(text)) refuse('This is the log of `terraform plan -json`, not the plan.');
  const document = parseJson(text, file);
  const has = (key: string): boolean => valueAt(document.value, [key]) !== undefined;
  if (!has('resource_changes') && !has('planned_values')) refuse('This is not a Terraform plan.');
  const plan = validateDocument(planSchema, document, file);
  if (plan.errored) refuse('Terraform stopped at an error, so this plan is incomplete.');

  const places = await findPlaces(tree);
  const read = (side: Side): TerraformSources =>
    metered(Infinity, () => readSide(plan, side, { file, document, places })).result;
  return { before: read('before'), after: read('after') };
}

interface Context {
  file: string;
  document: Document;
  places: Places;
}

function readSide(plan: Plan, side: Side, { file, document, places }: Context): TerraformSources {
  const changes = [
    ...plan.resource_changes,
    ...plan.deferred_changes.map((it) => it.resource_change),
  ];
  const byAddress = new Map(
    changes.filter(({ deposed }) => !deposed).map((it) => [it.address, it]),
  );
  const names = new Map<string, Value>();
  const collector = new Collector('.', names);

  const attribute = (
    change: ResourceChange,
    name: string,
    readText = (text: string) => string(text),
  ): Value | undefined => {
    const planned = partOf(stateOf(change, side), name);
    if (planned.unknown !== true) {
      return planned.data === undefined || planned.data === null
        ? undefined
        : plannedValue(planned, `${change.address}.${name}`, readText);
    }
    const referred = name.endsWith('_id')
      ? byAddress.get(referredAddress(plan, change, name) ?? '')
      : undefined;
    if (referred) return attribute(referred, 'id');
    const address = `${change.address}.${name}`;
    return /^(?:id|ocid|url)$/.test(name)
      ? opaque(address)
      : plannedValue(planned, address, readText);
  };

  for (const change of changes.filter(({ type }) => type === 'oci_identity_domain')) {
    const [url, name] = [attribute(change, 'url'), attribute(change, 'display_name')];
    if (url && name) names.set(nameOf(url), name);
  }
  changes.forEach((change, index) => {
    const declare = change.mode === 'managed' ? IDENTITY_TYPES.get(change.type) : undefined;
    const { data } = stateOf(change, side);
    if (declare === undefined || data === undefined || data === null) return;
    const name = String(valueAt(data, ['name']) ?? valueAt(data, ['display_name']) ?? '');
    const origin: Origin = places.ofResource(name) ?? {
      file,
      line: document.lineOf(['resource_changes', index]),
    };
    const readStatement = (text: string): Value => string(text, places.ofStatement(text, name));
    const get = (key: string): Value | undefined =>
      attribute(change, key, key === 'statements' ? readStatement : undefined);
    declare({ address: change.address, origin, when: ALWAYS, get }, collector);
  });
  // No variable file can help a plan.
  const unread = collector.unread.map((it) => ({
    ...it,
    hint: 'Name the group or the compartment instead of giving its OCID, or apply what it waits for first. Sensitive statements are never read.',
  }));
  return {
    stacks: [{ name: '.', directory: '.', declarations: collector.declarations }],
    unread,
    files: [file],
  };
}

/** A resource that Terraform only forgets stays as it was. */
function stateOf({ change }: ResourceChange, side: Side): Planned {
  const isKept = side === 'before' || change.actions.join() === 'forget';
  return isKept
    ? { data: change.before, unknown: undefined, sensitive: change.before_sensitive }
    : { data: change.after, unknown: change.after_unknown, sensitive: change.after_sensitive };
}
