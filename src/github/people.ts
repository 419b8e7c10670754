import type { Config } from '../review/config-schema.js';
import { unlessMissing } from './errors.js';
import { unlessRefused } from './retry.js';
import type { Session } from './session.js';

export function isSamePerson(login: string, other: string | undefined): boolean {
  return login.toLowerCase() === other?.replace(/^@/, '').toLowerCase();
}

export async function canWrite(session: Session, login: string): Promise<boolean> {
  return ['admin', 'maintain', 'write'].includes(await permissionOf(session, login));
}

export async function isApprover(
  session: Session,
  login: string,
  { users, teams }: Config['approval'],
): Promise<boolean> {
  if (users.length + teams.length === 0) return (await permissionOf(session, login)) === 'admin';
  if (users.some((user) => isSamePerson(login, user))) return true;
  for (const team of teams) if (await isInTeam(session, login, team)) return true;
  return false;
}

async function permissionOf({ octokit, repo }: Session, username: string): Promise<string> {
  const found = await unlessMissing(
    octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username }),
  );
  return found?.data.permission ?? 'none';
}

/** A team is written `slug`, `org/slug` or `@org/slug`. */
async function isInTeam(session: Session, username: string, team: string): Promise<boolean> {
  const [team_slug = '', org = session.repo.owner] = team.replace(/^@/, '').split('/').reverse();
  const found = await unlessRefused(
    session.octokit.rest.teams.getMembershipForUserInOrg({ org, team_slug, username }),
  );
  return found?.data.state === 'active';
}
