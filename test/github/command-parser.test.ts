import { micromark } from 'micromark';
import { describe, expect, it } from 'vitest';
import { findCommand } from '../../src/github/commands/find-command.js';
import { parseCommand } from '../../src/github/commands/parse.js';
import { answerWith } from '../../src/github/commands/reply.js';
import { USAGE, usageDocument } from '../../src/github/commands/usage.js';
import { seededRandom, times } from '../support/random.js';

function read(body) {
  const text = findCommand(body);
  return text === undefined ? undefined : parseCommand(text);
}

const CASES = [
  ['/policy', { name: 'help' }],
  ['Thanks!\r\n/Policy REVIEW', { name: 'review' }],
  [
    '> /policy approve no\n\n/policy approve Agreed\nwith Sam\n\nBye',
    { name: 'approve', reason: 'Agreed with Sam' },
  ],
  ['```\n/policy help\n```\n/policy explain 1a2b', { name: 'explain', finding: '1a2b' }],
  ['Try `this`:\n/policy can “group:Net Admins”', { name: 'can', principal: 'group:Net Admins' }],
  [
    '/policy who-can `BUCKET_DELETE` ROOT\nplease',
    { name: 'who-can', need: 'BUCKET_DELETE', compartment: 'ROOT' },
  ],
  [
    "/policy what-if `Deny group A to use keys in tenancy\nwhere a.b = 'c'`",
    { name: 'what-if', statement: "Deny group A to use keys in tenancy\nwhere a.b = 'c'" },
  ],
  [
    `/policy simulate A GetBucket ROOT a.b='c' d="e f" d=g=h`,
    {
      name: 'simulate',
      principal: 'A',
      need: 'GetBucket',
      compartment: 'ROOT',
      where: { 'a.b': 'c', d: ['e f', 'g=h'] },
    },
  ],
];

describe('the command in a comment', () => {
  it.each(CASES)('is read from %j', (body, command) => expect(read(body)).toEqual(command));

  it.each([
    'Use /policy approve yes',
    '/policyapprove yes',
    '> /policy approve yes',
    '> Sam wrote:\n/policy approve yes',
    '    /policy approve yes',
    '\t/policy approve yes',
    '`/policy approve yes`',
    'Type `\n/policy approve yes\n`',
    '```sh\n/policy approve yes\n```',
    '````\n```\n/policy approve yes',
    '~~~\n\n/policy approve yes',
    '```\n    ```\n/policy approve yes',
    '- ```\n  /policy approve yes',
    '<!--\n\n/policy approve yes\n-->',
    '<pre>\n/policy approve yes\n</pre>',
    '<blockquote>\n\n/policy approve yes\n\n</blockquote>',
  ])('is not %j', (body) => expect(read(body)).toBeUndefined());

  it.each([
    ['/policy aprove yes', 'approve', 'no command'],
    ['/policy approve \u200b…', 'approve', 'needs a reason'],
    ['/policy simulate A B', 'simulate', 'missing'],
    ['/policy simulate A B C d', 'simulate', '`d` is one word too many'],
    ['/policy can "Net Admins', 'can', 'not closed'],
    ['/policy what-if', 'what-if', 'missing'],
    [`/policy what-if ${'a'.repeat(6000)}`, undefined, 'at most 5000'],
  ])('gets the usage for mistake %#', (body, about, message) => {
    expect(read(body)).toEqual({
      name: 'mistake',
      about,
      message: expect.stringContaining(message),
    });
  });
});

describe('a mutated comment', () => {
  const PIECES = [
    '\n',
    '\n\n',
    ' ',
    '    ',
    '> ',
    '- ',
    '`',
    '``',
    '```',
    '~~~',
    '"',
    '“',
    '=',
    '\\',
    '\0',
    '\ud800',
    '<!--',
    '-->',
    '<pre>',
    '@sam',
    '__proto__=',
  ];

  function mutate(seed) {
    const { pick, below } = seededRandom(seed);
    return times(1 + below(5), () => pick(PIECES)).reduce((text, piece) => {
      const at = pick([0, text.lastIndexOf('/policy'), below(text.length + 1)]);
      return text.slice(0, at) + piece + text.slice(at + pick([0, 0, below(4)]));
    }, pick(CASES)[0]);
  }

  it('gives nothing, a command or the usage, and never a command from a quote or from code', () => {
    const seen = new Set();
    for (const body of times(2000, mutate)) {
      const command = read(body);
      seen.add(command?.name);
      if (command === undefined) continue;
      if (command.name === 'mistake')
        expect(answerWith(usageDocument(command)).markdown).not.toContain('<!--');
      const own = micromark(body, { allowDangerousHtml: true }).replace(
        /<(code|blockquote)\b[^]*?<\/\1>/g,
        '',
      );
      expect(own, JSON.stringify(body)).toMatch(/\/policy/i);
    }
    expect(seen).toEqual(new Set([undefined, 'mistake', ...Object.keys(USAGE)]));
  });

  it('ends on the longest comment that GitHub takes', () => {
    for (const piece of PIECES) {
      const long = piece.repeat(65_000 / piece.length);
      expect(read(`${long}x`)).toBeUndefined();
      expect(read(`/policy simulate ${long.slice(0, 4900)}`).name).toMatch(/mistake|simulate/);
    }
  });
});
