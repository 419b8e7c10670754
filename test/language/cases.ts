import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

const read = (name) => parse(readFileSync(new URL(`cases/${name}.yaml`, import.meta.url), 'utf8'));

export const statements = read('statements');
export const conditions = read('conditions');
export const matchingRules = read('matching-rules');
export const refusals = read('refusals');

export const GRANT = 'allow group A to read buckets in tenancy';
