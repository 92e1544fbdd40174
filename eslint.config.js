import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src, and the other folders it may import. See docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  themes: ['core'],
  dom: ['core', 'themes'],
  elements: ['core', 'themes', 'dom'],
  colors: ['core'],
  'design-tokens': ['core', 'themes'],
  expressions: ['core', 'themes', 'dom', 'colors'],
  palette: ['core', 'themes', 'dom', 'colors'],
  postcss: ['core', 'colors', 'palette'],
  server: ['core', 'themes'],
  frameworks: ['elements'],
};
const PURE_FOLDERS = ['core', 'themes', 'colors', 'design-tokens', 'postcss', 'server'];

const oneWayImports = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = [...Object.keys(MAY_IMPORT), 'entries'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point one way.' },
  ];
  if (folder !== 'elements') {
    patterns.push({ regex: '^@?lit', message: 'Only the elements use Lit.' });
  }
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['dist']),
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  oneWayImports,
  {
    files: PURE_FOLDERS.map((folder) => `src/${folder}/**/*.ts`),
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'fetch'] },
  },
  {
    files: ['**/*.{js,jsx,mjs}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, ...globals.mocha },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
);
