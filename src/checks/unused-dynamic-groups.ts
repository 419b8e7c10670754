import { mayEqual } from '../core/logic/value-test.js';
import { placeOf } from '../core/problem.js';
import { isShared } from '../core/simulation/actor.js';
import { principalOf } from '../core/simulation/principal.js';
import { hasSymbol } from '../core/symbol.js';
import type { Group, Tenancy } from '../core/tenancy/types.js';
import type { Strategy } from './strategy.js';
import { describeGrantee } from './wording.js';

/** Flags dynamic groups that no statement names, or could name once its symbols have values. */
export const unusedDynamicGroups: Strategy = {
  id: 'unused-dynamic-group',
  needs: ['dynamic_groups', 'policies'],
  run({ tenancy, overlay }) {
    const unnamed = [...tenancy.directory.groups.values()].filter(
      ({ kind, id }) => kind === 'dynamic-group' && !tenancy.grants.has(id),
    );
    const mentions = unnamed.length > 0 ? otherMentions(tenancy) : '';
    return unnamed
      .filter(
        ({ name, ocids }) => ![name, ...ocids].some((it) => mentions.includes(it.toLowerCase())),
      )
      .filter((group) => !mayBeNamed(group, tenancy))
      .map((group) => {
        const { id, key, origin } = group;
        const message = `No statement names ${describeGrantee(group)}.`;
        const item = { name: key, reason: message, ...placeOf(origin) };
        overlay.cleanup_items.unused_dynamic_groups.push(item);
        const hint = 'Delete it, unless another tenancy admits it or its policy is still to come.';
        return { severity: 'low', message, hint, origin, identity: id };
      });
  },
};

/** The texts that can refer to a group though they hold no grant to it. */
function otherMentions({ statements }: Tenancy): string {
  return statements
    .filter(({ grants, text }) => grants.length === 0 || /request\.groups\./i.test(text))
    .map(({ text }) => text.toLowerCase())
    .join('\n');
}

function mayBeNamed(group: Group, tenancy: Tenancy): boolean {
  const { directory, grants, symbolicGrantees } = tenancy;
  // Tenancies that were migrated to identity domains resolve a bare name in the old domain too.
  const bare = directory.grantee({ kind: group.kind, name: group.name }).id;
  if (grants.has(bare) && !directory.groups.has(bare)) return true;
  if (hasSymbol(group.id) && [...grants.keys()].some((id) => mayEqual(id, group.id))) return true;
  if (symbolicGrantees.length === 0) return false;
  const principal = principalOf(tenancy, { grantees: [directory.grantee(group)] });
  return principal.grants.some(({ grant }) => !isShared(grant.grantee));
}
