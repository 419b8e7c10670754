import type { Guardrail } from '../core/access/types.js';
import type { Origin } from '../core/problem.js';
import type { Scenario } from '../core/simulation/types.js';
import type { Declarations } from '../core/tenancy/declarations.js';

export interface TreeEntry {
  /** Relative to the tree's root, with forward slashes. */
  path: string;
  kind: 'file' | 'symlink' | 'submodule';
  /** The git object id, where it is known without reading. Equal ids mean equal content. */
  id?: string;
  size?: number;
}

/** One commit's files. Sources read nothing but this. */
export interface FileTree {
  list(): Promise<TreeEntry[]>;
  /** The bytes of a listed entry. A symlink is never followed: it gives its target's path. */
  read(path: string): Promise<Uint8Array>;
}

/** Declarations that are deployed together: a Terraform root module, or the files of a folder. */
export interface Stack {
  /** Unique in the tree and stable across commits: the folder, or for an alternative its file. */
  name: string;
  /** The folder that it is deployed from; `.` for the root. */
  directory: string;
  declarations: Declarations;
}

/** Something that may hold policies and could not be read. It is a gap once it changes. */
export interface Unread {
  kind:
    /** A file that looks like a policy, scenario or guardrail file, or broken HCL. */
    | 'file'
    /** A broken or unrecognised file that matters only if the other commit read it as a source. */
    | 'other-file'
    /** Statements that the repository cannot supply. */
    | 'statements'
    /** A remote module known to write policies. */
    | 'policy-module'
    /** Any other remote OCI module. */
    | 'module';
  message: string;
  hint: string;
  file: string;
  line: number;
  /** What it is, stable across commits: a file's path, or a stack and a Terraform address. */
  subject: string;
  /** The folder of the stack that it is part of, where that may not be the file's. */
  root?: string;
  /** A digest of what produces it. Moving or reformatting leaves it alone. */
  fingerprint: string;
}

export interface Located<T> {
  value: T;
  origin: Origin;
  /** The configured tenancy that it is for, if the file names one. */
  tenancy?: string;
}

/** Everything read from one file tree. */
export interface Sources {
  stacks: Stack[];
  scenarios: Located<Scenario>[];
  guardrails: Located<Guardrail>[];
  unread: Unread[];
  /** Every file that was recognised as a source. */
  files: string[];
  /** The folders of the Terraform modules that were read as roots, and of those only called. */
  modules?: { roots: string[]; called: string[] };
  /** By the folder of each root. */
  outlines?: ReadonlyMap<string, Outline>;
}

/** What a Terraform root and the modules that were evaluated with it call things. */
export interface Outline {
  /** Of variables, data sources, resources and module calls, in full. */
  addresses: Set<string>;
  /** What `moved` blocks say. */
  moves: [from: string, to: string][];
  /** The root's files. */
  texts: string[];
  /** Whether a root variable has a default that is not empty. */
  hasDefault(address: string): boolean;
}

export interface TerraformStackOptions {
  /** The root module's folder, or a glob. */
  path: string;
  variables?: Record<string, unknown>;
  /** Relative to the tree's root. */
  var_files?: string[];
}

export interface SourceOptions {
  /** Whether a file, or a root module's file, is to be reviewed. Modules are followed anywhere. */
  includes?: (path: string) => boolean;
  terraform?: readonly TerraformStackOptions[];
  /** The folders of modules that are roots even though another module calls them. */
  roots?: readonly string[];
  /** By the folder of a root: the addresses that symbols are to be named after instead. */
  renames?: ReadonlyMap<string, ReadonlyMap<string, string>>;
}
