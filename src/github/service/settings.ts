import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { InputError, type Problem } from '../../core/problem.js';
import { readBucketGrants, type BucketGrant } from '../../snapshot/bucket-grants.js';

const count = (least: number): z.ZodCoercedNumber => z.coerce.number().int().min(least);

// Each description completes "Set it to …".
const variables = z.object({
  APP_ID: count(1).describe("the number on the App's settings page"),
  WEBHOOK_SECRET: z.string().describe("the webhook secret on the App's settings page"),
  WEBHOOK_PATH: z
    .string()
    .startsWith('/')
    .default('/api/github/webhooks')
    .describe('a path that starts with `/`'),
  HOST: z.string().default('localhost'),
  PORT: count(0).max(65_535).default(3000).describe('a port number'),
  GITHUB_API_URL: z
    .url({ protocol: /^https?$/ })
    .default('https://api.github.com')
    .transform((url) => url.replace(/\/+$/, ''))
    .describe("the API's full address, such as https://github.example.com/api/v3"),
  REDIS_URL: z
    .url({ protocol: /^rediss?$/ })
    .optional()
    .describe('the address of the queue that `serve` fills, such as redis://localhost:6379'),
  LOG_LEVEL: z
    .enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])
    .default('info')
    .describe('debug, info, warn, error or silent'),
  REVIEW_THREADS: count(1).max(64).default(4).describe('a whole number from 1 to 64'),
  REVIEW_TIMEOUT_SECONDS: count(1)
    .max(86_400)
    .default(300)
    .describe('whole seconds, at most a day'),
  REVIEW_MEMORY_MB: count(64).default(1024).describe('whole megabytes, at least 64'),
  SHUTDOWN_SECONDS: count(0).max(86_400).default(20).describe('whole seconds, at most a day'),
});

const SCHEMAS = {
  serve: variables,
  worker: variables.partial({ WEBHOOK_SECRET: true }).required({ REDIS_URL: true }),
};

/** Plain data, as it is handed to threads. */
export interface Settings extends Omit<z.output<typeof variables>, 'WEBHOOK_SECRET'> {
  WEBHOOK_SECRET?: string;
  PRIVATE_KEY: string;
  grants: BucketGrant[];
}

/** Throws an `InputError` that names every wrong variable, and never shows a value. */
export async function readSettings(
  env: NodeJS.ProcessEnv,
  role: keyof typeof SCHEMAS,
): Promise<Settings> {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  if (given.GHE_HOST !== undefined) {
    given.GITHUB_API_URL ??= `${given.GHE_PROTOCOL ?? 'https'}://${given.GHE_HOST}/api/v3`;
  }
  const parsed = SCHEMAS[role].safeParse(given);
  const wrong = new Set(parsed.error?.issues.map(({ path }) => path[0]));
  const problems: Problem[] = Object.entries(variables.shape)
    .filter(([name]) => wrong.has(name))
    .map(([name, { description }]) => ({
      message: `${name} is ${given[name] === undefined ? 'not set' : 'not valid'}.`,
      hint: `Set it to ${description}.`,
    }));

  const key = readPrivateKey(given);
  if (typeof key !== 'string') throw new InputError([...problems, key]);
  if (!parsed.success) throw new InputError(problems);
  return { ...parsed.data, PRIVATE_KEY: key, grants: await readBucketGrants(env) };
}

/** Takes the forms that Probot takes: PEM, with its line breaks escaped or lost, or in base64. */
function readPrivateKey({ PRIVATE_KEY, PRIVATE_KEY_PATH }: NodeJS.ProcessEnv): string | Problem {
  const hint =
    "Set PRIVATE_KEY to the text of the App's .pem file, or PRIVATE_KEY_PATH to its path.";
  let text = PRIVATE_KEY;
  try {
    text ??= PRIVATE_KEY_PATH && readFileSync(PRIVATE_KEY_PATH, 'utf8');
  } catch {
    return { message: 'The file that PRIVATE_KEY_PATH names cannot be read.', hint };
  }
  if (text === undefined) return { message: 'PRIVATE_KEY is not set.', hint };

  const pem = text.includes('-----') ? text : Buffer.from(text, 'base64').toString();
  const [, begin, body = '', end] = /(-{5}BEGIN[^-]+-{5})([^-]+)(-{5}END[^-]+-{5})/.exec(pem) ?? [];
  try {
    const key = createPrivateKey([begin, body.replace(/\\[rn]|\s/g, ''), end].join('\n'));
    return key.export({ type: 'pkcs8', format: 'pem' }).toString();
  } catch {
    return { message: 'The private key is not a key in PEM form.', hint };
  }
}
