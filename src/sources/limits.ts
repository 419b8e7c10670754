const MIB = 1024 * 1024;

/** The largest JSON or `.policy` file. A tenancy of 50,000 statements takes about 8 MiB. */
export const MAX_FILE_BYTES = 32 * MIB;

/** A larger file is not even searched for statements. GitHub takes none above 100 MiB. */
export const MAX_SEARCHED_BYTES = 128 * MIB;

/** The largest YAML text that is parsed. Parsing takes about a hundred times its size in memory. */
export const MAX_YAML_BYTES = 8 * MIB;

/** How many values the aliases of one YAML file may stand for, all told. */
export const MAX_ALIASED_VALUES = 500_000;

/** How deep lists and mappings may nest. A landing zone's six compartment levels need 15. */
export const MAX_NESTING = 200;

/** How many symlinks one path may pass through, as on Linux. */
export const MAX_LINK_HOPS = 40;

/** How many files symlinked folders may add to a tree. */
export const MAX_LINKED_FILES = 50_000;

/** How many files are held in memory while they wait to be parsed. */
export const READS_AT_ONCE = 128;

export function describeSize(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
