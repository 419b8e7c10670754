// What a statement says, before any name is looked up. Names keep the author's case and lose
// their quotes. Any name, OCID, type, permission or value may hold symbols (see ../symbol.ts).

export const VERBS = ['inspect', 'read', 'use', 'manage'] as const;
export type Verb = (typeof VERBS)[number];

export type Effect = 'allow' | 'deny';

export type Member = { kind: 'name'; domain?: string; name: string } | { kind: 'id'; id: string };

/** A symbol that stands for a whole part of a statement. `text` is as written: `${local.scope}`. */
export interface Unknown {
  kind: 'unknown';
  text: string;
}

export type Subject =
  | { kind: 'group' | 'dynamic-group'; members: Member[] }
  | { kind: 'service'; names: string[] }
  /** `resource psmrp psm` has the one name `psmrp psm`. */
  | { kind: 'resource'; names: string[] }
  | { kind: 'any-user' | 'any-group' }
  | Unknown;

export type Action =
  /** `type` is lower case, symbols aside. */
  | { kind: 'verb'; verb: Verb; type: string }
  /** Upper case, symbols aside. A resource type after the braces is kept and has no effect. */
  | { kind: 'permissions'; permissions: string[]; type?: string }
  /** `associate TYPE in <the rule's location> with TYPE in PLACE` */
  | { kind: 'associate'; type: string; withType: string; withLocation: Location }
  /** A symbol for the verb (then `type` is set) or for the whole action. */
  | (Unknown & { type?: string });

export type Location =
  /** `tenancy`, or with an alias `tenancy ALIAS` */
  | { kind: 'tenancy'; alias?: string }
  | { kind: 'any-tenancy' }
  /** `compartment A:B`, or with an alias `compartment A:B of tenancy ALIAS` */
  | { kind: 'compartment'; path: string[]; alias?: string }
  | { kind: 'compartment-id'; id: string; alias?: string }
  | Unknown;

export type Operand =
  | { kind: 'string'; value: string }
  /** `/Shop-*\/` has the value `Shop-*`. */
  | { kind: 'pattern'; value: string }
  | { kind: 'variable'; name: string };

export type Operator = '=' | '!=' | 'in' | 'not in' | 'before' | 'after' | 'between';

export type Condition =
  | { kind: 'all' | 'any'; conditions: Condition[] }
  /** `between` has two operands, `in` and `not in` one or more, the others one. */
  | { kind: 'compare'; variable: string; operator: Operator; operands: Operand[] }
  /** `variable` alone, or `!variable` and `not variable` */
  | { kind: 'present' | 'absent'; variable: string }
  /** Each side is one variable or a list. */
  | { kind: 'sets-intersect' | 'sets-equal'; left: Operand[]; right: Operand[] }
  | Unknown;

/** Every statement that grants or denies. */
export interface Rule {
  kind: 'local' | 'endorse' | 'admit';
  effect: Effect;
  subject: Subject;
  /** For `admit`: where the subject comes from. */
  of?: { kind: 'tenancy'; alias: string } | { kind: 'any-tenancy' };
  action: Action;
  location: Location;
  /** A symbol after the location, with no `where`, is an unknown condition. */
  condition?: Condition;
}

export interface Define {
  kind: 'define';
  type: 'tenancy' | 'group' | 'dynamic-group' | 'compartment';
  alias: string;
  id: string;
}

export type Syntax = Rule | Define;

export interface SyntaxProblem {
  message: string;
  hint: string;
  /** Where in the text the mistake starts, from 0, and how long it is. */
  offset: number;
  length: number;
}

export type Parsed<T> = { ok: true; value: T } | { ok: false; problem: SyntaxProblem };
