// Whoever can push a branch can run a workflow that comments as this Action does, and reads the same
// secrets. What they cannot do is add an artifact to a run that someone else's comment started: such
// a run's workflow comes from the default branch.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Evidence, Notary } from '../github/approval/receipt.js';
import { isSamePerson } from '../github/people.js';
import { unlessRefused } from '../github/retry.js';
import type { Client } from '../github/session.js';
import type { Context } from './context.js';
import { log, setOutputs } from './workflow.js';

/** Time for a runner to start, build and review. */
const LATEST_REPLY_MS = 15 * 60_000;

const artifactName = (record: string): string => `oci-policy-approval-${record}`;

export function artifactNotary({ rest }: Client, { repo, temp }: Context): Notary {
  /** Sealed in this run. A later step uploads the artifact. */
  const sealed = new Set<string>();
  return {
    async seal(record) {
      const file = join(await mkdtemp(join(temp, 'oci-policy-approval-')), 'record.txt');
      await writeFile(file, `${record}\n`);
      setOutputs({ approval_name: artifactName(record), approval_file: file });
      sealed.add(record);
      return record;
    },

    async confirms(record, evidence) {
      if (evidence.seal !== record) return false;
      if (sealed.has(record)) return true;
      const name = artifactName(record);
      const listed = await unlessRefused(rest.actions.listArtifactsForRepo({ ...repo, name }));
      if (listed === undefined) return isPrompt(evidence);

      for (const artifact of listed.data.artifacts) {
        const run_id = artifact.workflow_run?.id;
        if (artifact.name !== name || run_id === undefined) continue;
        const { data: run } = await rest.actions.getWorkflowRun({ ...repo, run_id });
        const byApprover = isSamePerson(run.actor?.login ?? '', evidence.command.user?.login);
        if (run.event === 'issue_comment' && byApprover) return true;
      }
      log.warn({}, 'An approval does not count: its artifact is missing or has expired');
      return false;
    },
  };
}

/** All that is left to check without artifacts: an old approval is not being put to a new use. */
function isPrompt({ command, reply }: Evidence): boolean {
  log.warn({}, "An approval's artifact cannot be checked: give the job `actions: read`");
  return !(Date.parse(reply.created_at) - Date.parse(command.created_at) > LATEST_REPLY_MS);
}
