export type JsonPath = (string | number)[];

const PUNCTUATION = '{}[]:,';
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** Deeper than any place that a message names, and a bound on the work for each value. */
const MAX_PATH = 6;

/** The line of each path in valid JSON, or of the nearest value around a path that is missing. */
export function linesOf(text: string, paths: JsonPath[]): number[] {
  const prefixes = (path: JsonPath): string[] =>
    path.map((_, index) => path.slice(0, index + 1).join('\0'));
  const lines = new Map(paths.flatMap(prefixes).map((key) => [key, 0]));
  scan(text, (path, line) => {
    const key = path.length <= MAX_PATH ? path.join('\0') : '';
    if (lines.has(key)) lines.set(key, line);
  });
  return paths.map(
    (path) =>
      prefixes(path)
        .map((key) => lines.get(key))
        .findLast(Boolean) ?? 1,
  );
}

/** The line at which a text stops being JSON. `JSON.parse` does not always say. */
export function lineOfSyntaxError(text: string): number {
  return scan(text, () => undefined);
}

/** Visits the start of every value, and returns the line on which it stopped. */
function scan(text: string, visit: (path: JsonPath, line: number) => void): number {
  const path: JsonPath = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let previous = '';
  let line = 1;
  for (let at = 0; at < text.length;) {
    const char = text.charAt(at);
    if (char <= ' ') {
      if (char === '\n') line++;
      at++;
      continue;
    }
    const end = tokenEnd(text, at);
    if (end === undefined) return line;
    const last = path.at(-1);
    const inList = typeof last === 'number';
    if (char === ']' || char === '}') {
      const mayClose = expected === ',' || previous === '[' || previous === '{';
      if (last === undefined || !mayClose || inList !== (char === ']')) return line;
      path.pop();
      expected = ',';
    } else if (char === ':' && expected === ':') {
      expected = 'value';
    } else if (char === ',' && expected === ',' && last !== undefined) {
      if (inList) path[path.length - 1] = last + 1;
      expected = inList ? 'value' : 'key';
    } else if (char === '"' && expected === 'key') {
      path[path.length - 1] = text.slice(at + 1, end - 1);
      expected = ':';
    } else if (expected === 'value' && char !== ':' && char !== ',') {
      visit(path, line);
      if (char === '[' || char === '{') path.push(char === '[' ? 0 : '');
      expected = char === '[' ? 'value' : char === '{' ? 'key' : ',';
    } else {
      return line;
    }
    previous = char;
    at = end;
  }
  return line;
}

function tokenEnd(text: string, start: number): number | undefined {
  if (PUNCTUATION.includes(text.charAt(start))) return start + 1;
  if (text[start] !== '"') {
    SCALAR.lastIndex = start;
    return SCALAR.test(text) ? SCALAR.lastIndex : undefined;
  }
  for (let at = start + 1; text.charAt(at) >= ' '; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\' && !'"\\/bfnrtu'.includes(text.charAt(++at))) return undefined;
  }
  return undefined;
}
