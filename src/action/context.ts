import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { InputError } from '../core/problem.js';
import type { CommentEvent } from '../github/commands/event.js';
import type { MergeGroupPayload, RepositoryPayload } from '../github/payloads.js';
import type { PullPayload } from '../github/pull.js';
import type { Repo } from '../github/session.js';

export interface Payload extends Partial<CommentEvent> {
  repository: RepositoryPayload;
  pull_request?: PullPayload;
  merge_group?: MergeGroupPayload;
}

export interface Inputs {
  token: string;
  /** Paths, from the workspace. */
  snapshot?: string;
  plan?: string;
  sarif?: string;
  comment: boolean;
  upload_report: boolean;
}

/** What the runner and action.yml say about this run. */
export interface Context {
  event: string;
  payload: Payload;
  inputs: Inputs;
  repo: Repo;
  apiUrl: string;
  /** Whether `inputs.token` is the workflow's own. */
  ownToken: boolean;
  workspace: string;
  temp: string;
  runId?: string;
  /** From the repository's root. */
  workflowFile?: string;
}

export async function readContext(env: NodeJS.ProcessEnv): Promise<Context> {
  const needed = (name: string): string => {
    const value = env[name];
    if (value) return value;
    throw new InputError({
      message: `${name} is not set.`,
      hint: 'Run this through action.yml, or use `oci-policy-review review`.',
    });
  };
  const text = (name: string): string | undefined =>
    env[`INPUT_${name.toUpperCase()}`]?.trim() || undefined;
  const flag = (name: string): boolean => {
    const value = text(name)?.toLowerCase() ?? 'true';
    if (value === 'true' || value === 'false') return value === 'true';
    throw new InputError({ message: `\`${name}\` is \`${value}\`.`, hint: 'Write true or false.' });
  };

  const [owner = '', repo = ''] = needed('GITHUB_REPOSITORY').split('/');
  const token = text('token') ?? needed('WORKFLOW_TOKEN');
  return {
    event: needed('GITHUB_EVENT_NAME'),
    payload: JSON.parse(await readFile(needed('GITHUB_EVENT_PATH'), 'utf8')),
    inputs: {
      token,
      snapshot: text('snapshot'),
      plan: text('plan'),
      sarif: text('sarif'),
      comment: flag('comment'),
      upload_report: flag('upload_report'),
    },
    repo: { owner, repo },
    apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, ''),
    ownToken: token === env.WORKFLOW_TOKEN,
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    temp: env.RUNNER_TEMP || tmpdir(),
    runId: env.GITHUB_RUN_ID,
    workflowFile: /^[^/]+\/[^/]+\/([^@]+)@/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[1],
  };
}
