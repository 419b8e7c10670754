// Reviews the change in fixtures/demo. With --markdown it prints the pull request comment.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { directoryTree, parseSnapshot, renderComment, review } from '../src/index.js';
import { reviewDocument } from '../src/renderers/review-document.js';
import { renderText } from '../src/renderers/text/document.js';

const at = (path) => fileURLToPath(new URL(`../fixtures/demo/${path}`, import.meta.url));
const snapshot = parseSnapshot(readFileSync(at('snapshot.json')), 'snapshot.json');
const result = await review({
  base: directoryTree(at('base')),
  head: directoryTree(at('head')),
  snapshot,
  // A fixed time keeps the example's snapshot from going stale.
  now: new Date(Date.parse(snapshot.captured_at) + 6 * 3_600_000),
});

const { isTTY: colour, columns: width } = process.stdout;
const markdown = process.argv.includes('--markdown');
process.stdout.write(
  markdown ? renderComment(result) : renderText(reviewDocument(result), { colour, width }),
);
