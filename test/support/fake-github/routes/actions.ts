import { found, page, Reply } from '../replies.js';

const findRun = ({ repo, params }) => found(repo.workflowRuns.find(({ id }) => id === +params.id));

export const actionRoutes = {
  'GET ~/actions/runs': (request) => {
    const { repo, query } = request;
    const runs = repo.workflowRuns.filter(({ head_sha }) => head_sha === query.head_sha).reverse();
    return page(request, runs, (workflow_runs) => ({ total_count: runs.length, workflow_runs }));
  },

  'GET ~/actions/runs/:id': findRun,

  'POST ~/actions/runs/:id/rerun': (request) => {
    const run = findRun(request);
    if (run.status !== 'completed') throw new Reply(403, { message: 'It is already running' });
    run.run_attempt++;
    return new Reply(201, {});
  },

  'GET ~/actions/artifacts': (request) => {
    const named = request.repo.artifacts.filter(({ name }) => name === request.query.name);
    return page(request, named, (artifacts) => ({ total_count: named.length, artifacts }));
  },
};
