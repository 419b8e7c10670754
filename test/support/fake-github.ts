// A stand-in for GitHub. To add endpoints, write a file in fake-github/routes/ and list it in
// fake-github/router.ts.
export { APP, appCredentials, WEBHOOK_SECRET } from './fake-github/app.js';
export { FakeGitHub } from './fake-github/github.js';
export { intercept, listen } from './fake-github/mount.js';
export { deliver, events } from './fake-github/webhooks.js';
