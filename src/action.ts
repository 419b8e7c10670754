// The GitHub Action. With the argument `rerun` it is action.yml's last step; without, its main one.
import { readContext } from './action/context.js';
import { handleEvent } from './action/events.js';
import { reportError } from './action/report.js';
import { rerunGate } from './action/rerun.js';
import { actionSession } from './action/session.js';

try {
  const context = await readContext(process.env);
  const run = process.argv[2] === 'rerun' ? rerunGate : handleEvent;
  await run(actionSession(context), context);
} catch (error) {
  reportError(error);
}
