import type { DataPath } from '../../sources/documents/types.js';
import { isMapping } from '../../sources/documents/values.js';
import { errorFromFlaws, type Flaw, type JsonFile } from '../json-file.js';

export interface CacheRow {
  path: DataPath;
  has(key: string): boolean;
  get(key: string): unknown;
  /** The first of these keys that holds a string. It is a flaw if none does. */
  text(...keys: string[]): string;
}

/** Reads the lists of a cache of oci-policy-analysis, and gathers what is wrong with them. */
export class CacheReader {
  readonly flaws: Flaw[] = [];
  readonly top: CacheRow;
  private readonly origins = new Map<unknown, DataPath>();

  constructor(private readonly json: JsonFile) {
    const { value } = json.document;
    this.top = this.row(isMapping(value) ? value : {}, []);
  }

  /** What `convert` makes of each row, or nothing if the cache has no such list. */
  read<T>(list: string, convert: (row: CacheRow) => T | undefined): T[] | undefined {
    const rows = this.top.get(list);
    if (rows === undefined) return undefined;
    if (!Array.isArray(rows)) {
      this.flaws.push({ path: [list], message: 'must be a list.' });
      return undefined;
    }
    return rows.flatMap((row: unknown, index) => {
      const path = [list, index];
      if (!isMapping(row)) this.flaws.push({ path, message: 'must be an object.' });
      const item = isMapping(row) ? convert(this.row(row, path)) : undefined;
      this.origins.set(item, path);
      return item === undefined ? [] : [item];
    });
  }

  /** Places each flaw of the assembled snapshot at the row that it came from. */
  errorFrom(data: object, flaws: Flaw[]): Error {
    const lists = data as Record<string, unknown[] | undefined>;
    const placed = flaws.map(({ path, message }) => {
      const [list = '', index, ...field] = path;
      const origin = this.origins.get(lists[list]?.[Number(index)]);
      const hint = 'Load the whole tenancy again in oci-policy-analysis.';
      return { path: origin ? [...origin, ...field] : path, message, hint };
    });
    return errorFromFlaws(this.json, placed);
  }

  private row(fields: Record<string, unknown>, path: DataPath): CacheRow {
    const get = (key: string): unknown => fields[key] ?? fields[titleCase(key)] ?? undefined;
    const text = (...keys: string[]): string => {
      const found = keys.map(get).find((value) => typeof value === 'string' && value !== '');
      if (found === undefined) {
        const message = 'must be a string that is not empty.';
        this.flaws.push({ path: [...path, keys[0] ?? ''], message });
      }
      return String(found);
    };
    return { path, get, text, has: (key) => get(key) !== undefined && get(key) !== '' };
  }
}

/** The oldest caches write `policy_ocid` as `Policy OCID`. */
function titleCase(key: string): string {
  return key
    .replaceAll('_', ' ')
    .replace(/\b(?:(?:ocid|id|dg)\b|[a-z])/g, (found) => found.toUpperCase());
}
