import type { Expression } from './syntax/ast.js';
import type { Value } from './values/value.js';

/** The files of the tree. A path is relative to the folder that Terraform runs in. */
export interface Files {
  /** Undefined if the tree has no such file. */
  read(path: string): { path: string; text: string; template(): Expression } | undefined;
  /** The files below a folder, relative to it. Undefined if it lies outside the tree. */
  list(folder: string): string[] | undefined;
}

export interface Scope {
  /** What a name means, with as many of the attributes after it as that takes: `var.x` takes 1. */
  resolve(name: string, attributes: readonly string[]): { value: Value; taken: number };
  files: Files;
}

export function withNames(scope: Scope, names: Record<string, Value>): Scope {
  return {
    files: scope.files,
    resolve: (name, attributes) =>
      Object.hasOwn(names, name)
        ? { value: names[name] as Value, taken: 0 }
        : scope.resolve(name, attributes),
  };
}

export type Evaluate = (expression: Expression, scope: Scope) => Value;
