import type { Origin } from '../../../core/problem.js';

/** A yes-or-no fact that the repository does not settle. */
export interface Guard {
  name: string;
  holds: boolean;
  /** Whether the defaults of the variables satisfy it. Absent if they do not say. */
  usual?: boolean;
  /** It rests only on defaults of a called module, which the caller could have set and did not. */
  inherited?: boolean;
  /** For `x == "a"`, the name of `x`, which cannot equal two constants. */
  compares?: string;
  /** For the negation of several guards, those guards. */
  denies?: When;
}

/** Guards that all hold. */
export type When = readonly Guard[];

/**
 * A stretch of a string. With a `symbol` it is a hole, whose `text` is one stand-in character, or
 * a blank: a variable that is empty until someone sets it.
 */
export interface Piece {
  text: string;
  symbol?: string;
  origin?: Origin;
}

export interface Arm {
  readonly value: Value;
  when: When;
}

export interface Item extends Arm {
  /** It stands for any number of elements. */
  many?: boolean;
}

export interface Entry extends Item {
  key: Value;
}

export interface Marks {
  origin?: Origin;
  /** It follows from a default that whoever deploys may override: how, in terms of variables. */
  setting?: { name: string; inherited: boolean };
  /** Terraform would stop here: for `certain`, or unless a default is overridden. */
  failure?: { message: string; certain: boolean };
}

export type Value = Marks &
  (
    | { kind: 'null' }
    | { kind: 'bool'; value: boolean }
    | { kind: 'number'; value: number }
    | { kind: 'string'; pieces: readonly Piece[] }
    | { kind: 'list'; items: readonly Item[]; isSet?: boolean }
    /** The values of a `lazy` map are worked out when they are read. */
    | { kind: 'map'; entries: ReadonlyMap<string, Entry>; lazy?: boolean }
    /** One of several values, each under its guards. No arm is itself a choice. */
    | { kind: 'choice'; arms: readonly Arm[] }
    | {
        kind: 'unknown';
        /** The same in both commits exactly when it means the same. */
        name: string;
        /** The attributes that are known all the same. `*` is any element. */
        member?: (key: string) => Value | undefined;
        /** Its type says that it is no collection. */
        isScalar?: boolean;
        /** For a length, the least that it can be. */
        atLeast?: number;
      }
  );

export type Kind<K extends Value['kind']> = Extract<Value, { kind: K }>;

export const NULL: Value = { kind: 'null' };
export const ALWAYS: When = [];
export const HOLE = '\uFFFC';

export function bool(value: boolean): Value {
  return { kind: 'bool', value };
}

export function number(value: number): Value {
  return { kind: 'number', value };
}

export function string(text: string, origin?: Origin): Value {
  return { kind: 'string', pieces: text === '' ? [] : [{ text, origin }], origin };
}

export function unknown(name: string): Kind<'unknown'> {
  return { kind: 'unknown', name };
}

/** A string of which nothing is known but that it is neither null nor empty, such as an OCID. */
export function opaque(name: string): Value {
  return { kind: 'string', pieces: [{ text: HOLE, symbol: name }] };
}

export function list(values: readonly Value[]): Kind<'list'> {
  return { kind: 'list', items: values.map((value) => ({ value, when: ALWAYS })) };
}

export function map(pairs: Iterable<readonly [string, Value]>): Kind<'map'> {
  const entries = new Map<string, Entry>();
  for (const [key, value] of pairs) entries.set(key, { key: string(key), value, when: ALWAYS });
  return { kind: 'map', entries };
}

export function isHole(piece: Piece): boolean {
  return piece.symbol !== undefined && piece.text !== '';
}

/** Null, or a string or a collection with nothing in it. */
export function isEmpty(value: Value): boolean {
  if (value.kind === 'string') return value.pieces.every(({ text }) => text === '');
  if (value.kind === 'list') return value.items.length === 0;
  return value.kind === 'map' ? value.entries.size === 0 : value.kind === 'null';
}

/** An empty default: more likely a place for a value than a value. */
export function isUnset(value: Value): boolean {
  return value.setting !== undefined && isEmpty(value);
}

/** Few names of settings are ever read, so one may be given as the way to spell it. */
export function withSetting(value: Value, name: string | (() => string), inherited = false): Value {
  if (value.kind === 'unknown' || value.kind === 'choice') return value;
  const setting = new Setting(name, inherited);
  const isBlank = value.kind === 'string' && value.pieces.length === 0;
  return isBlank
    ? { ...value, setting, pieces: [{ text: '', symbol: setting.name }] }
    : { ...value, setting };
}

class Setting {
  constructor(
    private spelling: string | (() => string),
    readonly inherited: boolean,
  ) {}

  get name(): string {
    return typeof this.spelling === 'string' ? this.spelling : (this.spelling = this.spelling());
  }
}
