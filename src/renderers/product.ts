import { createRequire } from 'node:module';

/** By the package's own name, which leads to the manifest from `src/` and `dist/` alike. */
export const PRODUCT: { name: string; version: string; description: string } = createRequire(
  import.meta.url,
)('oci-policy-review/package.json');
