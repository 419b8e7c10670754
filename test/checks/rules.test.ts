import { describe, expect, it } from 'vitest';
import { findingsOf, readCases } from '../support/checks.js';

const FILES = ['overlaps', 'openness', 'unused', 'invalid', 'limits'];
const rules = FILES.flatMap((name) =>
  Object.entries(readCases(new URL(`cases/${name}.yaml`, import.meta.url))),
);

describe.each(rules)('%s', (rule, cases) => {
  it.each(cases)('$name', ({ finds = [], ...input }) => {
    const found = findingsOf(rule, input).map(({ line, severity, message, hint, fix }) => ({
      ...{ line, severity, says: `${message} ${hint}` },
      replacement: fix?.replacement ?? null,
    }));
    expect(found).toMatchObject(
      finds.map(({ says = '', ...rest }) => ({ ...rest, says: expect.stringContaining(says) })),
    );
  });
});
