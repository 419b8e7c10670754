// Routes to secrets, hosts and footholds, which are worth as much as the place that they reach.
import { isOnEverything } from '../strength.js';
import type { Severity } from '../../types.js';
import { describePlace } from '../../wording.js';
import { widestSites } from './sites.js';
import { STEPS } from './steps.js';
import type { Holder, Step, Way, World } from './types.js';

interface Route extends Pick<Way, 'route' | 'outcome' | 'hint'> {
  step: Step;
  chain: (where: string) => string;
  tenancy: Severity;
  /** Absent where a grant in one compartment is too ordinary to mention. */
  compartment?: Severity;
}

export const READ_SECRETS = 'read secrets';

const COMMAND_OUTPUT = {
  route: 'read commands',
  outcome: 'secrets',
  chain: (where: string) =>
    `read the commands run on instances in ${where}, whose text and output may hold secrets`,
  hint: 'Use `inspect instance-agent-commands`, or limit the statement to a compartment.',
  tenancy: 'medium',
  compartment: 'low',
} as const;

const ROUTES: readonly Route[] = [
  {
    route: READ_SECRETS,
    outcome: 'secrets',
    step: STEPS.readSecret,
    chain: (where) => `read every secret in ${where}, and so use whatever those unlock`,
    hint: "Name the secrets with `target.secret.name`, or add `request.permission != 'SECRET_BUNDLE_READ'`.",
    tenancy: 'high',
    compartment: 'low',
  },
  { ...COMMAND_OUTPUT, step: STEPS.readCommand },
  { ...COMMAND_OUTPUT, step: STEPS.readOutput },
  {
    route: 'run commands',
    outcome: 'hosts',
    step: STEPS.command,
    chain: (where) => `run commands on any instance in ${where}, and so act with its rights`,
    hint: 'Limit the statement to the compartment of the instances that they operate.',
    tenancy: 'high',
    compartment: 'low',
  },
  {
    route: 'open bastion sessions',
    outcome: 'hosts',
    step: STEPS.session,
    chain: (where) => `open bastion sessions in ${where}, and so reach the hosts behind them`,
    hint: 'Limit the sessions with `target.resource.ocid` or `target.bastion-session.username`.',
    tenancy: 'medium',
    compartment: 'low',
  },
  {
    route: 'manage domains',
    outcome: 'domains',
    step: STEPS.manageDomain,
    chain: (where) =>
      `manage the identity domains in ${where}, and so their settings and dynamic groups`,
    hint: 'Use `read domains`, or name one domain with `target.domain.name`.',
    tenancy: 'high',
    compartment: 'medium',
  },
  {
    route: 'share buckets',
    outcome: 'links',
    step: STEPS.shareBucket,
    chain: (where) =>
      `issue pre-authenticated links to any bucket in ${where}, which work without signing in`,
    hint: "Add `request.permission != 'PAR_MANAGE'`, or limit the statement to a compartment.",
    tenancy: 'low',
  },
];

export function lesserWays(holder: Holder, world: World): Way[] {
  return ROUTES.flatMap(({ step, chain, tenancy, compartment, route, outcome, hint }) =>
    widestSites(world, holder, step).flatMap((site) => {
      const { place, partial } = site;
      const severity = place.parent || partial ? compartment : tenancy;
      if (!severity || site.doubt) return [];
      const grants = holder.holds.get(step.permissions[0]) ?? [];
      const named = grants.some((it) => it.scope === place && !isOnEverything(it));
      const text = chain(`${partial ? 'parts of ' : ''}${describePlace(place)}`);
      return {
        statements: site.statements,
        condition: site.condition,
        request: site.request,
        partial,
        route,
        hint,
        outcome: `${outcome} in ${place.id}${partial ? ' in part' : ''}`,
        severity,
        chain: named ? text : `${text} (\`all-resources\` includes \`${step.permissions[0]}\`)`,
        scope: place,
      };
    }),
  );
}
