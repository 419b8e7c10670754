import { found, page, Reply, validate } from '../replies.js';

const CONCLUSIONS = [
  'success',
  'failure',
  'neutral',
  'skipped',
  'cancelled',
  'timed_out',
  'action_required',
];

const fits = (text, bytes) => Buffer.byteLength(text ?? '') <= bytes;

function validateAnnotation({ path, start_line, end_line, annotation_level, message, ...rest }) {
  validate(path && message, 'an annotation needs a path and a message');
  validate(start_line >= 1 && end_line >= start_line, 'lines start at 1');
  validate(['notice', 'warning', 'failure'].includes(annotation_level), 'bad annotation_level');
  validate(fits(message, 65_536) && fits(rest.raw_details, 65_536), 'annotation is too long');
  validate((rest.title ?? '').length <= 255, 'annotation title is too long');
  validate(rest.start_column === undefined || start_line === end_line, 'columns need one line');
}

function validateRun({ status, conclusion, output, external_id = '', actions = [] }) {
  validate(conclusion === undefined || CONCLUSIONS.includes(conclusion), 'bad conclusion');
  validate(status !== 'completed' || conclusion, 'a completed run needs a conclusion');
  validate(external_id.length <= 255, 'external_id is too long');
  validate(actions.length <= 3, 'at most 3 actions');
  for (const { label, identifier, description } of actions) {
    validate(
      label.length <= 20 && identifier.length <= 20 && description.length <= 40,
      'action is too long',
    );
  }
  if (output === undefined) return;
  validate(output.title && output.summary !== undefined, 'output needs a title and a summary');
  validate(fits(output.summary, 65_535) && fits(output.text, 65_535), 'output is too long');
  validate((output.annotations ?? []).length <= 50, 'at most 50 annotations a request');
  output.annotations?.forEach(validateAnnotation);
}

function apply(run, { output, ...fields }) {
  Object.assign(run, fields, fields.conclusion && { status: 'completed' });
  if (output !== undefined) {
    const { annotations = [], ...texts } = output;
    run.annotations.push(...annotations);
    run.output = { ...texts, annotations_count: run.annotations.length };
  }
  return run;
}

const json = (run) => ({ ...run, annotations: undefined });
const findRun = ({ repo, params }) => found(repo.checkRuns.find(({ id }) => id === +params.id));

export const checkRoutes = {
  'POST ~/check-runs': ({ github, repo, actor, body }) => {
    validate(body.name && repo.git.commits.has(body.head_sha), 'No commit found for SHA');
    validateRun(body);
    const id = github.nextId();
    const run = {
      id,
      html_url: `${repo.url}/runs/${id}`,
      app: { id: actor.appId },
      external_id: '',
      status: 'queued',
      conclusion: null,
      output: { title: null, summary: null, annotations_count: 0 },
      annotations: [],
    };
    repo.checkRuns.push(apply(run, body));
    return new Reply(201, json(run));
  },

  'PATCH ~/check-runs/:id': (request) => {
    const run = findRun(request);
    if (run.app.id !== request.actor.appId) throw new Reply(403, { message: 'Invalid app_id' });
    validateRun(request.body);
    return json(apply(run, request.body));
  },

  'GET ~/check-runs/:id': (request) => json(findRun(request)),

  'GET ~/commits/:ref/check-runs': (request) => {
    const { check_name, app_id, filter = 'latest' } = request.query;
    const all = request.repo
      .checksOn(request.repo.resolve(request.params.ref))
      .filter(({ name, app }) => name === (check_name ?? name) && app.id === +(app_id ?? app.id))
      .reverse();
    const isLatest = (run) =>
      all.find(({ name, app }) => name === run.name && app.id === run.app.id) === run;
    const runs = filter === 'all' ? all : all.filter(isLatest);
    return page(request, runs.map(json), (check_runs) => ({
      total_count: runs.length,
      check_runs,
    }));
  },
};
