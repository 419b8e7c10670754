import { digest } from '../../core/digest.js';
import type { Origin } from '../../core/problem.js';
import type { Document } from '../document.js';
import { valueAt } from '../documents/values.js';
import { metered } from '../hcl/limits.js';
import { nameOf } from '../hcl/values/names.js';
import { ALWAYS, string, type Value } from '../hcl/values/value.js';
import type { FileTree, Unread } from '../types.js';
import { Collector } from './declarations/collector.js';
import { IDENTITY_TYPES } from './declarations/identities.js';
import { attributesOf } from './plan/attributes.js';
import { changesOf, foundNames, objectsOf, priorResources } from './plan/objects.js';
import type { PlannedObject, Side } from './plan/objects.js';
import { parsePlan } from './plan/parse.js';
import { findPlaces, type Places } from './plan/places.js';
import type { Plan } from './plan/schema.js';
import { findWritten, type Written } from './plan/written.js';
import type { TerraformSources } from './read-terraform.js';

interface Context {
  file: string;
  plan: Plan;
  document: Document;
  places: Places;
  /** The folder of the root module, if the tree shows which it is. */
  root?: string;
  written: ReadonlyMap<string, Written>;
}

/** No variable file can help a plan. */
const UNKNOWN_HINT =
  'Name the group or the compartment instead of giving its OCID, or apply what it waits for first. Sensitive statements are never read.';

/** The two sides of `terraform show -json`. The tree is the head: it supplies lines and what is unknown. */
export async function readPlan(
  file: string,
  content: string | Uint8Array,
  tree: FileTree,
): Promise<Record<Side, TerraformSources> & { root?: string }> {
  const { plan, document } = parsePlan(file, content);
  const [old, now] = [objectsOf(plan, 'before'), objectsOf(plan, 'after')];
  const places = await findPlaces(tree);
  const source = await findWritten(plan, file, now, now.filter(isIdentity), tree);
  const { root, written = new Map<string, Written>() } = source ?? {};
  const read = (objects: PlannedObject[]): TerraformSources =>
    metered(Infinity, () => readSide(objects, { file, plan, document, places, root, written }))
      .result;
  const [before, after] = [read(old), read(now)];
  const unread = [...after.unread, ...omissionsOf(plan, file)];
  return { before, after: { ...after, unread }, root };
}

function readSide(objects: PlannedObject[], context: Context): TerraformSources {
  const { file, plan, places, root = '.', written } = context;
  const attribute = attributesOf(plan, objects, written);
  const names = new Map(foundNames(objects));
  const collector = new Collector('.', names, 'which the plan does not show');
  for (const domain of objects.filter(({ type }) => type === 'oci_identity_domain')) {
    const [url, name] = [attribute(domain, 'url'), attribute(domain, 'display_name')];
    if (url && name) names.set(nameOf(url), name);
  }
  for (const object of objects.filter(isIdentity)) {
    const { address, type, state } = object;
    const name = String(
      valueAt(state.data, ['name']) ?? valueAt(state.data, ['display_name']) ?? '',
    );
    const origin =
      written.get(address)?.origin ?? places.ofResource(name) ?? placeInPlan(object, context);
    const readStatement = (text: string): Value => string(text, places.ofStatement(text, name));
    const get = (key: string): Value | undefined =>
      attribute(object, key, key === 'statements' ? readStatement : undefined);
    IDENTITY_TYPES.get(type)?.({ address, origin, when: ALWAYS, get }, collector);
  }
  return {
    stacks: [{ name: root, directory: root, declarations: collector.declarations }],
    unread: collector.unread.map((it) => ({ ...it, hint: UNKNOWN_HINT })),
    files: [file],
  };
}

function isIdentity({ mode, type }: Pick<PlannedObject, 'mode' | 'type'>): boolean {
  return mode === 'managed' && IDENTITY_TYPES.has(type);
}

function placeInPlan({ change }: PlannedObject, { file, plan, document }: Context): Origin {
  const index = plan.resource_changes.findIndex((it) => it === change);
  return {
    file,
    line: document.lineOf(index < 0 ? ['deferred_changes'] : ['resource_changes', index]),
  };
}

/** A whole plan lists every resource, changed or not. Only newer releases say that one is partial. */
function omissionsOf(plan: Plan, file: string): Unread[] {
  const listed = changesOf(plan).filter((it) => isIdentity(it) && it.change.before);
  if (plan.complete && listed.length >= priorResources(plan).filter(isIdentity).length) return [];
  const message = 'This plan leaves some resources out, so a change to them would not be seen.';
  const hint = 'Plan without `-target`, `-exclude`, `-refresh-only` or deferred changes.';
  const fingerprint = digest(changesOf(plan));
  return [{ kind: 'statements', message, hint, file, line: 1, subject: file, fingerprint }];
}
