import { createRequire } from 'node:module';

/** Loads a package on first use. Parsing is synchronous, so `import()` will not do. */
export function lazyPackage<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as T);
}
