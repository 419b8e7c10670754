// A stand-in for a runner: it runs action.yml's own steps, with a runner's variables and files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { writeCheckout } from './checkout.js';

const WORKFLOW = '.github/workflows/oci-policy-review.yml';

/** Enough of the expression language for action.yml: names, strings, `==`, `!=` and `&&`. */
function evaluate(expression, scope) {
  const value = (term) =>
    /^'(.*)'$/.exec(term)?.[1] ?? term.split('.').reduce((it, key) => it?.[key], scope) ?? '';
  const results = expression.split(' && ').map((part) => {
    const [left, operator, right] = part.trim().split(' ');
    if (left === 'always()') return true;
    return operator ? (value(left) === value(right)) === (operator === '==') : value(left);
  });
  return results.reduce((all, next) => all && next);
}

function fill(templates = {}, scope) {
  const one = (it) => it.replace(/\$\{\{ (.*?) \}\}/g, (_, inner) => evaluate(inner, scope));
  return Object.fromEntries(Object.entries(templates).map(([name, it]) => [name, one(it)]));
}

/** `machine` has the Action's folder, a `temp` and a `cache` folder, and the API's address. */
export async function runAction(machine, repo, { name, payload }, options = {}) {
  const { inputs, checkout, files = {}, shallow, readOnly = false, env = {} } = options;
  const action = parse(readFileSync(join(machine.actionPath, 'action.yml'), 'utf8'));
  const job = mkdtempSync(join(machine.temp, 'job-'));
  const [workspace, event, summary] = ['work', 'event.json', 'summary'].map((it) => join(job, it));
  mkdirSync(workspace);
  if (checkout) writeCheckout(repo, checkout, workspace, { shallow });
  for (const [file, content] of Object.entries(files))
    writeFileSync(join(workspace, file), content);
  writeFileSync(event, JSON.stringify(payload));
  writeFileSync(summary, '');

  const run = {
    id: repo.github.nextId(),
    event: name,
    path: WORKFLOW,
    actor: payload.sender,
    head_sha: payload.pull_request?.head.sha ?? repo.branches.get('main'),
    status: 'completed',
    run_attempt: 1,
  };
  repo.workflowRuns.push(run);
  const scope = { github: { token: repo.github.issueToken({ readOnly }) }, steps: {} };
  const defaults = Object.entries(action.inputs).map(([key, it]) => [key, it.default]);
  scope.inputs = { ...fill(Object.fromEntries(defaults), scope), ...inputs };
  const variables = {
    ...process.env,
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION_PATH: machine.actionPath,
    GITHUB_API_URL: machine.apiUrl,
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: event,
    GITHUB_PATH: join(job, 'path'),
    GITHUB_ENV: join(job, 'env'),
    GITHUB_REPOSITORY: repo.fullName,
    GITHUB_RUN_ID: String(run.id),
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_WORKFLOW_REF: `${repo.fullName}/${WORKFLOW}@refs/heads/main`,
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: machine.temp,
    npm_config_offline: 'true',
    ...env,
  };

  const actions = {
    'actions/cache/save': ({ path, key }) =>
      cpSync(path, join(machine.cache, key), { recursive: true, verbatimSymlinks: true }),
    'actions/cache/restore': ({ path, key }) => {
      const hit = existsSync(join(machine.cache, key));
      if (hit) cpSync(join(machine.cache, key), path, { recursive: true, verbatimSymlinks: true });
      return { 'cache-hit': String(hit) };
    },
    'actions/upload-artifact': ({ name, path }) =>
      void repo.artifacts.push({
        name,
        content: readFileSync(path, 'utf8'),
        workflow_run: { id: run.id },
      }),
  };

  const result = { status: 0, log: '', run, workspace };
  async function shell(step, output) {
    writeFileSync(output, '');
    const child = spawn('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run], {
      cwd: workspace,
      env: { ...variables, ...fill(step.env, scope), GITHUB_OUTPUT: output },
    });
    const [[status], ...texts] = await Promise.all([
      once(child, 'close'),
      text(child.stdout),
      text(child.stderr),
    ]);
    result.status ||= status;
    result.log += texts.join('');
    return Object.fromEntries(
      [...readFileSync(output, 'utf8').matchAll(/^(\w+)=(.*)$/gm)].map((it) => it.slice(1)),
    );
  }

  for (const [index, step] of action.runs.steps.entries()) {
    if (result.status !== 0 && !step.if?.includes('always()')) continue;
    if (step.if && !evaluate(step.if, scope)) continue;
    const outputs = step.uses
      ? actions[step.uses.split('@')[0]](fill(step.with, scope))
      : await shell(step, join(job, `output-${index}`));
    scope.steps[step.id] = { outputs };
  }

  const values = Object.entries(action.outputs).map(([key, { value }]) => [key, value]);
  return {
    ...result,
    outputs: fill(Object.fromEntries(values), scope),
    summary: readFileSync(summary, 'utf8'),
    changedEnvironment: [variables.GITHUB_PATH, variables.GITHUB_ENV].some(existsSync),
  };
}
