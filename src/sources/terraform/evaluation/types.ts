import type { Files, Scope } from '../../hcl/scope.js';
import type { Block } from '../../hcl/syntax/ast.js';
import type { Value, When } from '../../hcl/values/value.js';
import type { Outline } from '../../types.js';
import type { Deployment } from '../repository/deployments.js';
import type { Module } from '../repository/modules.js';

/** What all the modules of one evaluation share. */
export interface Run {
  deployment: Deployment;
  files: Files;
  /** What the symbol of an id or a URL stands for by name, as a data source or a domain says. */
  names: Map<string, Value>;
  outline: Outline;
  /** The attributes that a plan knows. */
  planned?(address: string, name: string): Value | undefined;
}

/** One of the copies that `count` or `for_each` makes of a block. */
export interface Copy {
  block: Block;
  /** In full: `module.iam["a"].oci_identity_group.x`. The first of a `count` has no index. */
  address: string;
  key: Value;
  when: When;
  many?: boolean;
  scope: Scope;
}

/** A module, as one call instantiates it. */
export interface Instance {
  run: Run;
  module: Module;
  /** Absent for the root. */
  caller?: { instance: Instance; call: Copy };
  scope: Scope;
  copiesOf(address: string): Copy[];
  /** Undefined if the module that is called cannot be evaluated. */
  childOf(call: Copy): Instance | undefined;
  output(name: string): Value | undefined;
}
