import type { ParserRuleContext } from 'antlr4ng';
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
    context.operator().map((operator) => operator.getText()),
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
  const target = buildTerm(context.term(), file);
  const { origin } = target;
  const steps = context.step().flatMap((step) => buildSteps(step, file));
  return context
    .sign()
    .reduceRight<Expression>(
      (operand, sign) => ({ kind: 'unary', operator: sign.getText(), operand, origin }),
      steps.length === 0 ? target : { kind: 'access', target, steps, origin },
    );
}

function buildSteps(context: tree.StepContext, file: string): Step[] {
  if (context.STAR()) return [{ kind: 'splat', attributesOnly: context.DOT() !== null }];
  const key = context.expression();
  if (key) return [{ kind: 'index', key: buildExpression(key, file) }];
  // In `list.0.1`, the lexer sees the one number `0.1`.
  const names = context.getText().slice(1).split('.');
  return names.map((name) => ({ kind: 'attribute', name }));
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
  if (context instanceof tree.ReferenceContext) return buildReference(context, origin);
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
  return { kind: 'constant', value: Number(context.getText()), origin };
}

function buildReference(context: tree.ReferenceContext, origin: Origin): Expression {
  const name = context
    .name()
    .map((part) => part.getText())
    .join('::');
  if (context.LPAREN()) {
    const given = context.sequence()?.expression() ?? [];
    const args = given.map((argument) => buildExpression(argument, origin.file));
    return { kind: 'call', name, args, spread: context.ELLIPSIS() !== null, origin };
  }
  const value = CONSTANTS.get(name);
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
