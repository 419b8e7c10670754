import { code, prose, type Document } from '../../renderers/document.js';

/** Each command's arguments, and what it does. */
export const USAGE = {
  help: ['', 'Shows this list.'],
  review: ['', 'Reviews the pull request again.'],
  simulate: [
    'PRINCIPAL OPERATION COMPARTMENT [VARIABLE=VALUE…]',
    'Decides one request before and after the change, with the trace.',
  ],
  'who-can': ['OPERATION COMPARTMENT', 'Lists who can do it after the change.'],
  can: ['PRINCIPAL [COMPARTMENT]', 'Lists what a principal can do after the change.'],
  explain: ['FINDING', 'Shows a finding in full, given its id or its rule.'],
  'what-if': ['STATEMENT', 'Shows what adding a statement at the root would do.'],
  approve: ['REASON', 'Lets the blocking findings and the gained access through on purpose.'],
} as const;

export type CommandName = keyof typeof USAGE;

const WORDS =
  'A principal is written `group:Default/Admins`, and a compartment `ROOT/Apps/Prod`. An ' +
  'operation is `DeleteBucket`, or a permission such as `BUCKET_DELETE`.';

/** The list of commands, or only the one that a mistake is about. */
export function usageDocument(mistake?: { message: string; about?: CommandName }): Document {
  const shown = Object.entries(USAGE).filter(([name]) => name === (mistake?.about ?? name));
  return {
    title: mistake ? 'Usage' : 'Commands',
    lead: [mistake && prose(mistake.message)],
    sections: [
      {
        title: 'Commands',
        noun: 'command',
        display: 'bare',
        columns: ['Command', 'What it does'],
        items: shown.map(([name, [words, purpose]]) => [code(`/policy ${name} ${words}`), purpose]),
      },
    ],
    footer: [shown.some(([, [words]]) => words.includes('COMPARTMENT')) && prose(WORDS)],
  };
}
