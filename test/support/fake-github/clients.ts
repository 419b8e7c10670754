import { Octokit } from '@octokit/rest';
import { pino } from 'pino';
import { Probot } from 'probot';
import { onTestFinished } from 'vitest';
import { withRetries } from '../../../src/github/retry.js';
import { PlainOctokit } from '../../../src/github/service/app.js';
import { APP, appCredentials } from './app.js';
import { FakeGitHub } from './github.js';
import { intercept } from './mount.js';

const silent = pino({ level: 'silent' });
let repositories = 0;

/**
 * A GitHub behind nock for the length of a test, with one repository. Its name is new each time,
 * since trees and blobs are cached by it.
 */
export function setUpGitHub(files = {}, { apiUrl = undefined, ...options } = {}) {
  const github = new FakeGitHub();
  const { url, close } = intercept(github, apiUrl);
  onTestFinished(close);
  return { github, url, repo: github.createRepo(`acme/iam-${++repositories}`, files, options) };
}

/** A session on @octokit/rest that records its waits and warnings, and never sleeps. */
export function tokenSession({ github, repo, url }, actor = { login: APP.login, appId: APP.id }) {
  const waits = [];
  const warnings = [];
  const octokit = new Octokit({ auth: github.issueToken(actor), baseUrl: url, log: silent });
  return {
    octokit: withRetries(octokit, { sleep: async (ms) => waits.push(ms) }),
    repo: { owner: repo.owner, repo: repo.name },
    appId: actor.appId,
    login: async () => actor.login,
    log: { warn: (fields, message) => warnings.push({ ...fields, message }) },
    waits,
    warnings,
  };
}

/** Probot as the App. */
export function createProbot(url, Octokit = PlainOctokit) {
  return new Probot({ ...appCredentials(), baseUrl: url, log: silent, Octokit }).ready();
}
