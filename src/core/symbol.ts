// A symbol is a value that the repository cannot supply. It stands inside ordinary strings as
// `${name}`, and equals only itself. A name holds no brace and no line break.

const SYMBOL = /\$\{[^{}]*\}/g;

export function symbol(name: string): string {
  const plain = name.replaceAll('{', '(').replaceAll('}', ')').replaceAll(/\s+/g, ' ');
  return `\${${plain}}`;
}

export function hasSymbol(text: string): boolean {
  return text.includes('${') && text.search(SYMBOL) >= 0;
}

export function symbolsIn(text: string): string[] {
  return text.match(SYMBOL) ?? [];
}

/** The known text before, between and after the symbols. */
export function knownParts(text: string): string[] {
  return text.split(SYMBOL);
}

/** Splits on a one-character separator, leaving any inside a symbol alone. */
export function splitOutsideSymbols(text: string, separator: string): string[] {
  if (!hasSymbol(text)) return text.split(separator);
  const masked = text.replace(SYMBOL, (found) => '\0'.repeat(found.length));
  let start = 0;
  return masked.split(separator).map((part) => {
    const original = text.slice(start, start + part.length);
    start += part.length + 1;
    return original;
  });
}

/** Of a condition that was cut to a digest or is past reading, the variables that it still shows. */
export function intricateVariables(name: string): string[] {
  if (!/…#| unless /.test(name)) return [];
  return [...new Set(name.match(/\bvar\.[\w-]+(?![\w…-])/g))];
}
