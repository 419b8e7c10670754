import { createPrivateKey } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { readSettings } from '../../src/github/service/settings.js';
import { appCredentials } from '../support/fake-github.js';

const pem = appCredentials().privateKey;
const read = (env, role = 'serve') =>
  readSettings({ APP_ID: '1', PRIVATE_KEY: pem, WEBHOOK_SECRET: 's', ...env }, role);

describe("the App's settings", () => {
  it('name everything that is missing', async () => {
    await expect(readSettings({ WEBHOOK_SECRET: '' }, 'serve')).rejects.toThrow(
      /^APP_ID is not set.*\nWEBHOOK_SECRET is not set.*\nPRIVATE_KEY is not set.*$/,
    );
  });

  it('need Redis and no webhook secret for a worker', async () => {
    await expect(read({ WEBHOOK_SECRET: '' }, 'worker')).rejects.toThrow(
      /^REDIS_URL is not set.*$/,
    );
  });

  it.each([
    [{ APP_ID: 'hunter2' }, 'APP_ID is not valid'],
    [{ PORT: '70000' }, 'PORT is not valid'],
    [{ GITHUB_API_URL: 'hunter2.example' }, 'GITHUB_API_URL is not valid'],
    [{ REDIS_URL: 'http://:hunter2@localhost' }, 'REDIS_URL is not valid'],
    [{ REVIEW_THREADS: '0' }, 'REVIEW_THREADS is not valid'],
    [{ PRIVATE_KEY: 'hunter2' }, 'not a key in PEM form'],
    [{ PRIVATE_KEY: '', PRIVATE_KEY_PATH: 'no/hunter2.pem' }, 'cannot be read'],
    [{ SNAPSHOT_BUCKETS: '[{ repository: acme }]' }, 'SNAPSHOT_BUCKETS:1'],
  ])('refuse %o without showing it', async (env, message) => {
    const error = await read(env).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'InputError', message: expect.stringContaining(message) });
    expect(error.message).not.toContain('hunter2');
  });

  it.each([
    ['CRLF', pem.replaceAll('\n', '\r\n')],
    ['escaped line breaks', pem.replaceAll('\n', '\\n')],
    ['one line', pem.replaceAll('\n', ' ')],
    ['quotes', `"${pem}"`],
    ['base64', Buffer.from(pem).toString('base64')],
  ])('take a key with %s', async (_, PRIVATE_KEY) => {
    const settings = await read({ PRIVATE_KEY });
    expect(createPrivateKey(settings.PRIVATE_KEY).equals(createPrivateKey(pem))).toBe(true);
  });

  it.each([
    [{}, 'https://api.github.com'],
    [{ GITHUB_API_URL: 'https://api.acme.ghe.com/' }, 'https://api.acme.ghe.com'],
    [{ GHE_HOST: 'git.example' }, 'https://git.example/api/v3'],
  ])('find the API from %o', async (env, url) => {
    expect((await read(env)).GITHUB_API_URL).toBe(url);
  });
});
