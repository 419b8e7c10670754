import type { Skipped } from '../checks/types.js';
import { checkGuardrail } from '../core/access/guardrails.js';
import { describePhrase } from '../core/access/summary.js';
import type { Access, Guardrail } from '../core/access/types.js';
import { digest } from '../core/digest.js';
import { shortPrincipal } from '../core/tenancy/principal-key.js';
import type { Located } from '../sources/types.js';
import type { PlacedReport } from './compare/findings.js';
import { guardsAsMuch } from './judge/declared.js';
import type { Change } from './workspace/change.js';
import { hasChanged, tenancyOf, type Site } from './workspace/site.js';
import { joinLooseSites, sitesFor } from './workspace/targets.js';

export interface GuardrailOutcome {
  reports: PlacedReport[];
  /** Why it may guard less than was meant, when that is nothing new. */
  skipped: Skipped[];
}

/** More violations of one guardrail are counted, and not listed. */
const MOST_LISTED = 5;

/** The base branch's guardrails judge what the change does; those that it adds judge everything. */
export function compareGuardrails({ base, trusted, sources, sites }: Change): GuardrailOutcome[] {
  const known = [...trusted.guardrails, ...base.guardrails];
  const added = sources.guardrails.filter((now) => {
    const targets = sitesFor(now, sites);
    return !known.some(
      (old) =>
        guardsAsMuch(now.value, old.value) &&
        targets.every((it) => sitesFor(old, sites).includes(it)),
    );
  });
  return [
    ...trusted.guardrails.map((located) =>
      judge(located, sitesFor(located, sites).filter(hasChanged), true),
    ),
    ...added.map((located) => enforceGuardrail(located, sites)),
  ];
}

/** Every violation, old or new. */
export function enforceGuardrail(
  located: Located<Guardrail>,
  sites: readonly Site[],
): GuardrailOutcome {
  const targets = sitesFor(located, sites);
  return judge(located, 'always' in located.value ? joinLooseSites(targets) : targets, false);
}

function judge(
  located: Located<Guardrail>,
  sites: readonly Site[],
  onlyNew: boolean,
): GuardrailOutcome {
  const { value: guardrail, origin } = located;
  const results = sites.map((site) => {
    const before = onlyNew && site.previous ? tenancyOf(site.previous) : undefined;
    const result = checkGuardrail(guardrail, tenancyOf(site), before);
    const known =
      before && result.problems.length > 0
        ? checkGuardrail(guardrail, before, before).problems
        : [];
    return { site, known, ...result };
  });
  // A compartment or a group may be in only one of the tenancies that a guardrail covers.
  const problems = (results[0]?.problems ?? []).filter((problem) =>
    results.every((it) => it.problems.includes(problem)),
  );
  const isOld = (problem: string): boolean => results.every(({ known }) => known.includes(problem));
  const describe = (problem: string): string =>
    `The guardrail \`${guardrail.name}\` cannot be fully checked. ${problem}`;
  const invalid = problems
    .filter((it) => !isOld(it))
    .map((problem): PlacedReport => ({
      rule: 'invalid-guardrail',
      severity: 'high',
      message: describe(problem),
      origin,
    }));
  return {
    reports: [
      ...results.flatMap(({ site, violations }) => violationReports(located, violations, site)),
      ...invalid,
    ],
    skipped: problems
      .filter(isOld)
      .map((problem) => ({ rule: 'guardrail', reason: describe(problem) })),
  };
}

function violationReports(
  { value, origin }: Located<Guardrail>,
  rows: readonly Access[],
  site: Site,
): PlacedReport[] {
  return rows.slice(0, MOST_LISTED).map((row, index) => {
    const unlisted = index === MOST_LISTED - 1 ? rows.slice(MOST_LISTED) : [];
    const placed = row.causes.filter(({ file }) => file !== undefined);
    const cause = placed.find(({ change }) => change !== 'unchanged') ?? placed[0];
    const more = unlisted.length > 0 ? ` There are ${unlisted.length} more violations.` : '';
    const essence = (it: Access): unknown[] => [
      it.principal_key,
      it.member_of,
      it.compartment_path,
      it.permissions,
      it.condition,
    ];
    return {
      rule: 'guardrail',
      severity: 'high',
      message: `The guardrail \`${value.name}\` is ${row.doubts.length > 0 ? 'possibly ' : ''}violated. ${describeViolation(value, row)}${more}`,
      hint:
        'never' in value
          ? 'Narrow the grant, or have this approved.'
          : 'Keep the access, or have this approved.',
      origin: cause?.file === undefined ? origin : { file: cause.file, line: cause.line ?? 1 },
      removed: cause?.change === 'removed',
      tenancy: site.name,
      example: row.example,
      identity: digest([value.name, [row, ...unlisted].map(essence)]),
    };
  });
}

function describeViolation(guardrail: Guardrail, row: Access): string {
  const quote = (text: string): string => `\`${text}\``;
  const { principal_key, member_of, compartment_path, condition, doubts } = row;
  const groups = [principal_key, ...member_of].map((key) => quote(shortPrincipal(key)));
  const who = principal_key.startsWith('user:')
    ? 'A user'
    : member_of.length > 0
      ? `Someone in ${groups.join(' and ')}`
      : groups.join();
  const access = row.example.api_operation
    ? [row.example.api_operation]
    : row.summary.flatMap(describePhrase);
  return [
    `${who} ${'never' in guardrail ? 'has' : 'lacks'} ${access.slice(0, 4).map(quote).join(', ')}`,
    access.length > 4 ? ' and more' : '',
    ` in ${compartment_path === 'ROOT' ? 'the tenancy' : quote(compartment_path)}`,
    condition ? ` when ${quote(condition)}` : '',
    doubts.length > 0 ? `: ${doubts.join('; ')}.` : '.',
  ].join('');
}
