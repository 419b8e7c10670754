// Where a location ends and a `where` clause begins is not plain when symbols stand for them.
import type { Token } from 'antlr4ng';
import { symbolsIn } from '../symbol.js';
import type { Condition, Location } from './ast.js';
import { buildLocation } from './build-location.js';
import { mayBeWholePart, unknown } from './build-unknown.js';
import type { GrantContext } from './generated/PolicyParser.js';
import { refuseForId, refuseLeftover, refuseMissingLocation } from './mistakes.js';
import { lastToken, textOf } from './refusal.js';
import { isSymbolic, startsWithSymbol } from './words.js';

interface Place {
  location: Location;
  /** One for each symbol that may hold a `where` clause. */
  conditions: Condition[];
}

export function buildPlace(tree: GrantContext, crossTenancy: boolean): Place {
  const conditions = tree._trailing.map(buildTrailing);
  const where = tree.WHERE()?.symbol;
  const next = tree._trailing.find(({ start }) => !where || start < where.start);
  const place = tree.location();
  if (!place) {
    return { location: hiddenLocation(tree, next), conditions: conditions.slice(next ? 1 : 0) };
  }
  const location = buildLocation(place);
  // In `compartment od ${var.app_ocid}`, the symbol is plainly no `where` clause.
  if (location.kind === 'compartment' && next && /[._](?:oc)?id\}$/i.test(textOf(next))) {
    refuseForId(lastToken(place));
  }
  // `in ${kind} ${name} where …` has its one `where`, so both symbols are the location.
  if (location.kind === 'unknown' && next && where) {
    return { location: unknown(place, next), conditions: conditions.slice(1) };
  }
  const clause = crossTenancy ? undefined : clauseAfterTenancy(location, lastToken(place));
  if (clause === undefined) return { location, conditions };
  return {
    location: { kind: 'tenancy' },
    conditions: [{ kind: 'unknown', text: clause }, ...conditions],
  };
}

function buildTrailing(token: Token): Condition {
  return mayBeWholePart(token) ? unknown(token) : refuseLeftover(token);
}

/** With no `in`, the location is in the symbol after the action, or in one that ends the action. */
function hiddenLocation(tree: GrantContext, next: Token | undefined): Location {
  if (next) return startsWithSymbol(textOf(next)) ? unknown(next) : refuseMissingLocation(tree);
  const word = textOf(lastToken(tree.action()));
  const text = symbolsIn(word).at(-1);
  return text && word.endsWith(text) ? { kind: 'unknown', text } : refuseMissingLocation(tree);
}

/** This tenancy has no alias, so a symbol after `tenancy` can only be a `where` clause. */
function clauseAfterTenancy(location: Location, last: Token): string | undefined {
  if (location.kind === 'unknown') return /^tenancy(\$\{.*\})$/is.exec(location.text)?.[1];
  const spaced = location.kind === 'tenancy' && isSymbolic(last) && mayBeWholePart(last);
  return spaced ? textOf(last) : undefined;
}
