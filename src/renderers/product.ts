import { createRequire } from 'node:module';

/** By the package's own name, which leads to the manifest from `src/` and `dist/` alike. */
export const PRODUCT: { name: string; version: string; description: string } = createRequire(
  import.meta.url,
)('oci-policy-review/package.json');

/** Of the App's check and of the Action's job. Branch protection requires it, so it never varies. */
export const CHECK_NAME = 'OCI policy review';
