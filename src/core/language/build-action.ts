import { VERBS, type Action } from './ast.js';
import { buildLocation } from './build-location.js';
import { mayBeWholePart, unknown } from './build-unknown.js';
import { refuseVerb } from './mistakes.js';
import type { ActionContext, AssociationContext } from './generated/PolicyParser.js';
import { cite, firstToken, refuse, textOf, type Piece } from './refusal.js';
import { mapKnownText } from './words.js';

export function buildAction(tree: ActionContext, association: AssociationContext | null): Action {
  const first = firstToken(tree);
  const word = textOf(first).toLowerCase();
  const typeTree = tree.resourceType();
  const typed = typeTree && { type: buildType(typeTree) };
  if (typed && word === 'associate') return buildAssociation(tree, typed.type, association);
  if (association) {
    refuse(
      firstToken(association),
      `\`with\` follows ${cite(tree)}, but belongs only to \`associate\`.`,
      'Begin a condition with `where`, or write `associate TYPE in PLACE with TYPE in PLACE`.',
    );
  }
  const verb = VERBS.find((candidate) => candidate === word);
  if (verb && typed) return { kind: 'verb', verb, ...typed };
  const permissions = tree.permissions()?.permission().map(buildPermission);
  if (permissions) return { kind: 'permissions', permissions, ...typed };
  return mayBeWholePart(first) ? { ...unknown(first), ...typed } : refuseVerb(first);
}

function buildAssociation(tree: Piece, type: string, other: AssociationContext | null): Action {
  if (!other) {
    refuse(
      tree,
      `${cite(tree)} does not say what to associate with.`,
      'Write `associate TYPE in PLACE with TYPE in PLACE`.',
    );
  }
  const withType = buildType(other.resourceType());
  return { kind: 'associate', type, withType, withLocation: buildLocation(other.location()) };
}

function buildType(tree: Piece): string {
  return mapKnownText(textOf(tree), (known) => known.toLowerCase());
}

function buildPermission(tree: Piece): string {
  return mapKnownText(textOf(tree), (known) => known.toUpperCase());
}
