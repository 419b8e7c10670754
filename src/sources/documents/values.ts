import { MAX_NESTING } from '../limits.js';
import type { DataPath } from './types.js';

export function isJsonFile(file: string): boolean {
  return /\.json$/i.test(file);
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What a path leads to, through own keys only. */
export function valueAt(root: unknown, path: DataPath): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step))
      return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}

export function describePath(path: DataPath): string {
  if (path.length === 0) return 'The file';
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return `\`${steps.join('').replace(/^\./, '')}\``;
}

/** The paths of all the values that pass a test. It does not look inside those that do. */
export function findPaths(
  value: unknown,
  test: (value: unknown) => boolean,
  path: DataPath = [],
): DataPath[] {
  if (test(value)) return [path];
  if (typeof value !== 'object' || value === null || path.length > MAX_NESTING) return [];
  const parts = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return parts.flatMap(([step, part]) => findPaths(part, test, [...path, step]));
}
