import type { Origin } from '../../../core/problem.js';

export type Expression = { origin: Origin } & (
  | { kind: 'constant'; value: null | boolean | number }
  | { kind: 'template'; parts: TemplatePart[] }
  | { kind: 'name'; name: string }
  | { kind: 'access'; target: Expression; steps: Step[] }
  /** With `spread`, the last argument is a list of arguments. */
  | { kind: 'call'; name: string; args: Expression[]; spread: boolean }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: 'tuple'; items: Expression[] }
  | { kind: 'object'; members: { key: Expression; value: Expression }[] }
  /** With a `key` it makes a map, and with `grouped` a map of lists. */
  | {
      kind: 'for';
      loop: Loop;
      key?: Expression;
      value: Expression;
      filter?: Expression;
      grouped: boolean;
    }
);

export type Of<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export type Step =
  | { kind: 'attribute'; name: string }
  | { kind: 'index'; key: Expression }
  /** `[*]` applies all later steps to each element; `.*` only the attributes that follow it. */
  | { kind: 'splat'; attributesOnly: boolean };

export interface Loop {
  keyName?: string;
  valueName: string;
  collection: Expression;
}

export type TemplatePart =
  | { kind: 'text'; text: string; origin: Origin }
  | { kind: 'value'; expression: Expression }
  | { kind: 'if'; condition: Expression; then: TemplatePart[]; otherwise: TemplatePart[] }
  | { kind: 'for'; loop: Loop; body: TemplatePart[] };

export interface Attribute {
  origin: Origin;
  /** As written, in the native syntax. */
  text?: string;
  /** Parsed on first use. Throws an InputError. */
  expression(): Expression;
}

export interface Body {
  attributes: Map<string, Attribute>;
  blocks: Block[];
}

export interface Block extends Body {
  type: string;
  labels: string[];
  origin: Origin;
}

export function textExpression(text: string, origin: Origin): Expression {
  return { kind: 'template', parts: [{ kind: 'text', text, origin }], origin };
}

/** The text of a string that holds no interpolation. */
export function constantText(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== 'template') return undefined;
  const texts = expression.parts.map((part) => (part.kind === 'text' ? part.text : undefined));
  return texts.includes(undefined) ? undefined : texts.join('');
}
