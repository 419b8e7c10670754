import { expect, test } from 'vitest';
import { check, readCases } from '../../support/checks.js';

/**
 * A case is what `check` takes, with `finds`: for each finding, its rule and severity and a part of
 * its message and hint. A case with no `finds` is a near miss. `fix` is the first one's replacement.
 */
export function runCases(url, strategies) {
  for (const { name, finds = [], fix, ...input } of readCases(url)) {
    test(name, () => {
      const { findings, tenancy } = check(input, strategies);
      const unparsed = tenancy.statements.filter(({ syntax }) => !syntax);
      expect(unparsed.map(({ text }) => text)).toEqual([]);
      const found = findings.map((it) => [it.rule, it.severity, `${it.message} ${it.hint}`]);
      expect(found).toEqual(
        finds.map(([rule, severity, text = '']) => [rule, severity, expect.stringContaining(text)]),
      );
      if (fix) expect(findings[0].fix.replacement).toEqual(fix);
    });
  }
}
