import { compareText } from '../../../core/collections.js';
import { spend } from '../limits.js';
import { not, testOf, testOfGuard, type Test } from './conditions.js';
import { nonEmpty } from './items.js';
import { grouped, nameOf, openNameOf, shorten } from './names.js';
import { flatText } from './text.js';
import { HOLE, isHole, type Item, type Kind, type Value } from './value.js';

/** When two values are equal. Neither is a choice. */
export function testEqual(a: Value, b: Value): Test {
  const equal = areEqual(a, b);
  const settings = [a.setting, b.setting].filter((setting) => setting !== undefined);
  if (equal !== undefined && settings.length === 0) return equal ? { ifTrue: [] } : { ifFalse: [] };
  const [open, constant] = isConstant(a) ? [b, a] : [a, b];
  const name = equal === undefined ? nameOf : openNameOf;
  if (isConstant(constant)) {
    if (constant.kind === 'bool' && (open.kind === 'bool' || open.kind === 'unknown')) {
      return constant.value ? testOf(open) : not(testOf(open));
    }
    if (nameOf(constant) === '0' && name(open).startsWith('length(')) {
      return not(testOfGuard(nonEmpty(name(open), equal === undefined ? undefined : !equal)));
    }
  }
  const sides = [open, constant].map((side) => grouped(name(side)));
  return testOfGuard({
    name: shorten((isConstant(constant) ? sides : sides.sort(compareText)).join(' == ')),
    holds: true,
    usual: equal,
    inherited: equal !== undefined && settings.every(({ inherited }) => inherited),
    compares: isConstant(constant) ? name(open) : undefined,
  });
}

/** Undefined if that depends on something unknown. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  spend(1);
  if (a.kind === 'unknown' || a.kind === 'choice') return againstUnknown(a, b);
  if (b.kind === 'unknown' || b.kind === 'choice') return againstUnknown(b, a);
  if (a.kind === 'string' && b.kind === 'string') return areEqualStrings(a, b);
  if (a.kind === 'list' && b.kind === 'list') return areEqualItems(a.items, b.items);
  if (a.kind === 'map' && b.kind === 'map') {
    const items = ({ entries }: Kind<'map'>): Item[] =>
      [...entries]
        .sort(([x], [y]) => compareText(x, y))
        .flatMap(([, entry]) => [{ ...entry, value: entry.key }, entry]);
    return areEqualItems(items(a), items(b));
  }
  return a.kind === b.kind && (!('value' in a) || ('value' in b && a.value === b.value));
}

function isConstant(value: Value): boolean {
  if (value.setting) return false;
  return value.kind === 'string'
    ? !value.pieces.some(isHole)
    : value.kind === 'null' || 'value' in value;
}

function againstUnknown(open: Value, other: Value): boolean | undefined {
  if (open.kind === 'unknown') {
    if (other.kind === 'null' && open.atLeast !== undefined) return false;
    if (other.kind === 'number' && other.value < (open.atLeast ?? -Infinity)) return false;
  }
  return isSame(open, other) || undefined;
}

/** Two loops over one unknown list each have an element of the same name. */
function isSame(a: Value, b: Value): boolean {
  return nameOf(a) === nameOf(b) && !/\[\*\]|…/.test(nameOf(a));
}

function areEqualStrings(a: Kind<'string'>, b: Kind<'string'>): boolean | undefined {
  const [left, right] = [flatText(a.pieces), flatText(b.pieces)];
  if (!a.pieces.some(isHole) && !b.pieces.some(isHole)) return left === right;
  if (left === '' || right === '') return false;
  if (isSame(a, b)) return true;
  const [x, y] = [left.split(HOLE), right.split(HOLE)];
  const [xStart = '', yStart = '', xEnd = '', yEnd = ''] = [x[0], y[0], x.at(-1), y.at(-1)];
  const startsFit = xStart.startsWith(yStart) || yStart.startsWith(xStart);
  return startsFit && (xEnd.endsWith(yEnd) || yEnd.endsWith(xEnd)) ? undefined : false;
}

function areEqualItems(a: readonly Item[], b: readonly Item[]): boolean | undefined {
  const isSure = ({ when }: Item): boolean => when.length === 0;
  if (a.filter(isSure).length > b.length && !b.some(({ many }) => many)) return false;
  if (b.filter(isSure).length > a.length && !a.some(({ many }) => many)) return false;
  if ([...a, ...b].some((item) => item.many || !isSure(item))) return undefined;
  const results = a.map((item, index) => areEqual(item.value, (b[index] as Item).value));
  return results.includes(false) ? false : results.includes(undefined) ? undefined : true;
}
