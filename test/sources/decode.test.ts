import { expect, test } from 'vitest';
import { decodeText } from '../../src/sources/decode.js';

const TEXT = 'Allow group ’Café’\n\nsecond €\n';
const little = (text) => Buffer.from(text, 'utf16le');
const windows = Buffer.from('Allow group \x92Caf\xe9\x92\n\nsecond \x80\n', 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', little(`\uFEFF${TEXT}`)],
  ['UTF-16BE with a mark', little(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE', little(TEXT)],
  ['UTF-16BE', little(TEXT).swap16()],
  ['Windows-1252', windows],
  ['Windows-1252 after a UTF-8 mark', Buffer.concat([Buffer.from('\uFEFF'), windows])],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from(TEXT.slice(0, -2)), windows.subarray(-2)]),
  ],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a view into a larger buffer', new TextEncoder().encode(`xx${TEXT}`).subarray(2)],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('decodes an empty file', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});
