import type { Origin } from '../../../core/problem.js';
import { HclParser as T } from '../generated/HclParser.js';
import { constantText, type Attribute, type Block, type Body, type Expression } from './ast.js';
import { parseExpression } from './parse.js';
import { notHcl, opens, tokenReader, type Token } from './tokens.js';

const WORDS = new Set([T.NAME, T.FOR, T.IN, T.IF, T.ELSE, T.ENDIF, T.ENDFOR]);

/** Cuts a file into blocks and attributes, and parses no expression. Throws an InputError. */
export function outline(text: string, file: string): Body {
  const { next, skipInside } = tokenReader(text, { file, line: 1 });
  let token = next();
  const advance = (): Token => {
    const passed = token;
    token = next();
    return passed;
  };
  const here = (): Origin => ({ file, line: token.line });
  const atEnd = (): boolean => token.type === T.RBRACE || token.type === T.EOF;

  function readBody(): Body {
    const body: Body = { attributes: new Map(), blocks: [] };
    while (!atEnd()) {
      const origin = here();
      const { type, text: name } = advance();
      if (type === T.NEWLINE) continue;
      if (!WORDS.has(type)) throw notHcl('the name of an argument or a block is expected', origin);
      if (token.type !== T.ASSIGN) body.blocks.push(readBlock(name, origin));
      else if (body.attributes.has(name)) throw notHcl(`\`${name}\` is set twice`, origin);
      else body.attributes.set(name, readAttribute(origin));
    }
    return body;
  }

  function readBlock(type: string, origin: Origin): Block {
    const labels: string[] = [];
    while (token.type !== T.LBRACE) labels.push(readLabel(origin));
    advance();
    const { attributes, blocks } = readBody();
    advance();
    return { type, labels, origin, attributes, blocks };
  }

  function readLabel(origin: Origin): string {
    if (WORDS.has(token.type)) return advance().text;
    const quote = advance();
    while (quote.type === T.QUOTE && token.type === T.TEXT) advance();
    if (token.type !== T.END_QUOTE) throw notHcl('`=` or `{` is expected', origin);
    const label = text.slice(quote.start, endOf(advance()));
    const hasEscape = label.includes('\\');
    return hasEscape ? (constantText(parseExpression(label, origin)) ?? '') : label.slice(1, -1);
  }

  function readAttribute(origin: Origin): Attribute {
    const from = endOf(advance());
    let to = from;
    while (!atEnd() && token.type !== T.NEWLINE) {
      if (token.type === T.ASSIGN) throw notHcl('a line break is missing', here());
      if (opens(token)) token = skipInside();
      to = endOf(advance());
    }
    if (to === from) throw notHcl('a value is missing after `=`', origin);
    const written = text.slice(from, to).trimEnd();
    return lazyAttribute(origin, () => parseExpression(written, origin), written);
  }

  return readBody();
}

function endOf({ start, text }: Token): number {
  return start + text.length;
}

export function lazyAttribute(origin: Origin, parse: () => Expression, text?: string): Attribute {
  let parsed: Expression | undefined;
  return { origin, text, expression: () => (parsed ??= parse()) };
}
