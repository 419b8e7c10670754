import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type * as Csv from 'csv-parse/sync';
import { InputError, type Origin } from '../../../core/problem.js';
import { parseJson, type Document } from '../../document.js';
import { lazyPackage } from '../../documents/lazy-package.js';
import { parseYaml } from '../../documents/yaml.js';
import { spendOnText } from '../limits.js';
import { fail, notKnown, piecesIn, textIn } from '../values/apply.js';
import { fromPlain, toJson } from '../values/plain.js';
import { flatText } from '../values/text.js';
import { bool, HOLE, NULL, string, type Piece, type Value } from '../values/value.js';
import { rewritten } from './strings.js';
import type { Functions } from './types.js';

const csv = lazyPackage<typeof Csv>('csv-parse/sync');

/** Terraform reads YAML 1.1, where these are not strings. */
const YAML_BOOL = /^(?:[yYnN]|[yY]es|YES|[nN]o|NO|[oO]n|ON|[oO]ff|OFF)$/;

export const ENCODINGS: Functions = {
  jsonencode: ([value = NULL]) =>
    rewritten(
      value,
      toJson(value).replaceAll(
        /[<>&\u2028\u2029]/g,
        (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
    ),
  jsondecode: ([value]) => decode(value, (text) => parseJson(text, '')),
  yamldecode: ([value]) => decode(value, readYaml),
  csvdecode: ([value]) => decode(value, readCsv),
  base64encode: ([value]) => rewritten(value, Buffer.from(textIn(value)).toString('base64')),
  base64decode: ([value]) => {
    const text = textIn(value).replaceAll(/[\r\n]/g, '');
    const bytes = Buffer.from(text, 'base64');
    const isValid = text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text) && isUtf8(bytes);
    return isValid ? rewritten(value, bytes.toString()) : fail('the text is not Base64 of UTF-8');
  },
  urlencode: ([value]) =>
    rewritten(value, [...Buffer.from(textIn(value))].map(escapeByte).join('')),
  md5: hash('md5', 'hex'),
  sha1: hash('sha1', 'hex'),
  sha256: hash('sha256', 'hex'),
  sha512: hash('sha512', 'hex'),
  base64sha256: hash('sha256', 'base64'),
  base64sha512: hash('sha512', 'base64'),
  basename: ([value]) => string(posix.basename(textIn(value))),
  dirname: ([value]) => string(posix.dirname(textIn(value))),
};

function hash(algorithm: string, encoding: 'hex' | 'base64'): Functions[string] {
  return ([value]) => string(createHash(algorithm).update(textIn(value)).digest(encoding));
}

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  if (/[\w.~-]/.test(character)) return character;
  return character === ' ' ? '+' : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

type Reader = (text: string) => Pick<Document, 'value' | 'lineOf'>;

/** Each hole goes through the parser as a numbered mark, and comes out a hole again. */
function decode(source: Value | undefined, read: Reader): Value {
  const pieces = piecesIn(source);
  if (source?.kind === 'unknown' || pieces.some((it) => !it.symbol && it.text.includes(HOLE)))
    notKnown();
  const text = flatText(pieces.map((it, at) => (it.symbol ? { text: `${HOLE}${at}${HOLE}` } : it)));
  spendOnText(text.length * 8);
  const origins = lineOrigins(pieces);
  try {
    const document = read(text);
    const lines = text.split('\n');
    return fromPlain(document.value, (data, path) => {
      const line = document.lineOf(path) - 1;
      const isBare =
        read === readYaml &&
        !new RegExp(`['"]${YAML_BOOL.exec(data)?.[0]}['"]`).test(lines[line] ?? '');
      if (isBare && YAML_BOOL.test(data)) return bool(/^(?:y|on)/i.test(data));
      const origin = origins[line];
      const literal = origin?.literal && lines[line]?.includes(data);
      const place = origin && { file: origin.file, line: origin.line, ...(literal && { literal }) };
      const parts = data
        .split(HOLE)
        .map((it, at) =>
          at % 2 ? (pieces[Number(it)] ?? notKnown()) : { text: it, origin: place },
        );
      return {
        kind: 'string',
        pieces: parts.filter((it) => it.text !== '' || it.symbol),
        origin: place,
      };
    });
  } catch (error) {
    // The parsers' errors name the file that they were given, which has no name here.
    if (!(error instanceof InputError) || error.problems[0]?.file !== '') throw error;
    return pieces.some(({ symbol }) => symbol) ? notKnown() : fail('the text cannot be decoded');
  }
}

/** Where each line of a text starts in the repository. */
function lineOrigins(pieces: readonly Piece[]): (Origin | undefined)[] {
  const origins: (Origin | undefined)[] = [undefined];
  for (const { text, origin } of pieces) {
    origins[origins.length - 1] ??= origin;
    for (let count = text.split('\n').length - 1; count > 0; count--) {
      origins.push(count > 1 || !text.endsWith('\n') ? origin : undefined);
    }
  }
  return origins;
}

function readYaml(text: string): ReturnType<Reader> {
  const [document, second] = parseYaml(text, '');
  if (second) fail('there is more than one YAML document');
  return document ?? { value: null, lineOf: () => 1 };
}

function readCsv(text: string): ReturnType<Reader> {
  try {
    const rows = csv().parse<{ record: unknown; info: Csv.Info }>(text, {
      columns: true,
      info: true,
      skip_empty_lines: true,
    });
    return {
      value: rows.map(({ record }) => record),
      lineOf: ([row]) => rows[Number(row)]?.info.lines ?? 1,
    };
  } catch {
    return fail('the text is not CSV');
  }
}
