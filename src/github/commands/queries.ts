import { InputError } from '../../core/problem.js';
import { parsePrincipalKey } from '../../core/tenancy/principal-key.js';
import type { Document } from '../../renderers/document.js';
import { canDocument, whoCanDocument } from '../../renderers/queries/access.js';
import { reviewDocument } from '../../renderers/review-document.js';
import { compare } from '../../review/compare/compare.js';
import { accessBasis } from '../../review/queries/basis.js';
import { can } from '../../review/queries/can.js';
import { whoCan } from '../../review/queries/who-can.js';
import { redact } from '../../review/redact.js';
import { compareScenarios } from '../../review/scenarios.js';
import { loadChange, whatIfChange, type Change } from '../../review/workspace/change.js';
import { hasChanged } from '../../review/workspace/site.js';
import { withPolicies } from '../../review/workspace/workspace.js';
import type { Pull } from '../pull.js';
import { pullCommits, reviewOptions } from '../review-pull.js';
import type { Session } from '../session.js';
import { beforeAndAfterDocument, explanationDocument } from './documents.js';
import type { Query } from './parse.js';
import { answerWith, type Answer } from './reply.js';

/** What a comment says stands in no file. */
const NOWHERE = { file: '', line: 1 };

export async function answerQuery(session: Session, pull: Pull, query: Query): Promise<Answer> {
  if (pull.public) refuseUsers(query);
  const commits = await pullCommits(session, pull);
  const change = await loadChange(await reviewOptions(session, commits));
  return answerWith(documentFor(query, change, pull.public), commits);
}

function documentFor(query: Query, change: Change, isPublic: boolean): Document {
  const shown = <T extends object>(data: T): T => (isPublic ? redact(data, change.sites) : data);
  switch (query.name) {
    case 'simulate': {
      const { principal, need, compartment, where } = query;
      const value = {
        name: `${principal}, ${need} in ${compartment}`,
        principal_key: principalKey(principal),
        compartment_path: compartment,
        where_context: where,
        ...(isPermission(need) ? { permissions: [need] } : { api_operation: need }),
      };
      const { rows } = compareScenarios({
        ...change,
        sources: { ...change.sources, scenarios: [{ value, origin: NOWHERE }] },
        trusted: { scenarios: [], guardrails: [] },
      });
      return beforeAndAfterDocument(shown({ rows, ...accessBasis(change, change.sites) }));
    }
    case 'who-can': {
      const { need, compartment: compartment_path } = query;
      const selector = isPermission(need) ? { permissions: [need] } : { operations: [need] };
      const answer = whoCan(change, { ...selector, compartment_path });
      const document = whoCanDocument(answer);
      // The title counts the users, and names none.
      return isPublic
        ? { ...whoCanDocument(shown({ ...answer, users: [] })), title: document.title }
        : document;
    }
    case 'can': {
      const { principal, compartment: compartment_path } = query;
      const question = { principal_key: principalKey(principal), compartment_path };
      return canDocument(shown(can(change, question)));
    }
    case 'explain':
      return explanationDocument(shown(compare(change)), query.finding);
    case 'what-if': {
      const statements = [{ text: query.statement, origin: NOWHERE }];
      const policy = { name: 'what-if', compartment: 'ROOT', statements, origin: NOWHERE };
      const touched = change.sites.filter(hasChanged);
      const tried = withPolicies(change, [policy], touched.length > 0 ? touched : undefined);
      const document = reviewDocument(shown({ ...compare(whatIfChange(tried)), drift: [] }));
      return { ...document, title: `With that statement as well. ${document.title}` };
    }
  }
}

function isPermission(need: string): boolean {
  return need.includes('_') || need === need.toUpperCase();
}

/** A bare name is a group's. */
function principalKey(principal: string): string {
  return parsePrincipalKey(principal) || principal.includes(':') ? principal : `group:${principal}`;
}

/** Any answer about a user, even a refusal, would tell the world whether that user exists. */
function refuseUsers(query: Query): void {
  if ('principal' in query && parsePrincipalKey(query.principal)?.kind === 'user') {
    throw new InputError({
      message: 'In a public repository, a command cannot ask about a user.',
      hint: 'Ask about a group, or use the command line.',
    });
  }
}
