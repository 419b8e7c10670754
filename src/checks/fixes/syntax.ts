import { parseStatement } from '../../core/language/parse.js';

type Repair = (found: string, match: RegExpExecArray) => string;

/** By what the parser says of a mistake. One that leaves a choice, such as a wrong verb, has none. */
const REPAIRS: readonly [RegExp, Repair][] = [
  [/(?:Did you mean|Add a space:|its hyphen\. Write) `([^`…]+)`/, (_, [, right = '']) => right],
  [/needs braces/, (found) => `{${found}}`],
  [/needs single quotes/, (found) => `'${found}'`],
  [/needs `id` before it/, (found) => `id ${found}`],
  [/where `id` should be/, () => 'id'],
  [/^`(to|in|as|where|compartment)` is missing/, (found, [, word]) => `${word} ${found}`],
  [/compartment path with colons/, (found) => found.replaceAll('/', ':')],
  [/is a dash, not a hyphen/, () => '-'],
  [/invisible character/, (found) => (/^\p{Zs}$/u.test(found) ? ' ' : '')],
];

const MOST_MISTAKES = 8;

/** The text with each mistake repaired, if all are mechanical and the result parses. */
export function repairSyntax(text: string, mistakes = MOST_MISTAKES): string | undefined {
  const parsed = parseStatement(text);
  if (parsed.ok) return text;
  const { message, hint, offset, length } = parsed.problem;
  if (/is a curly quote|^Double quotes/.test(message) && mistakes > 0) {
    // Quotes come in pairs, and one straight quote alone would swallow what follows.
    return repairSyntax(text.replaceAll(/["‘’“”]/g, "'"), mistakes - 1);
  }
  for (const [pattern, repair] of mistakes > 0 ? REPAIRS : []) {
    const match = pattern.exec(`${message} ${hint}`);
    if (!match) continue;
    const end = offset + length;
    const repaired = text.slice(0, offset) + repair(text.slice(offset, end), match);
    return repairSyntax(repaired + text.slice(end), mistakes - 1);
  }
  return undefined;
}
