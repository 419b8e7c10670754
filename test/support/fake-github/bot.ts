import { once } from 'node:events';
import { createServer } from 'node:http';
import nock from 'nock';
import { onTestFinished } from 'vitest';
import bot from '../../../src/bot.js';
import { APP } from './app.js';
import { createProbot, setUpGitHub } from './clients.js';
import { deliver, events } from './webhooks.js';

/** The real Probot app on a loopback port, with GitHub behind nock. `admin` and `writer` exist. */
export async function setUpBot(files = {}, options = {}) {
  const world = setUpGitHub(files, options);
  const { repo } = world;
  repo.collaborators.set('admin', 'admin').set('writer', 'write').set('dev', 'admin');
  nock.enableNetConnect('127.0.0.1');

  let middleware;
  async function restart() {
    const probot = await createProbot(world.url);
    await probot.load(bot);
    middleware = await probot.getNodeMiddleware();
  }
  await restart();
  const server = createServer((request, response) => middleware(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const send = (event, secret) =>
    deliver(`http://127.0.0.1:${server.address().port}`, event, secret);
  const own = (pull) => pull.comments.filter(({ user }) => user.login === APP.login);

  return {
    ...world,
    restart,
    send,
    own,
    check: (pull) => repo.latestCheck(pull.head),
    async open(changes, more) {
      const pull = repo.openPull(changes, more);
      await send(events.pullRequest(repo, pull));
      return pull;
    },
    async push(pull, changes) {
      repo.push(pull, changes);
      await send(events.pullRequest(repo, pull, 'synchronize'));
    },
    /** Comments, and returns the comment and the App's reply to it. */
    async say(pull, login, body) {
      const comment = repo.comment(pull, login, body);
      await send(events.issueComment(repo, pull, comment));
      const reply = own(pull).find((it) => it.body.includes(`reply ${comment.id} -->`));
      return { comment, reply, text: reply?.body };
    },
  };
}
