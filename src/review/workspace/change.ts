import type { Report } from '../../checks/strategy.js';
import type { Sources } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import { judgeSettings } from '../judge/settings.js';
import { trustedConfig, trustedSnapshots } from '../judge/trusted.js';
import type { ReviewOptions } from '../options.js';
import { includedBy, isTerraformFile } from './paths.js';
import { readBothSides, readSide } from './read-side.js';
import { groupIntoSites } from './sites.js';
import { settingsOf, type Workspace } from './workspace.js';

/** The workspace after a change. Each of its sites has a `previous`. */
export interface Change extends Workspace {
  base: Sources;
  /** The base branch's, which judge the change whatever it does to them. */
  trusted: Pick<Sources, 'scenarios' | 'guardrails'>;
  /** What the change does to the config and the snapshots. */
  settings: Report[];
}

export async function loadChange(options: ReviewOptions): Promise<Change> {
  const { trusted = options.base } = options;
  const config = options.config ?? (await trustedConfig(trusted, options.head));
  const includes = includedBy(config);
  const isData = (path: string): boolean =>
    /\.(?:ya?ml|json)$/i.test(path) && !isTerraformFile(path) && includes(path);
  const [[base, sources], snapshots, settings, tip] = await Promise.all([
    readSides(options, config),
    trustedSnapshots(config, options),
    judgeSettings(options),
    trusted === options.base ? undefined : readSide(trusted, config, isData),
  ]);
  const sites = groupIntoSites(config, snapshots, sources.stacks, base.stacks);
  return { config, sources, sites, base, trusted: tip ?? base, settings, ...settingsOf(options) };
}

/** The change that `withPolicies` makes. */
export function whatIfChange(workspace: Workspace): Change {
  return { ...workspace, base: workspace.sources, trusted: workspace.sources, settings: [] };
}

async function readSides(options: ReviewOptions, config: Config): Promise<[Sources, Sources]> {
  const { base, head, plan } = options;
  if (!plan) return readBothSides(base, head, config, includedBy(config));
  const { readWithPlan } = await import('./with-plan.js');
  return readWithPlan(options, plan, config);
}
