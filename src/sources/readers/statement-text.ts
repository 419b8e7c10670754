// Tests of whether text is meant as an OCI statement. They must pass mistyped statements, which
// the parser refuses. Every repetition is bounded or disjoint, so that none is slow on long text.

const EFFECT = '(?:allow|deny|endorse|admit)';
const SUBJECT = '(?:group|dynamic-?group|service|resource|any-user|any-group)';
const VERB = '(?:inspect|read|use|manage|associate)';
const DEFINITION = String.raw`define\s+(?:tenancy|group|dynamic-group|compartment)\s`;
const GRANT = String.raw`\bto\s+(?:\w+\s+[^\s{]{1,100}|\{[^{}]{1,2000}\})\s+in\s+(?:tenancy|compartment)\b`;

const INSIDE = new RegExp(
  String.raw`\b${EFFECT}\s+${SUBJECT}\s[^]{0,200}?\bto\s+(?:${VERB}\s|\{)|\b${DEFINITION}.{1,100}\sas\s|${GRANT}`,
  'i',
);
const WHOLE = new RegExp(
  String.raw`^\s*(?:${EFFECT}\s+${SUBJECT}(?:\s|$)|${DEFINITION}|${EFFECT}\s[^]{0,500}?\b(?:tenancy|compartment|to\s+${VERB})\b|\w+\s[^]{0,200}?${GRANT})`,
  'i',
);
const FRAGMENT = new RegExp(
  String.raw`\b(?:${EFFECT}\s+${SUBJECT}|${DEFINITION}|to\s+${VERB}\s|in\s+(?:tenancy|compartment)|(?:request|target)\.[\w.-]{1,200}\s*(?:!?=|in\b))`,
  'i',
);

/** Whether a value is one statement, right or wrong. */
export function isStatementLike(value: unknown): boolean {
  return typeof value === 'string' && WHOLE.test(value);
}

/** Whether a list is one of statements, rather than of sentences such as "Allow service workers". */
export function isStatementList(items: readonly unknown[]): boolean {
  const like = items.filter(isStatementLike).map(String);
  if (like.some((text) => /\b(?:tenancy|compartment)\b/i.test(text))) return true;
  return like.length === items.length && like.some((text) => /\sto\s/i.test(text));
}

/** Whether a statement stands anywhere in a file. */
export function holdsStatements(text: string): boolean {
  return INSIDE.test(text);
}

/** Whether a line of a program holds a statement or a piece of one. */
export function holdsFragment(line: string): boolean {
  return FRAGMENT.test(line) || INSIDE.test(line);
}
