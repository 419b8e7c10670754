import { splitOutsideSymbols } from '../symbol.js';
import type { Location } from './ast.js';
import { buildName, filled } from './build-subject.js';
import { mayBeWholePart, unknown } from './build-unknown.js';
import { refuseLocation } from './mistakes.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import type { LocationContext } from './generated/PolicyParser.js';
import { cite, firstToken, refuse } from './refusal.js';
import { isOcid, nameOf } from './words.js';

export function buildLocation(tree: LocationContext): Location {
  const first = firstToken(tree);
  const aliasTree = tree.alias();
  const alias = aliasTree && { alias: buildName(aliasTree) };
  switch (first.type) {
    case T.TENANCY:
      return { kind: 'tenancy', ...alias };
    case T.ANY_TENANCY:
      return { kind: 'any-tenancy' };
    case T.COMPARTMENT: {
      const id = tree.identifier();
      if (id) return { kind: 'compartment-id', id: buildName(id), ...alias };
      return { kind: 'compartment', path: buildPath(tree), ...alias };
    }
    default:
      return mayBeWholePart(first) ? unknown(tree) : refuseLocation(first);
  }
}

function buildPath(tree: LocationContext): string[] {
  const names = tree.name();
  const path = names.flatMap((name) =>
    splitOutsideSymbols(nameOf(name), ':').map((part) => filled(part, name)),
  );
  const [only = ''] = path;
  if (path.length === 1 && isOcid(only)) {
    refuse(
      names[0] ?? tree,
      'A compartment OCID needs `id` before it.',
      `Write ${cite(`compartment id ${only}`)}.`,
    );
  }
  return path;
}
