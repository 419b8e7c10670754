import { InputError } from '../../core/problem.js';
import { runGit } from './run-git.js';

export type BlobReader = (id: string, path: string) => Promise<Uint8Array>;

/** Reads blobs by id. Those asked for in one turn of the event loop share one git process. */
export function blobReader(dir: string): BlobReader {
  let batch: { ids: Set<string>; blobs: Promise<Map<string, Uint8Array>> } | undefined;
  return async (id, path) => {
    if (batch === undefined) {
      const ids = new Set<string>();
      const blobs = new Promise((resolve) => setImmediate(resolve)).then(() => {
        batch = undefined;
        return readBlobs(dir, [...ids]);
      });
      batch = { ids, blobs };
    }
    batch.ids.add(id);
    const blob = (await batch.blobs).get(id);
    if (blob !== undefined) return blob;
    throw new InputError({
      message: 'This clone lacks the content of the file.',
      hint: 'Clone the repository without `--filter`.',
      file: path,
    });
  };
}

async function readBlobs(dir: string, ids: string[]): Promise<Map<string, Uint8Array>> {
  const blobs = new Map<string, Uint8Array>();
  let answered = 0;
  while (answered < ids.length) {
    const input = `${ids.slice(answered).join('\n')}\n`;
    const { output } = await runGit(dir, ['cat-file', '--batch'], input);
    let at = 0;
    for (let end = output.indexOf('\n'); end >= 0; end = output.indexOf('\n', at)) {
      const [id = '', type, size] = output.toString('latin1', at, end).split(' ');
      at = end + 1;
      answered += 1;
      if (type === 'missing') continue;
      const content = output.subarray(at, at + Number(size));
      if (content.length === Number(size)) blobs.set(id, content);
      at += Number(size) + 1;
    }
    // In a partial clone git stops at a blob that it may not fetch. The rest may still be there.
    answered += 1;
  }
  return blobs;
}
