import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

const KERNEL = ['core', 'choice', 'dom', 'styler', 'themes', 'style', 'provider', 'switcher'];
const FEATURES = readdirSync('src/features').filter((name) => name !== 'shared');

/** Each folder of src, and the other folders it may import. See docs/reference/architecture.md. */
const MAY_IMPORT = {
  core: [],
  choice: ['core/(errors|cache|scheme|entries|limits|opt-out).js'],
  dom: ['core'],
  styler: ['core', 'dom'],
  themes: ['core', 'choice'],
  style: ['core', 'choice', 'styler', 'themes'],
  provider: ['core', 'choice', 'dom', 'styler', 'themes', 'style'],
  switcher: KERNEL,
  'features/shared': KERNEL,
  ...Object.fromEntries(FEATURES.map((name) => [`features/${name}`, [...KERNEL, 'shared']])),
  authoring: ['core', 'choice', 'themes'],
  editor: ['core', 'dom', 'provider', 'authoring'],
  plugins: ['core', 'choice', 'dom', 'styler', 'themes', 'authoring', 'features/shared'],
  'integrations/whole': [...KERNEL, 'features'],
  'integrations/server': [
    'core',
    'choice',
    'themes',
    'style',
    'styler/compile-hooks.js',
    'features',
  ],
  'integrations/choice': [
    'core/errors.js',
    'choice',
    'frameworks/(require-provider|vue/hydration).js',
  ],
  'integrations/postcss': ['core', 'authoring', 'plugins'],
  'integrations/frameworks': [...KERNEL, 'editor', 'features', 'server', 'whole'],
  'integrations/lit': KERNEL,
};
const PURE_FOLDERS = [
  'core',
  'themes',
  'style',
  'authoring',
  'integrations/server',
  'integrations/postcss',
];
const FOLDER_NAMES = [
  'cli',
  'entries',
  ...Object.keys(MAY_IMPORT).flatMap((path) => path.split('/')),
];

const oneWayImports = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const unlessAllowed = `(?!(${[folder.split('/').at(-1), ...allowed].join('|')})(/|$))`;
  const patterns = [
    {
      regex: `^(\\.\\./)+${unlessAllowed}(${FOLDER_NAMES.join('|')})/`,
      message: 'Imports point one way, and no feature imports another.',
    },
  ];
  if (!['provider', 'switcher', 'editor', 'integrations/lit'].includes(folder)) {
    patterns.push({ regex: '^@?lit', message: 'Only the elements and the controller use Lit.' });
  }
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores([
    '**/{dist,.next,.nuxt,.output,.angular,.astro}',
    '**/next-env.d.ts',
    'bench/next/out',
  ]),
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A method that subclasses override may not need all that they do.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  oneWayImports,
  {
    // A customer's text reaches most patterns, and a slow one lets that customer stall a server.
    plugins: { regexp },
    rules: {
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': ['error', { report: 'potential', ignorePartial: false }],
    },
  },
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
