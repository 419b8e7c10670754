/** The longest text that is parsed. OCI allows this many characters in a matching rule. */
export const MAX_STATEMENT_LENGTH = 100_000;

/** How deep `any {…}` and `all {…}` may nest. Oracle states no limit. */
export const MAX_NESTING = 32;
