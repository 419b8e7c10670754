import { isDeepStrictEqual } from 'node:util';
import { SEVERITIES } from '../../checks/types.js';
import type { Config } from '../config-schema.js';
import { CHECK_RULES } from '../known-rules.js';
import { matchesAny } from '../workspace/paths.js';

export interface Loosening {
  /** Where in the config. */
  path: (string | number)[];
  message: string;
  /** The new setting, to which an approval is bound. */
  value: unknown;
}

/** Each from the strictest setting to the loosest. */
const GATE = {
  fail_on: [...SEVERITIES, 'never'],
  new_access: ['approve', 'pass'],
  unread_modules: ['all', 'known', 'none'],
};

/** The settings under which a later change could pass that would not have before. */
export function loosenings(before: Config, after: Config): Loosening[] {
  return [paths, gate, rules, limits, ignores, approvers, inputs].flatMap((find) =>
    find(before, after),
  );
}

function paths(before: Config, after: Config): Loosening[] {
  const reviewed = ({ paths }: Config): string[] => (paths.length > 0 ? paths : ['.']);
  const dropped = reviewed(before).filter(
    (it) => !after.paths.includes(it) && !matchesAny(reviewed(after))(it),
  );
  const excluded = after.exclude.filter((it) => !before.exclude.includes(it));
  return [
    ...(dropped.length > 0
      ? [
          {
            path: ['paths'],
            message: `Only ${list(after.paths)} would be reviewed.`,
            value: after.paths,
          },
        ]
      : []),
    ...(excluded.length > 0
      ? [
          {
            path: ['exclude'],
            message: `${list(excluded)} would no longer be reviewed.`,
            value: excluded,
          },
        ]
      : []),
  ];
}

function gate(before: Config, after: Config): Loosening[] {
  return (Object.keys(GATE) as (keyof typeof GATE)[]).flatMap((key) => {
    const [old, now] = [before.gate[key], after.gate[key]];
    if (GATE[key].indexOf(now) <= GATE[key].indexOf(old)) return [];
    return {
      path: ['gate', key],
      message: `The gate loosens: \`${key}\` goes from \`${old}\` to \`${now}\`.`,
      value: now,
    };
  });
}

function rules(before: Config, after: Config): Loosening[] {
  const blocks = (level: string): boolean =>
    GATE.fail_on.indexOf(level) >= GATE.fail_on.indexOf(after.gate.fail_on);
  return Object.keys({ ...before.rules, ...after.rules }).flatMap((rule) => {
    const [old, now] = [before.rules[rule], after.rules[rule]];
    // Without a setting a rule has its own severities, and one that is no check's may always block.
    const highest = old ?? CHECK_RULES.get(rule);
    if (old === now || (highest && !blocks(highest)) || (now && blocks(now))) return [];
    const message = `The rule \`${rule}\` would be ${now ? `\`${now}\`` : 'as severe as it is by default'}, and may no longer block.`;
    return { path: ['rules', rule], message, value: now };
  });
}

function limits(before: Config, after: Config): Loosening[] {
  return (Object.keys(after.limits) as (keyof Config['limits'])[]).flatMap((key) => {
    const [old, now] = [before.limits[key], after.limits[key]];
    return now > old
      ? {
          path: ['limits', key],
          message: `The limit \`${key}\` rises from ${old} to ${now}.`,
          value: now,
        }
      : [];
  });
}

function ignores(before: Config, after: Config): Loosening[] {
  const forever = '9999-12-31';
  const target = (entry: Config['ignore'][number]): unknown[] => [
    entry.id,
    entry.rule,
    entry.file,
    entry.policy,
    entry.statement,
  ];
  return after.ignore.flatMap((entry, index) => {
    const known = before.ignore.some(
      (old) =>
        isDeepStrictEqual(target(old), target(entry)) &&
        (old.expires ?? forever) >= (entry.expires ?? forever),
    );
    const message = `A new entry in \`ignore\` would hide \`${entry.id ?? entry.rule}\`.`;
    return known ? [] : { path: ['ignore', index], message, value: [target(entry), entry.expires] };
  });
}

function approvers({ approval: old }: Config, { approval: now }: Config): Loosening[] {
  const names = ({ users, teams }: Config['approval']): string[] =>
    users.length + teams.length > 0
      ? [...users, ...teams.map((team) => `team ${team}`)]
      : ['repository admins'];
  const added = names(now).filter((name) => !names(old).includes(name));
  return added.length > 0
    ? [{ path: ['approval'], message: `${list(added)} could approve changes.`, value: added }]
    : [];
}

/**
 * Settings that say what the policies mean, so that any change to them can hide access. A first
 * snapshot may come in if it is committed, where the change shows what it holds.
 */
function inputs(before: Config, after: Config): Loosening[] {
  return (['snapshot', 'tenancies', 'terraform', 'catalog'] as const).flatMap((key) => {
    const first = key === 'snapshot' && !before.snapshot && typeof after.snapshot === 'string';
    if (first || isDeepStrictEqual(before[key], after[key])) return [];
    return {
      path: [key],
      message: `The setting \`${key}\` changes what later reviews see.`,
      value: after[key],
    };
  });
}

function list(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}
