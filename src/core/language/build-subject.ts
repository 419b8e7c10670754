import { splitOutsideSymbols } from '../symbol.js';
import type { Member, Subject } from './ast.js';
import { mayBeWholePart, unknown } from './build-unknown.js';
import { refuseSubject } from './mistakes.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import type { MemberContext, SubjectContext } from './generated/PolicyParser.js';
import { cite, firstToken, refuse, textOf, type Piece } from './refusal.js';
import { continuesIds, isSymbolic, nameOf, splitQualified } from './words.js';

export function buildSubject(tree: SubjectContext): Subject {
  const first = firstToken(tree);
  for (const repeated of tree.repeatedKind()) {
    if (firstToken(repeated).type === first.type) continue;
    refuse(
      repeated,
      `A statement has one kind of subject, but this has ${cite(first)} and ${cite(repeated)}.`,
      'Write one statement for each kind.',
    );
  }
  const members = tree.member();
  if (!isSymbolic(first) && members.some((member) => member.prefixed())) return unknown(tree);
  switch (first.type) {
    case T.GROUP:
      return { kind: 'group', members: buildMembers(members) };
    case T.DYNAMIC_GROUP:
      return { kind: 'dynamic-group', members: buildMembers(members) };
    case T.SERVICE:
      return { kind: 'service', names: members.map(buildServiceName) };
    case T.RESOURCE: {
      const names = tree.resource().map((words) => words.identifier().map(buildName).join(' '));
      return { kind: 'resource', names };
    }
    case T.ANY_USER:
      return { kind: 'any-user' };
    case T.ANY_GROUP:
      return { kind: 'any-group' };
    default:
      return mayBeWholePart(first) ? unknown(tree) : refuseSubject(first);
  }
}

export function buildName(piece: Piece): string {
  return filled(nameOf(piece), piece);
}

export function filled(name: string, piece: Piece): string {
  if (name.trim() !== '') return name;
  return refuse(
    piece,
    `${cite(piece)} holds an empty name.`,
    'Write the name. If a variable supplies it, give that variable a value.',
  );
}

function buildMembers(trees: MemberContext[]): Member[] {
  const members: Member[] = [];
  for (const tree of trees) {
    const inIds = members.at(-1)?.kind === 'id' && tree.name() && continuesIds(textOf(tree));
    const id = inIds ? tree : tree.identifier();
    members.push(id ? { kind: 'id', id: buildName(id) } : buildNamedMember(tree));
  }
  return members;
}

function buildNamedMember(tree: MemberContext): Member {
  const [first = '', ...rest] = tree.QUALIFIED()
    ? splitQualified(textOf(tree))
    : splitOutsideSymbols(nameOf(tree), '/');
  if (rest.length === 0) return { kind: 'name', name: filled(first, tree) };
  return { kind: 'name', domain: filled(first, tree), name: filled(rest.join('/'), tree) };
}

function buildServiceName(tree: MemberContext): string {
  if (tree.name()) return buildName(tree);
  return refuse(
    tree,
    `${cite(tree)} is not the name of a service.`,
    'A service has no domain and no OCID. Write its name alone, as in `service faas`.',
  );
}
