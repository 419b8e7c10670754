// Measures the built package against its targets. docs/performance.md has the method.
import { machine, printTable, scratchFolder } from './measure.js';
import { peerRows } from './targets/peer.js';
import { reviewRows } from './targets/reviews.js';

console.log(`${machine()}\n`);
printTable([
  ['Work', 'Median', 'Peak', 'Against', 'Target'],
  ...reviewRows(scratchFolder()),
  ...peerRows(scratchFolder(), process.env.PEER_PYTHON),
]);
