// A review of a public repository shows counts of users, never their names, and no statement that
// only the snapshot holds.
import type { Review } from './types.js';
import type { Site } from './workspace/site.js';

const HIDDEN_STATEMENT = '(a statement in the snapshot)';
const HIDDEN_USER = 'user:Default/(hidden)';
const USER_NAME =
  /(request\.user\.name (?:=|!=|in|not in|is absent or not) )(?:\([^)]*\)?|'[^']*'?|\/[^/]*\/?)/gi;

type Data = Record<string, unknown>;

/** Takes a review, or the answer to a query. */
export function redact<T extends object>(report: T, sites: readonly Site[]): T {
  const declared = new Set(
    sites
      .flatMap((site) => [site, site.previous ?? site])
      .flatMap((site) =>
        site.declared.policies.flatMap(({ statements }) => statements.map(({ text }) => text)),
      ),
  );
  const secrets = new Set(
    sites.flatMap(
      ({ snapshot }) => snapshot?.policies?.flatMap(({ statements }) => statements) ?? [],
    ),
  );
  const isSecret = (text: string): boolean => secrets.has(text) && !declared.has(text);
  const scrub = (text: string): string => {
    if (isSecret(text)) return HIDDEN_STATEMENT;
    if (declared.has(text)) return text;
    return text
      .replace(/`([^`]+)`/g, (span, inner: string) => (isSecret(inner) ? HIDDEN_STATEMENT : span))
      .replace(USER_NAME, '$1(hidden)');
  };
  const copy = (value: unknown): unknown => {
    if (typeof value === 'string') return scrub(value);
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(withoutSecrets(value as Data, isSecret));
    return Object.fromEntries(
      entries.flatMap(([key, inner]) => (inner === undefined ? [] : [[key, copy(inner)]])),
    );
  };
  const whole = (report as Partial<Review>).details;
  const details = whole && {
    ...whole,
    statements: whole.statements.filter(({ statement_text }) => !isSecret(statement_text)),
  };
  return copy({ ...report, details }) as T;
}

/** The keys of one object that give away more than their own text shows. */
function withoutSecrets(data: Data, isSecret: (text: string) => boolean): Data {
  const result = { ...data };
  const quotes = ({ statement_text }: Data): boolean =>
    typeof statement_text === 'string' && isSecret(statement_text);
  if (typeof data.principal_key === 'string' && /^user(-id)?:/i.test(data.principal_key)) {
    result.principal_key = HIDDEN_USER;
    if ('name' in data) result.name = 'Example';
  }
  for (const key of Object.keys(data))
    if (key.toLowerCase() === 'request.user.name') result[key] = '(hidden)';
  if ('only_in_tenancy' in data) result.only_in_tenancy = [];
  if (Array.isArray(data.statements) && (data.statements as Data[]).some(quotes))
    result.replacement = undefined;
  if ('rule' in data && quotes(data)) {
    result.message = `A statement of the policy \`${String(data.policy_name)}\`, which only the snapshot holds, has this finding.`;
    result.hint = 'Run the review in private to see it.';
    result.fix = undefined;
  }
  if ('reason' in data && !('rule' in data) && quotes(data))
    result.reason = 'Hidden in a public repository.';
  if (typeof data.commands === 'object') result.commands = undefined;
  return result;
}
