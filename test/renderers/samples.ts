export const links = {
  repository_url: 'https://github.example/acme/iam',
  base_sha: 'b'.repeat(40),
  head_sha: 'a'.repeat(40),
};

export const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));

export const request = {
  name: 'example',
  principal_key: 'group:Default/Ops',
  compartment_path: 'ROOT/Apps',
  permissions: ['BUCKET_DELETE'],
};

export const accessRow = (more = {}) => ({
  change: 'gained',
  tenancy: 'iam',
  certain: true,
  doubts: [],
  principal_key: 'group:Default/Ops',
  member_of: [],
  compartment_path: 'ROOT/Apps',
  except_paths: [],
  permissions: ['BUCKET_DELETE'],
  summary: [{ verb: 'manage', type: 'buckets' }],
  danger: 1,
  causes: [{ kind: 'allow', change: 'added', file: 'iam/ops.tf', line: 4 }],
  example: request,
  ...more,
});

export const finding = (more = {}) => ({
  id: '1f3a9c2e',
  rule: 'too-open',
  severity: 'high',
  status: 'new',
  blocking: true,
  tenancy: 'iam',
  message: '`Ops` can manage everything. That includes policies.',
  hint: 'Name the types that they need.',
  file: 'iam/ops.tf',
  line: 4,
  ...more,
});

export const gap = (more = {}) => ({
  message: 'This file is not valid YAML.',
  hint: 'Close the quote.',
  file: 'iam/broken.yaml',
  line: 2,
  ...more,
});

export const statementRef = (more = {}) => ({
  statement_internal_id: 's0',
  statement_text: 'Allow group Ops to manage buckets in compartment Apps',
  policy_name: 'ops',
  file: 'iam/ops.tf',
  line: 4,
  ...more,
});

export const simulation = (more = {}) => ({
  name: 'Ops delete buckets',
  result: 'NO',
  api_call_allowed: false,
  required_permissions: ['BUCKET_DELETE'],
  missing_permissions: ['BUCKET_DELETE'],
  failure_reason: 'No statement grants `BUCKET_DELETE`.',
  required_where_fields: [],
  trace_statements: [],
  ...more,
});

export const scenarioRow = (more = {}) => ({
  name: 'Ops delete buckets',
  before: 'allow',
  after: 'deny',
  expect: 'allow',
  status: 'failed',
  file: 'iam/scenarios.yaml',
  line: 3,
  simulation: { before: simulation({ result: 'YES', failure_reason: '' }), after: simulation() },
  ...more,
});

export const statementRow = (more = {}) => ({
  tenancy: 'iam',
  internal_id: 's0',
  statement_text: 'Allow group Ops to manage buckets in compartment Apps',
  parsed: true,
  valid: true,
  invalid_reasons: [],
  effective_path: 'ROOT/Apps',
  policy_name: 'ops',
  compartment_path: 'ROOT',
  file: 'iam/ops.tf',
  line: 4,
  is_prospective: true,
  action: 'allow',
  subject_type: 'group',
  principal_keys: ['group:Default/Ops'],
  verb: 'manage',
  resource: 'buckets',
  permissions: [],
  conditions: null,
  exists_when: [],
  ...more,
});

export const compartmentRow = (path, more = {}) => ({
  tenancy: 'iam',
  path,
  tags: {},
  risk: 10,
  statement_count_direct: 1,
  statement_count_cumulative: 1,
  limit: 500,
  ...more,
});

export const overlay = (more = {}) => ({
  risk_scores: [],
  policy_risk: [],
  overlaps: [],
  consolidations: [],
  cleanup_items: {},
  recommendations: [],
  limits: [],
  ...more,
});

const shared = {
  version: 1,
  conclusion: 'success',
  findings: [],
  scenarios: [],
  gaps: [],
  not_analysed: [],
  ignored: [],
  skipped: [],
  tenancies: ['iam'],
  snapshots: [],
  drift: [],
  statements: [],
  catalog_date: '2026-09-01',
};

export const analysis = (more = {}) => ({
  ...shared,
  overlay: overlay(),
  compartments: [],
  ...more,
});

export const review = (more = {}) => ({
  ...shared,
  verdict: 'wider',
  changed: true,
  blockers: [],
  access: [],
  guardrails: { checked: 0, violated: 0 },
  risk: { before: 0, after: 0, change: 0 },
  overlaps: { new: [], resolved: [] },
  cleanup: { new: [], resolved: [] },
  existing_findings: 0,
  ...more,
});

/** A review with every section filled, in which every string that a user writes is `text`. */
export function reviewOf(text) {
  const at = { file: text, line: 1, tenancy: text };
  const message = `${text} \`${text}\` ${text}`;
  const ref = statementRef({ ...at, statement_text: text, policy_name: text });
  const key = `group:${text}/${text}`;
  const path = `ROOT/${text}`;
  const example = { ...request, principal_key: key, where_context: { [text]: text } };
  const fix = {
    description: message,
    replacement: [text],
    commands: { apply: text, rollback: text },
  };
  const found = finding({
    ...at,
    message,
    hint: message,
    statement_text: `${text}.`,
    fix,
    example,
  });
  const unread = gap({ ...at, message, hint: message });
  const trace = [{ ...ref, action: 'allow', passed: false, fail_reason: message }];
  const run = simulation({ name: text, failure_reason: message, trace_statements: trace });
  const overlap = { ...ref, kind: 'redundant', reason: message, evidence: [ref] };
  const factors = [{ name: text, value: 2, note: message }];
  return review({
    conclusion: 'failure',
    blockers: [{ kind: 'finding', count: 1 }],
    tenancies: [text, 'other'],
    access: [
      accessRow({
        tenancy: text,
        certain: false,
        doubts: [message],
        principal_key: key,
        member_of: [key],
        compartment_path: path,
        except_paths: [`${path}/${text}`],
        summary: [{ verb: 'use', type: text, except: [text] }, { permissions: [text] }],
        condition: text,
        causes: [{ kind: 'membership', change: 'added', ...at, text }],
        example,
      }),
    ],
    findings: [found, { ...found, blocking: false }, { ...found, status: 'resolved' }],
    scenarios: [
      scenarioRow({
        ...at,
        name: text,
        proposed_grant: [text],
        simulation: { before: run, after: run },
      }),
    ],
    gaps: [unread],
    not_analysed: [unread],
    overlaps: { new: [overlap], resolved: [] },
    cleanup: { new: [{ name: key, reason: message, category: 'unused_groups' }], resolved: [] },
    statements: [
      { ...at, change: 'added', after: ref },
      {
        ...at,
        change: 'changed',
        after: ref,
        words: ['same', 'added'].map((change) => ({ change, text })),
      },
    ],
    ignored: [{ ...found, reason: text }],
    skipped: [{ rule: 'unused-group', reason: message }],
    snapshots: [{ tenancy: text, age_hours: 400, stale: true }],
    drift: [
      {
        ...at,
        policy_name: text,
        compartment_path: path,
        kind: 'differs',
        only_in_repository: [text],
        only_in_tenancy: [text],
        only_in_tenancy_count: 1,
      },
    ],
    approval: { by: text, reason: text, digest: 'd' },
    details: analysis({
      findings: [found],
      compartments: [compartmentRow('ROOT'), compartmentRow(path, { tags: { [text]: text } })],
      statements: times(12, (index) =>
        statementRow({ ...ref, effective_path: path, principal_keys: [`${key}${index}`] }),
      ),
      overlay: overlay({ overlaps: [overlap], risk_scores: [{ ...ref, score: 4, factors }] }),
    }),
  });
}
