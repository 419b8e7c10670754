/** The text of a cell is no Python literal. `offset` is where it stops being one. */
export class LiteralError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The CIS script's deepest cell has four levels. */
const MAX_DEPTH = 50;

const CLOSERS = new Map([
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
]);

/** JSON's words too: the OCI SDK prints its own objects as JSON, also inside a Python list. */
const WORDS = new Map<string, unknown>([
  ['None', null],
  ['True', true],
  ['False', false],
  ['null', null],
  ['true', true],
  ['false', false],
]);

const ESCAPES = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '' }),
);

const SCALAR = /[A-Za-z]+|[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?/y;
const ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[^xuU]/y;
const PLAIN = { "'": /[^'\\]*/y, '"': /[^"\\]*/y };

/** Reads what Python's `repr` writes for plain data. Nothing is evaluated; a tuple is a list. */
export function parsePythonLiteral(text: string): unknown {
  const parser = new LiteralParser(text);
  const value = parser.value(0);
  if (parser.peek() !== '') parser.fail('there is more text after its end');
  return value;
}

class LiteralParser {
  private at = 0;

  constructor(private readonly text: string) {}

  value(depth: number): unknown {
    const char = this.peek();
    if (char === "'" || char === '"') return this.string(char);
    const closer = CLOSERS.get(char);
    if (closer === undefined) return this.scalar();
    if (depth >= MAX_DEPTH) this.fail(`it is nested more than ${MAX_DEPTH} deep`);
    if (char !== '{') return this.items(closer, () => this.value(depth + 1));
    return Object.fromEntries(this.items(closer, () => this.entry(depth + 1)));
  }

  /** The next character that is not a space, or an empty string at the end. */
  peek(): string {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text.charAt(this.at);
  }

  fail(reason: string): never {
    throw new LiteralError(this.at < this.text.length ? reason : 'it ends too soon', this.at);
  }

  private items<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    this.at++;
    while (!this.skip(closer)) {
      items.push(item());
      if (!this.skip(',') && this.peek() !== closer) this.fail(`\`,\` or \`${closer}\` is missing`);
    }
    return items;
  }

  private entry(depth: number): [string, unknown] {
    const key = this.value(depth);
    if (typeof key === 'object' && key !== null) this.fail('a key is a list or a dictionary');
    if (!this.skip(':')) this.fail('`:` is missing');
    return [String(key), this.value(depth)];
  }

  private scalar(): unknown {
    const word = this.match(SCALAR) ?? '';
    if (WORDS.has(word)) return WORDS.get(word);
    if (/\d/.test(word)) return Number(word);
    if (this.at < this.text.length) this.at -= word.length;
    return this.fail('a quoted string, a number, a list or a dictionary is expected');
  }

  private string(quote: keyof typeof PLAIN): string {
    let value = '';
    this.at++;
    for (;;) {
      value += this.match(PLAIN[quote]) ?? '';
      if (this.at >= this.text.length) this.fail('a closing quote is missing');
      if (this.text[this.at++] === quote) return value;
      value += this.escape();
    }
  }

  private escape(): string {
    const escape = this.match(ESCAPE) ?? this.fail('an escape is malformed');
    if (`\\'"`.includes(escape)) return escape;
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    if (escape.length === 1) return ESCAPES.get(escape) ?? `\\${escape}`;
    const point = parseInt(escape.slice(1), 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : this.fail('an escape is malformed');
  }

  private skip(char: string): boolean {
    const found = this.peek() === char;
    if (found) this.at++;
    return found;
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(start, (this.at = pattern.lastIndex));
  }
}
