export type DataPath = readonly (string | number)[];

/** A key that a mapping holds twice. The document's value has only the later one. */
export interface DuplicateKey {
  path: DataPath;
  line: number;
  firstLine: number;
}

/** One YAML or JSON value, and where its parts were written. */
export interface Document {
  value: unknown;
  /** The line of a key or a list item; if it is absent, that of the nearest thing above it. */
  lineOf(path: DataPath): number;
  duplicateKeys(): DuplicateKey[];
  /** The top-level keys that hold a YAML anchor which is used. */
  anchorKeys?: ReadonlySet<unknown>;
}
