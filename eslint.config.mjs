import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of packages/core/src, lowest first. A folder may import only from the rows above its own. */
const CORE_LAYERS = [
  ['errors'],
  ['support'],
  ['http', 'text'],
  ['api'],
  ['registry', 'listeners'],
  ['beans', 'deployment'],
  ['webxml', 'connector'],
  ['extension', 'scope'],
  ['settings'],
  ['injection', 'multipart', 'session', 'static'],
  ['security', 'views'],
  ['routing'],
  ['request', 'response'],
  ['container', 'stages'],
  ['server'],
];

const NODE_HTTP = { regex: '^(node:)?(http|https|http2)$', message: "Only the connectors know Node's HTTP modules." };
const OWN_PACKAGE = { regex: '^servletry(/|$)', message: 'Core imports its own parts by relative path.' };
const OTHER_PACKAGE = {
  regex: '^(\\.\\./)+(packages/)?[a-z-]+/(src|dist)(/|$)',
  message: 'Import another package by its published name.',
};

const restrictImports = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const coreLayers = CORE_LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = [...CORE_LAYERS.slice(depth).flat(), 'index', 'internal[a-z-]*'].filter(
      (other) => other !== folder,
    );
    const upward = {
      regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
      message: `${folder} may import only the layers beneath it: see docs/architecture.md.`,
    };
    const http = ['connector', 'server'].includes(folder) ? [] : [NODE_HTTP];
    return restrictImports([`packages/core/src/${folder}/**`], [upward, OWN_PACKAGE, OTHER_PACKAGE, ...http]);
  }),
);

/** What each published package may import of the others, besides `servletry` itself. */
const PACKAGE_IMPORTS = {
  filters: ['internal'],
  redis: ['internal'],
  validation: ['internal'],
  mvc: ['internal'],
  jaxrs: ['internal', 'mvc'],
  testing: ['internal', 'mvc'],
  java: ['internal', 'data'],
  jsp: ['internal', 'java', 'mvc'],
  data: ['internal'],
  websocket: ['internal'],
  openapi: ['internal', 'mvc', 'jaxrs', 'validation'],
  telemetry: ['internal'],
  'create-app': ['internal', 'mvc', 'jsp', 'java', 'openapi', 'package.json'],
};

const packageLayers = Object.entries(PACKAGE_IMPORTS).map(([name, allowed]) =>
  restrictImports(
    [`packages/${name}/src/**`],
    [
      OTHER_PACKAGE,
      {
        regex: allowed.length ? `^servletry/(?!(${allowed.join('|')})(/|$))` : '^servletry/',
        message: `packages/${name} may not depend on this entry point: see docs/architecture.md.`,
      },
    ],
  ),
);

export default defineConfig(
  globalIgnores(['**/dist/', '**/vendor/', '**/.vitepress/cache/', '**/.vitepress/.temp/', 'docs/api/', 'coverage/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Heavy modules are required on first use.
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  coreLayers,
  packageLayers,
  { files: ['**/test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
