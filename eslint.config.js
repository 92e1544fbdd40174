import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

const MAIN_JOB = ['core', 'dom', 'styler', 'themes', 'elements'];

/** Each folder of src, and the other folders it may import. See docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  dom: ['core'],
  styler: ['core', 'dom'],
  themes: ['core', 'styler'],
  elements: MAIN_JOB,
  authoring: ['core', 'themes'],
  plugins: ['core', 'dom', 'styler', 'themes', 'authoring'],
  'integrations/server': ['core', 'themes'],
  'integrations/postcss': ['core', 'authoring', 'plugins'],
  'integrations/frameworks': [...MAIN_JOB, 'server'],
};
const PURE_FOLDERS = ['core', 'themes', 'authoring', 'integrations/server', 'integrations/postcss'];
const FOLDER_NAMES = ['entries', ...Object.keys(MAY_IMPORT).flatMap((path) => path.split('/'))];

const oneWayImports = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = FOLDER_NAMES.filter(
    (other) => !folder.split('/').includes(other) && !allowed.includes(other),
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
  globalIgnores(['**/{dist,.next,.nuxt,.output,.angular}', '**/next-env.d.ts']),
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
  {
    files: ['demo/nuxt/**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { globals: { useAsyncData: 'readonly', useHead: 'readonly' } },
    // Nuxt names pages by their files.
    rules: { 'vue/multi-word-component-names': 'off' },
  },
  { files: ['demo/unit-tests/*.js'], languageOptions: { globals: globals.jest } },
);
