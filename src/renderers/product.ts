import { createRequire } from 'node:module';

/** The manifest lies as far above `dist/` as above `src/`. */
export const PRODUCT: { name: string; version: string; description: string } = createRequire(
  import.meta.url,
)('../../package.json');
