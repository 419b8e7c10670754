import { Option, type Command } from 'commander';
import {
  CROSS_TENANCY_FILTERS,
  DYNAMIC_GROUP_FILTERS,
  filterOf,
  GROUP_FILTERS,
  TAG_FILTERS,
  USER_FILTERS,
  withFilters,
  type FilterFlags,
} from '../filters.js';
import type { LOOKUPS } from '../lookup-actions.js';
import { examples } from '../options.js';
import { withQuery, type QueryFlags } from '../query-options.js';

interface Flags extends QueryFlags {
  inUse?: boolean;
  unused?: boolean;
  aliases?: boolean;
}

export function register(program: Command): void {
  const add = (
    name: keyof typeof LOOKUPS,
    filters: FilterFlags,
    cases: Record<string, string>,
  ): Command =>
    withQuery(withFilters(program.command(name), filters))
      .addHelpText('after', examples(cases))
      .action(async (path: string | undefined, flags: Flags) => {
        const { LOOKUPS } = await import('../lookup-actions.js');
        const in_use = flags.unused ? false : flags.inUse;
        await LOOKUPS[flags.aliases ? 'aliases' : name](path, flags, {
          ...filterOf(filters, flags),
          in_use,
        });
      });

  add('users', USER_FILTERS, {
    'The members of a group': 'users --snapshot tenancy.json --group Administrators',
  }).description('list and filter users, with their groups');

  add('groups', GROUP_FILTERS, {
    'The groups of a user': 'groups --snapshot tenancy.json --user anita',
  }).description('list and filter groups');

  add('dynamic-groups', DYNAMIC_GROUP_FILTERS, {
    'Those that no statement names': 'dynamic-groups --snapshot tenancy.json --unused',
  })
    .description('list and filter dynamic groups')
    .addOption(new Option('--in-use', 'a statement names it').conflicts('unused'))
    .option('--unused', 'no statement names it');

  add('tags', TAG_FILTERS, {
    'What depends on the tag Org.Stage?': 'tags --tag-namespace Org --tag-key Stage',
  }).description('list the statements that depend on tags, and who carries those tags');

  add('cross-tenancy', CROSS_TENANCY_FILTERS, {
    'Who is let in?': 'cross-tenancy --direction admit',
    'Which tenancies have a name here?': 'cross-tenancy --aliases',
  })
    .description('list the statements that reach into other tenancies or let them in')
    .addOption(
      new Option('--aliases', 'list the `define` statements instead').conflicts('direction'),
    );
}
