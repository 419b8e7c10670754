import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../../core/problem.js';
import { MAX_NESTING } from '../limits.js';
import { lazyPackage } from './lazy-package.js';
import { lineIn, nestedTooDeeply, type Place } from './place.js';
import type { Document, DuplicateKey } from './types.js';

const jsonc = lazyPackage<typeof Jsonc>('jsonc-parser');

const MISTAKES: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing `}` is missing',
  CloseBracketExpected: 'a closing `]` is missing',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be written `\\\\`',
  InvalidCharacter: 'a string holds a tab or another control character',
};

interface Layout {
  root: Place;
  duplicates: DuplicateKey[];
}

/** Throws an InputError if the text is not JSON. Lines are worked out only if they are asked for. */
export function parseJson(text: string, file: string): Document {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The engine's message has no line on Node 20, so the slower parser finds the mistake.
    readLayout(text, file);
    throw notJson(undefined, file, 1);
  }
  let known: Layout | undefined;
  const layout = (): Layout => (known ??= readLayout(text, file));
  return {
    value,
    lineOf: (path) => lineIn(layout().root, path),
    duplicateKeys: () => layout().duplicates,
  };
}

function readLayout(text: string, file: string): Layout {
  const layout: Layout = { root: { line: 1 }, duplicates: [] };
  const open: Required<Place>['parts'][] = [];
  let keyed: Place | undefined;

  /** The place of the value that starts now: that of its key, or the next of its list. */
  const begin = (line: number): Place => {
    const place = keyed ?? { line: line + 1 };
    const parent = open.at(-1);
    if (parent === undefined) layout.root = place;
    else if (keyed === undefined) parent.set(parent.size, place);
    keyed = undefined;
    return place;
  };
  const enter = (_offset: number, _length: number, line: number): void => {
    if (open.length >= MAX_NESTING) throw nestedTooDeeply(file, line + 1);
    open.push((begin(line).parts = new Map()));
  };
  const leave = (): void => void open.pop();

  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onLiteralValue: (_value, _offset, _length, line) => void begin(line),
    onObjectProperty(key, _offset, _length, line, _column, pathOf) {
      keyed = { line: line + 1 };
      const firstLine = open.at(-1)?.get(key)?.line;
      if (firstLine !== undefined) {
        layout.duplicates.push({ path: [...pathOf(), key], line: keyed.line, firstLine });
      }
      open.at(-1)?.set(key, keyed);
    },
    onError(code, offset, _length, line) {
      const before = text.slice(0, offset).trimEnd();
      if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset))) {
        throw notJson('the last item has a comma after it', file, before.split('\n').length);
      }
      throw notJson(MISTAKES[jsonc().printParseErrorCode(code)], file, line + 1);
    },
  };
  jsonc().visit(text, visitor, { disallowComments: true });
  return layout;
}

function notJson(mistake: string | undefined, file: string, line: number): InputError {
  return new InputError({
    message: `This is not valid JSON: ${mistake ?? 'there is unexpected text'}.`,
    hint: 'Check the commas, quotes and brackets on this line and the one before.',
    file,
    line,
  });
}
