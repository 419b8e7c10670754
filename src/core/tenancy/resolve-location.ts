import { nearest } from '../nearest.js';
import type { Location, Rule } from '../language/ast.js';
import { hasSymbol, symbol } from '../symbol.js';
import { contains, isOcid, lineage, type CompartmentTree } from './compartment-tree.js';
import type { Compartment, StatementProblem } from './types.js';

export interface LocationContext {
  tree: CompartmentTree;
  attachment: Compartment;
  /** The OCID behind an alias that the policy defines. */
  alias: (type: 'tenancy' | 'compartment', name: string) => string | undefined;
  report: (problem: StatementProblem) => void;
}

/** The compartment that a rule applies to. Undefined when OCI would give it no meaning. */
export function resolveLocation(rule: Rule, context: LocationContext): Compartment | undefined {
  const { location } = rule;
  if (rule.kind === 'endorse' && rule.action.kind !== 'associate') return remote(location, context);
  // What is admitted is always in this tenancy, whatever alias follows.
  const inbound = rule.kind === 'admit' && rule.action.kind !== 'associate';
  if (location.kind === 'any-tenancy' || ('alias' in location && location.alias && !inbound)) {
    return remote(location, context);
  }
  const { tree, attachment, report } = context;
  if (location.kind === 'unknown') return tree.child(attachment, location.text);
  if (location.kind === 'compartment-id') return byOcid(location.id, context);
  if (location.kind === 'compartment') return byPath(location.path, context);
  if (lineage(attachment).every((it) => !it.parent || (it.floating && !it.known))) return tree.root;
  report({
    rule: 'invalid-location',
    message: `A policy attached to \`${attachment.path}\` cannot reach the whole tenancy.`,
    hint: `Write \`in compartment ${attachment.name}\`, or attach the policy to the root.`,
  });
  return undefined;
}

function remote(location: Location, { tree, alias }: LocationContext): Compartment {
  if (location.kind === 'any-tenancy') return tree.foreign;
  if (location.kind === 'unknown') return tree.child(tree.foreign, location.text);
  const name = location.alias ?? 'tenancy';
  const ocid = location.alias === undefined ? undefined : alias('tenancy', name);
  const tenancy = tree.child(tree.foreign, ocid ?? (hasSymbol(name) ? name : symbol(name)));
  if (location.kind === 'tenancy') return tenancy;
  const names = location.kind === 'compartment' ? location.path : [location.id];
  return names.reduce((at, it) => tree.child(at, alias('compartment', it) ?? it), tenancy);
}

function byOcid(id: string, context: LocationContext): Compartment | undefined {
  const { tree, attachment, report } = context;
  const scope = tree.references.get(id.toLowerCase()) ?? tree.child(tree.root, id);
  const placed = (it: Compartment): boolean => lineage(it).every((at) => at.known && !at.floating);
  if (!scope.known && !hasSymbol(id)) scope.floating = true;
  if (scope.removed || (!scope.known && !hasSymbol(id) && tree.root.closed)) {
    report({
      rule: 'unknown-compartment',
      message: `No compartment has the OCID \`${id}\`.`,
      hint: 'Check the OCID. If the compartment is new, refresh the snapshot.',
    });
  } else if (placed(scope) && placed(attachment) && !contains(attachment, scope)) {
    report({
      rule: 'invalid-location',
      message: `\`${scope.path}\` lies outside \`${attachment.path}\`, where the policy is attached.`,
      hint: 'Attach the policy to that compartment or to one above it.',
    });
    return undefined;
  }
  return scope;
}

function byPath(path: readonly string[], context: LocationContext): Compartment | undefined {
  const { tree, attachment, alias, report } = context;
  const [first = '', ...rest] = path;
  const defined = rest.length === 0 ? alias('compartment', first) : undefined;
  if (defined) return byOcid(defined, context);
  const descend = (from: Compartment, names: readonly string[]): Compartment =>
    names.reduce((at, name) => {
      const known = isOcid(name) ? tree.references.get(name.toLowerCase()) : undefined;
      return known && contains(at, known) ? known : tree.child(at, name);
    }, from);

  const namesItself = attachment.parent && attachment.name.toLowerCase() === first.toLowerCase();
  const namesake = namesItself ? tree.knownChild(attachment, first) : undefined;
  if (namesake && rest.length === 0) {
    report({
      rule: 'ambiguous-compartment',
      message: `\`${first}\` fits both \`${attachment.path}\` and its child; the wider one is assumed.`,
      hint: 'Use `compartment id` to say which.',
    });
  }
  const fromItself = namesItself && (rest.length === 0 || !namesake);
  const scope = descend(attachment, fromItself ? rest : path);
  const missing = tree.missing(scope);
  if (missing && !contains(missing, attachment)) report(missingCompartment(missing, context));
  return scope;
}

export function missingCompartment(
  missing: Compartment,
  { tree, attachment }: Pick<LocationContext, 'tree' | 'attachment'>,
): StatementProblem {
  const { name, parent = tree.root } = missing;
  const message = `\`${parent.path}\` has no compartment named \`${name}\`.`;
  const problem = (hint: string): StatementProblem => ({
    rule: 'unknown-compartment',
    message,
    hint,
  });
  if (missing.removed) return problem('This change deletes it. Keep it, or drop the statement.');
  const namesakes = tree.all.filter(
    (it) => it.known && it.name.toLowerCase() === name.toLowerCase(),
  );
  const reachable = namesakes.find((it) => it.parent && contains(attachment, it));
  if (reachable) {
    const steps = lineage(reachable).slice(lineage(attachment).length);
    const path = steps.map((it) => it.name).join(':') || reachable.name;
    return problem(`For \`${reachable.path}\`, write \`compartment ${path}\`.`);
  }
  if (namesakes[0]) {
    return problem(
      namesakes[0].parent
        ? `\`${namesakes[0].path}\` lies outside \`${attachment.path}\`, where the policy is attached.`
        : 'For the root compartment, write `in tenancy`.',
    );
  }
  const close = nearest(
    name,
    tree.childrenOf(parent).map((it) => it.name),
  );
  return problem(
    close ? `Did you mean \`${close}\`?` : 'Check the name, or create the compartment.',
  );
}
