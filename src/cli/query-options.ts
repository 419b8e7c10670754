// Flags that the queries share. `--help` loads this file, so it imports nothing heavy.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { WhereContext } from '../core/simulation/types.js';
import {
  DOCUMENT_FORMATS,
  withOutput,
  withWorkspace,
  type OutputFlags,
  type WorkspaceFlags,
} from './options.js';

export interface QueryFlags extends WorkspaceFlags, OutputFlags {
  tenancy?: string;
}

export function withQuery(command: Command): Command {
  return withOutput(withWorkspace(command), [...DOCUMENT_FORMATS, 'csv']).option(
    '--tenancy <name>',
    'ask only this stack or configured tenancy',
  );
}

/** May be given more than once. Commander's own lists would swallow a PATH that follows. */
export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser<string[]>((value, earlier = []) => [
    ...earlier,
    value,
  ]);
}

export function memberOfOption(): Option {
  return repeatable('--member-of <key>', 'a further group that the principal is in; repeatable');
}

export function whereOption(): Option {
  const description = 'a value of the request; repeat a variable for a set';
  return new Option('--where <variable=value>', description).argParser<WhereContext>(
    (pair, earlier = {}) => {
      const [, variable, value = ''] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(pair) ?? [];
      if (!variable) throw new InvalidArgumentError('Write it as `request.region=phx`.');
      const name = variable.toLowerCase();
      const values = Object.hasOwn(earlier, name) ? earlier[name] : [];
      return { ...earlier, [name]: [values ?? [], value.trim()].flat() };
    },
  );
}
