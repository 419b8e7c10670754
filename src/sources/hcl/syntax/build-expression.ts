import { TerminalNode, type ParserRuleContext } from 'antlr4ng';
import type { Origin } from '../../../core/problem.js';
import * as tree from '../generated/HclParser.js';
import { textExpression, type Expression, type Step } from './ast.js';
import { buildLoop, buildTemplate } from './build-template.js';

/** From the loosest to the tightest. */
const RANKS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/', '%']];

const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export function buildExpression(context: tree.ExpressionContext, file: string): Expression {
  const operands = context.operand().map((operand) => buildOperand(operand, file));
  const condition = rank(
    operands,
    context.children
      .filter((child) => child instanceof TerminalNode)
      .slice(0, operands.length - 1)
      .map((it) => it.getText()),
  );
  const [then, otherwise] = context.expression().map((arm) => buildExpression(arm, file));
  if (!then || !otherwise) return condition;
  return { kind: 'conditional', condition, then, otherwise, origin: condition.origin };
}

/** Precedence climbing; operators of one rank group to the left. */
function rank(operands: Expression[], operators: string[]): Expression {
  let next = 0;
  const climb = (loosest: number): Expression => {
    let left = operands[next] as Expression;
    for (let operator = operators[next]; operator !== undefined; operator = operators[next]) {
      const level = RANKS.findIndex((peers) => peers.includes(operator));
      if (level < loosest) break;
      next++;
      left = { kind: 'binary', operator, left, right: climb(level + 1), origin: left.origin };
    }
    return left;
  };
  return climb(0);
}

function buildOperand(context: tree.OperandContext, file: string): Expression {
  const origin = originOf(context, file);
  const signs: string[] = [];
  const steps: Step[] = [];
  let target: Expression | undefined;
  for (const child of context.children) {
    if (child instanceof tree.StepContext) steps.push(buildStep(child, file));
    else if (child instanceof tree.TermContext) target = buildTerm(child, file);
    else if (target) steps.push({ kind: 'attribute', name: child.getText().slice(1) });
    else if (/^[!-]/.test(child.getText())) signs.push(child.getText());
    else target = buildWord(child.getText(), origin);
  }
  const inner = target as Expression;
  return signs.reduceRight<Expression>(
    (operand, operator) => ({ kind: 'unary', operator, operand, origin }),
    steps.length === 0 ? inner : { kind: 'access', target: inner, steps, origin },
  );
}

function buildStep(context: tree.StepContext, file: string): Step {
  if (context.STAR()) return { kind: 'splat', attributesOnly: context.DOT() !== null };
  const key = context.expression();
  if (key) return { kind: 'index', key: buildExpression(key, file) };
  return { kind: 'attribute', name: context.getText().slice(1) };
}

function buildTerm(context: tree.TermContext, file: string): Expression {
  const origin = originOf(context, file);
  const build = (inner: tree.ExpressionContext): Expression => buildExpression(inner, file);
  if (context instanceof tree.QuotedContext) {
    return buildTemplate(context.part(), origin, 'quoted', buildExpression);
  }
  if (context instanceof tree.HeredocContext) {
    const form = context.HEREDOC().getText().startsWith('<<-') ? 'indented' : 'lines';
    return buildTemplate(context.part(), origin, form, buildExpression);
  }
  if (context instanceof tree.CallContext) {
    const name = context
      .NAME()
      .map((part) => part.getText())
      .join('::');
    const args = context.sequence()?.expression().map(build) ?? [];
    return { kind: 'call', name, args, spread: context.ELLIPSIS() !== null, origin };
  }
  if (context instanceof tree.GroupContext) return build(context.expression());
  if (context instanceof tree.TupleContext) {
    return { kind: 'tuple', items: context.sequence()?.expression().map(build) ?? [], origin };
  }
  if (context instanceof tree.ObjectContext) {
    return { kind: 'object', members: context.member().map((it) => buildMember(it, file)), origin };
  }
  if (context instanceof tree.ListForContext || context instanceof tree.MapForContext) {
    const [value, key] = [context.expression()].flat().map(build).reverse();
    const filter = context.filter()?.expression();
    return {
      kind: 'for',
      loop: buildLoop(context.loop(), build),
      key,
      value: value as Expression,
      filter: filter && build(filter),
      grouped: context instanceof tree.MapForContext && context.ELLIPSIS() !== null,
      origin,
    };
  }
  return buildWord(context.getText(), origin);
}

export function buildWord(name: string, origin: Origin): Expression {
  const value = /^\d/.test(name) ? Number(name) : CONSTANTS.get(name);
  return value === undefined ? { kind: 'name', name, origin } : { kind: 'constant', value, origin };
}

/** A key that is one bare word is text. In parentheses it is a reference. */
function buildMember(
  context: tree.MemberContext,
  file: string,
): { key: Expression; value: Expression } {
  const [value, key] = context.expression().reverse();
  const word = textExpression(context.start?.text ?? '', originOf(context, file));
  const isWord = !key || (key.start === key.stop && key.start?.type !== tree.HclParser.NUMBER);
  return {
    key: isWord ? word : buildExpression(key, file),
    value: buildExpression(value as tree.ExpressionContext, file),
  };
}

function originOf(context: ParserRuleContext, file: string): Origin {
  return { file, line: context.start?.line ?? 1 };
}
