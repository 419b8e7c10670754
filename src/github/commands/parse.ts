import { nearest } from '../../core/nearest.js';
import type { WhereContext } from '../../core/simulation/types.js';
import { USAGE, type CommandName } from './usage.js';

export type Query =
  | { name: 'simulate'; principal: string; need: string; compartment: string; where: WhereContext }
  | { name: 'who-can'; need: string; compartment: string }
  | { name: 'can'; principal: string; compartment?: string }
  | { name: 'explain'; finding: string }
  | { name: 'what-if'; statement: string };

/** `about` is the command that was probably meant. */
export interface Mistake {
  name: 'mistake';
  message: string;
  about?: CommandName;
}

export type Command =
  Query | Mistake | { name: 'help' } | { name: 'review' } | { name: 'approve'; reason: string };

/** Above the longest statement that OCI takes. */
export const LONGEST_COMMAND = 5000;

const NAMES = Object.keys(USAGE) as CommandName[];
/** Phones turn quotes into curly ones. */
const QUOTED = /"([^"]*)"|“([^”]*)”|`([^`]*)`/g;
const WORD = new RegExp(`(?:${QUOTED.source}|[^\\s"“\`])+|["“\`]`, 'g');

/** Reads what `findCommand` found. */
export function parseCommand(text: string): Command {
  if (text.length > LONGEST_COMMAND) {
    return { name: 'mistake', message: `A command has at most ${LONGEST_COMMAND} characters.` };
  }
  const [, word = '', rest = ''] = /^[^\S\n]*(\S*)(.*)$/s.exec(text) ?? [];
  const name = NAMES.find((known) => known === (word.toLowerCase() || 'help'));
  if (name === undefined) {
    const about = NAMES.find((known) => known === nearest(word, NAMES));
    return { name: 'mistake', message: `There is no command \`${word}\`.`, about };
  }
  if (name === 'help' || name === 'review') return { name };

  const wrong = (message: string): Mistake => ({ name: 'mistake', message, about: name });
  if (name === 'approve') {
    const reason = rest.trim().replace(/\s+/g, ' ');
    return /[\p{L}\p{N}]/u.test(reason) ? { name, reason } : wrong('An approval needs a reason.');
  }
  if (name === 'what-if') {
    const statement = rest.trim().replace(/^([`"])(.*)\1$/s, '$2');
    return statement.trim() ? { name, statement } : wrong('The statement is missing.');
  }

  const words: string[] = rest.split('\n', 1).join().match(WORD) ?? [];
  if (words.some((it) => /^["“`]$/.test(it))) return wrong('A quote is not closed.');
  const query = fromWords(
    name,
    words.map((it) => it.replace(QUOTED, '$1$2$3')),
  );
  return typeof query === 'string' ? wrong(query) : query;
}

/** The query, or what is wrong with its words. */
function fromWords(name: Exclude<Query['name'], 'what-if'>, words: string[]): Query | string {
  const [first, second, third, ...variables] = words;
  const missing = 'A part is missing.';
  const surplus = (word: string): string =>
    `\`${word}\` is one word too many. Put a name that has spaces in double quotes.`;
  if (!first) return missing;
  switch (name) {
    case 'explain':
      return second === undefined ? { name, finding: first } : surplus(second);
    case 'can':
      return third === undefined ? { name, principal: first, compartment: second } : surplus(third);
    case 'who-can':
      if (third !== undefined) return surplus(third);
      return second ? { name, need: first, compartment: second } : missing;
    case 'simulate': {
      if (!second || !third) return missing;
      const stray = variables.find((word) => word.indexOf('=') < 1);
      if (stray !== undefined) return surplus(stray);
      return { name, principal: first, need: second, compartment: third, where: where(variables) };
    }
  }
}

/** A variable that is given twice holds both values. */
function where(assignments: string[]): WhereContext {
  const values = new Map<string, string | string[]>();
  for (const assignment of assignments) {
    const at = assignment.indexOf('=');
    const variable = assignment.slice(0, at);
    const value = assignment.slice(at + 1).replace(/^'(.*)'$/, '$1');
    const earlier = values.get(variable);
    values.set(variable, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(values);
}
