import type { Origin } from '../../../core/problem.js';
import type { ExpressionContext, LoopContext, PartContext } from '../generated/HclParser.js';
import { MAX_SYNTAX_DEPTH, tooDeep } from '../limits.js';
import type { Expression, Loop, TemplatePart } from './ast.js';
import { notHcl } from './tokens.js';

type Form = 'quoted' | 'lines' | 'indented';
type Build = (context: ExpressionContext) => Expression;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

/** A template that is one interpolation and nothing else is the value inside it. */
export function buildTemplate(
  contexts: PartContext[],
  origin: Origin,
  form: Form,
  buildExpression: (context: ExpressionContext, file: string) => Expression,
): Expression {
  const { file } = origin;
  const build: Build = (context) => buildExpression(context, file);
  const at = (context: PartContext): Origin => ({ file, line: context.start?.line ?? 1 });
  const texts = contexts.map((context) => textOf(context, form, at(context)));
  stripMarked(contexts, texts);
  if (form === 'indented') dedent(texts);

  let next = 0;
  const closeWith = (word: 'ENDIF' | 'ENDFOR', opening: PartContext): void => {
    if (contexts[next++]?.[word]()) return;
    throw notHcl(`this directive has no \`%{ ${word.toLowerCase()} }\``, at(opening));
  };
  const readParts = (depth: number): TemplatePart[] => {
    if (depth > MAX_SYNTAX_DEPTH) throw tooDeep(origin, MAX_SYNTAX_DEPTH);
    const parts: TemplatePart[] = [];
    for (let context = contexts[next]; context && !isClosing(context); context = contexts[next]) {
      parts.push(readPart(context, texts[next++], depth + 1));
    }
    return parts;
  };
  const readPart = (
    context: PartContext,
    text: string | undefined,
    depth: number,
  ): TemplatePart => {
    if (text !== undefined) {
      const written = context.getText();
      const literal =
        written.trim() === text.trim() && (form !== 'quoted' || contexts.length === 1);
      return { kind: 'text', text, origin: { ...at(context), ...(literal && { literal }) } };
    }
    const [filter, loop] = [context.filter(), context.loop()];
    if (loop) {
      const body = readParts(depth);
      closeWith('ENDFOR', context);
      return { kind: 'for', loop: buildLoop(loop, build), body };
    }
    if (!filter)
      return { kind: 'value', expression: build(context.expression() as ExpressionContext) };
    const then = readParts(depth);
    const otherwise = contexts[next]?.ELSE() && ++next ? readParts(depth) : [];
    closeWith('ENDIF', context);
    return { kind: 'if', condition: build(filter.expression()), then, otherwise };
  };

  const parts = readParts(0);
  const stray = contexts[next];
  if (stray) throw notHcl('this directive closes nothing', at(stray));
  const [only] = parts;
  if (parts.length === 1 && only?.kind === 'value') return only.expression;
  return { kind: 'template', parts, origin };
}

export function buildLoop(context: LoopContext, build: Build): Loop {
  const [valueName = '', keyName] = context
    .NAME()
    .map((name) => name.getText())
    .reverse();
  return { keyName, valueName, collection: build(context.expression()) };
}

function isClosing(context: PartContext): boolean {
  return Boolean(context.ELSE() ?? context.ENDIF() ?? context.ENDFOR());
}

function textOf(context: PartContext, form: Form, origin: Origin): string | undefined {
  if (context.RBRACE()) return undefined;
  const written = context.getText();
  if (written === '$${' || written === '%%{') return written.slice(1);
  if (form !== 'quoted') return written;
  return written.replaceAll(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g, (_, code: string) => {
    const point = code.length > 1 ? parseInt(code.slice(1), 16) : Infinity;
    const meant = point <= 0x10ffff ? String.fromCodePoint(point) : ESCAPES[code];
    if (meant === undefined) throw notHcl('a backslash must be written `\\\\`', origin);
    return meant;
  });
}

/** `~` strips the space beside it, in a heredoc no further than one line. */
function stripMarked(contexts: PartContext[], texts: (string | undefined)[]): void {
  contexts.forEach((context, index) => {
    if (!context.RBRACE()) return;
    const [before, after] = [texts[index - 1], texts[index + 1]];
    if (before && context.start?.text?.endsWith('~')) texts[index - 1] = before.trimEnd();
    if (after && context.stop?.text?.startsWith('~')) texts[index + 1] = after.trimStart();
  });
}

function dedent(texts: (string | undefined)[]): void {
  const starts = [...texts.keys()].filter(
    (index) =>
      (index === 0 || texts[index - 1]?.endsWith('\n')) && !/^\s*\n$/.test(texts[index] ?? ''),
  );
  const margin = starts.reduce((least, index) => {
    const text = texts[index] ?? '';
    return Math.min(least, text.length - text.trimStart().length);
  }, Infinity);
  for (const index of starts) texts[index] &&= texts[index].slice(margin);
}
