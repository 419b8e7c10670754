import { isUtf8 } from 'node:buffer';

// Windows-1252 differs from Latin-1 only from 0x80 to 0x9f. TextDecoder cannot be asked: some
// releases of Node decode the one as the other.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SAMPLE_BYTES = 1024;

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with no mark and `\n` for each line end. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeKeepingLineEnds(bytes);
  return text.includes('\r') ? text.replaceAll(/\r\n?/g, '\n') : text;
}

/** Spares a very large file one copy of its text. */
export function decodeKeepingLineEnds(bytes: Uint8Array): string {
  return decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)).replace(
    /^\uFEFF+/,
    '',
  );
}

/** False if the file is in some code page, which is then taken to be Windows-1252. */
export function isUnicode(bytes: Uint8Array): boolean {
  return isUtf8(bytes) || utf16Encoding(bytes) !== undefined;
}

function decode(bytes: Buffer): string {
  const wide = utf16Encoding(bytes);
  if (wide !== undefined) return new TextDecoder(wide).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replaceAll(/^\xef\xbb\xbf|[\x80-\xff]+/g, decodeRun);
}

/** Run by run, so that one stray byte in a UTF-8 file does not change every other name in it. */
function decodeRun(run: string): string {
  const bytes = Buffer.from(run, 'latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return run.replaceAll(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}

/** Without a mark, UTF-16 shows in the zero half of every ASCII character. */
function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 1) return undefined;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
