import type { AccessPhrase } from '../../core/access/types.js';
import { groupBy } from '../../core/collections.js';
import { VERBS } from '../../core/language/ast.js';
import { BREAK, code, some, type Inline } from '../document.js';

const MOST_LINES = 8;
/** What can be managed matters most, and is the last to be left to a count. */
const MOST_MANAGED = 12;
const MOST_TYPES = 5;
const MOST_PERMISSIONS = 4;
const MOST_EXCEPTED_PHRASES = 2;

/** Single permissions may be of any strength, so they come before the milder verbs. */
const STRONGEST_FIRST = ['manage', 'permissions', 'use', 'read', 'inspect'];

const KEYWORDS = new Set([...VERBS, 'beyond', 'except']);

/** "manage `buckets` beyond read except `BUCKET_DELETE`", with the types of one verb on one line. */
export function accessPhrases(summary: readonly AccessPhrase[]): Inline {
  const rank = (phrase: AccessPhrase): number =>
    STRONGEST_FIRST.indexOf('verb' in phrase ? phrase.verb : 'permissions');
  const lines = groupBy(
    summary.toSorted((a, b) => rank(a) - rank(b)),
    (phrase) =>
      'verb' in phrase && !phrase.except?.length ? `${phrase.verb} ${phrase.beyond}` : phrase,
  );
  return some([...lines.values()].map(line), MOST_LINES, BREAK);
}

function line(phrases: AccessPhrase[]): Inline {
  const [first] = phrases;
  if (!first || 'permissions' in first)
    return first && some(first.permissions.map(code), MOST_PERMISSIONS);
  const { verb, beyond, except = [] } = first;
  const types = phrases.flatMap((phrase) => ('type' in phrase ? code(phrase.type) : []));
  return [
    [verb, ' ', some(types, verb === 'manage' ? MOST_MANAGED : MOST_TYPES)],
    beyond && [types.length > 1 && ', each', ` beyond ${beyond}`],
    except.length > 0 && exceptions(except),
  ];
}

/** A phrase may have commas and exceptions of its own, so semicolons part phrases. */
function exceptions(items: string[]): Inline {
  if (!items.some((item) => item.includes(' ')))
    return [' except ', some(items.map(code), MOST_PERMISSIONS)];
  const phrases = items.map((item) =>
    item
      .split(/([ ,]+)/)
      .map((part, index) => (index % 2 || KEYWORDS.has(part) ? part : code(part))),
  );
  return [', but not: ', some(phrases, MOST_EXCEPTED_PHRASES, '; ')];
}
