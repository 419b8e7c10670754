import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Which folders of src/ each folder may import. */
const layers = {
  core: [],
  checks: ['core'],
  sources: ['core'],
  snapshot: ['core', 'sources'],
  review: ['core', 'checks', 'sources', 'snapshot'],
  renderers: ['core', 'review'],
  mcp: ['core', 'checks', 'sources', 'snapshot', 'review'],
  github: ['core', 'checks', 'sources', 'snapshot', 'review', 'renderers'],
  action: ['core', 'sources', 'snapshot', 'review', 'renderers', 'github'],
};
const folders = [...Object.keys(layers), 'cli'];

function importRule(folder, allowed) {
  const banned = folders.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join('|')})/`,
      message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (folder === 'core' || folder === 'checks') {
    patterns.push({ regex: '^node:(?!crypto$)', message: `${folder}/ does no I/O.` });
  }
  if (folder === 'renderers') {
    patterns.push({
      regex: '^(\\.\\./)+review/',
      allowTypeImports: true,
      message: 'Renderers compute nothing: import only types from review/.',
    });
  }
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default tseslint.config(
  { ignores: ['dist', 'coverage', '**/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  Object.entries(layers).map(([folder, allowed]) => importRule(folder, allowed)),
);
