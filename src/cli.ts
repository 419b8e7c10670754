#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { EXIT, reportFailure } from './cli/exit.js';
import { createProgram } from './cli/program.js';

for (const stream of [process.stdout, process.stderr]) {
  // A reader that stops early, as `head` does, changes nothing about the result.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// Node's own status for a crash is 1, which here means that the gate failed.
process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit(EXIT.couldNotRun);
});

// Node 20 optimises so eagerly that its compiler takes more processor time than a whole review.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=600000');

await createProgram().parseAsync().catch(reportFailure);
