// What is learnt of a holder is kept with it. A holder stays the same object for as long as its own
// grants and its setting do, so the two sides of a change, and later reviews, share that work.
import { compareText, recall, remember, type Derived } from '../../../core/collections.js';
import { mentions } from '../../../core/logic/formula.js';
import { isShared } from '../../../core/simulation/actor.js';
import type { Directory } from '../../../core/tenancy/directory.js';
import { byList } from '../../../core/tenancy/grant-lists.js';
import { ADMINISTRATORS } from '../../../core/tenancy/principal-key.js';
import type { Grant, Grantee } from '../../../core/tenancy/types.js';
import type { CheckContext } from '../../strategy.js';
import { holdersIn, isLocalAllow } from './holders.js';
import type { Holder, Setting, World } from './types.js';

const HOUR_MS = 3_600_000;

const settings = new WeakMap<Directory, Derived<Setting>>();
const holdersBySetting = new WeakMap<Setting, WeakMap<readonly Grant[], Holder[]>>();

const outlineOf = byList((grants) => ({
  fenced: grants.some(isFenced),
  granted: grants.find(isLocalAllow)?.grantee,
}));

export function surveyWorld({ tenancy, now: instant }: CheckContext): World {
  const now = new Date(Math.floor(instant.getTime() / HOUR_MS) * HOUR_MS);
  const setting = settingOf({ tenancy, now });
  const known = remember(holdersBySetting, setting, () => new WeakMap());
  const holders = new Map<string, readonly Holder[]>();
  const shared: Holder[] = [];
  tenancy.grants.forEach((grants, id) => {
    const own = remember(known, grants, () => holdersIn(grants, tenancy.catalog));
    // The Administrators have nothing to gain.
    if (own.length === 0 || id === ADMINISTRATORS) return;
    if (isShared(grants[0]?.grantee)) shared.push(...own);
    holders.set(id, own);
  });
  return { tenancy, now, setting, holders, shared };
}

function settingOf({ tenancy, now }: Pick<World, 'tenancy' | 'now'>): Setting {
  const { catalog, directory, tree } = tenancy;
  const common: unknown[] = [];
  const granted: Grantee[] = [];
  let fenced = false;
  for (const grants of tenancy.grants.values()) {
    const outline = outlineOf(grants, catalog);
    if (isShared(grants[0]?.grantee)) common.push(grants);
    const own = outline.granted?.tenancy === undefined && outline.granted;
    if (own && own.id !== ADMINISTRATORS) granted.push(own);
    fenced ||= outline.fenced;
  }
  granted.sort((a, b) => compareText(a.id, b.id));
  const basis = [catalog, tree, now.getTime(), fenced, ...common, ...granted];
  return recall(settings, directory, basis, () => ({ granted, fenced }));
}

export function isFenced({ condition }: Grant): boolean {
  return mentions(condition, (variable) => variable === 'request.networksource.name');
}
