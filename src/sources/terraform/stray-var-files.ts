import { posix } from 'node:path';
import { InputError } from '../../core/problem.js';
import { evaluate } from '../hcl/evaluate.js';
import { MAX_STEPS, metered } from '../hcl/limits.js';
import { NULL, type Value } from '../hcl/values/value.js';
import { LANDING_ZONE_SECTIONS } from '../landing-zone/read-landing-zone.js';
import { holdsStatements } from '../readers/statement-text.js';
import { asGap, brokenFile } from './broken-file.js';
import { Collector } from './declarations/collector.js';
import { constantScope, withPlaceholders } from './evaluation/variables.js';
import type { TerraformSources } from './read-terraform.js';
import { declareLandingZone, toData } from './remote/landing-zone.js';
import type { VarFile } from './repository/var-files.js';

const NOTHING: TerraformSources = { stacks: [], unread: [], files: [] };

/** A variable file whose root module is elsewhere. Those in JSON are read as any data file is. */
export function readStrayVarFile({ path, file }: VarFile): TerraformSources {
  const isLandingZone = LANDING_ZONE_SECTIONS.some((section) => file.text.includes(section));
  if (path.endsWith('.json') || !(isLandingZone || holdsStatements(file.text))) return NOTHING;
  if (file.problem) return { ...NOTHING, unread: brokenFile(file) };

  const collector = new Collector(path);
  const scope = constantScope();
  const input = (name: string): Value | undefined => {
    const attribute = file.body.attributes.get(name);
    return attribute && withPlaceholders(evaluate(attribute.expression(), scope));
  };
  const origin = { file: file.path, line: 1 };
  const read = (): TerraformSources['stacks'] => {
    const others = [...file.body.attributes].filter(
      ([name]) => !LANDING_ZONE_SECTIONS.includes(name),
    );
    for (const [name, attribute] of others) {
      const data = JSON.stringify(toData(input(name) ?? NULL));
      if (!holdsStatements(data)) continue;
      const message = `\`${name}\` holds statements, and no root module in the repository takes this file.`;
      const hint =
        'Name the file under `terraform` in the config, or review a Terraform plan with `--plan`.';
      collector.report(name, { kind: 'statements', message, hint, ...attribute.origin }, data);
    }
    if (!isLandingZone) return [];
    declareLandingZone({ address: 'var', origin, when: [], release: '', input }, collector);
    return [{ name: path, directory: posix.dirname(path), declarations: collector.declarations }];
  };
  try {
    return {
      stacks: metered(MAX_STEPS, read).result,
      unread: collector.unread,
      files: [file.path],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    collector.report(
      'file',
      asGap({ ...origin, ...(error.problems[0] ?? error) }),
      file.fingerprint,
    );
    return { ...NOTHING, unread: collector.unread };
  }
}
