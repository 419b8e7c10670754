// The ways in which a step talks to its runner.
import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import type { Log } from '../github/session.js';

type Level = 'error' | 'warning' | 'notice';

export function annotate(
  level: Level,
  message: string,
  properties: { file?: string; line?: number; title?: string } = {},
): void {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  const head = `${level} ${list.join(',')}`.trim();
  process.stdout.write(`::${head}::${escape(message, /[%\r\n]/g)}\n`);
}

export function setOutputs(outputs: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(outputs)) {
    const end = randomUUID();
    if (value === undefined) continue;
    append(
      'GITHUB_OUTPUT',
      /[\r\n]/.test(value) ? `${name}<<${end}\n${value}\n${end}` : `${name}=${value}`,
    );
  }
}

export function addSummary(markdown: string): void {
  append('GITHUB_STEP_SUMMARY', markdown);
}

export const log: Log = {
  warn: (fields, message) =>
    annotate('warning', [message, ...Object.values(fields).map(show)].join(': ')),
};

function show(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function append(variable: string, text: string): void {
  const file = process.env[variable];
  if (file) appendFileSync(file, `${text}\n`);
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
