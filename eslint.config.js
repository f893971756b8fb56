import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The packages that each package may import. Imports run downward only. */
const LAYERS = {
  core: [],
  ops: ['core'],
  regex: ['core', 'ops'],
  io: ['core'],
  match: ['core', 'ops', 'regex'],
  learn: ['core', 'ops'],
  cli: ['core', 'ops', 'regex', 'io', 'match', 'learn'],
  playground: ['core', 'ops', 'regex', 'io', 'match'],
};

function layering(name, { files, node }) {
  const patterns = [
    {
      regex: `^(finitary($|/)|@finitary/(?!(${LAYERS[name].join('|')})($|/)))`,
      message: `${name} may import only: ${LAYERS[name].join(', ') || 'no other package'}.`,
    },
    { regex: '^\\.\\./.*/(src|dist)/', message: 'Import another package by its name.' },
  ];
  if (!node) patterns.push({ regex: '^node:', message: 'This code also runs in a browser.' });
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', 'docs/api/', 'bench/.cache/']),
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.node } } },
  { files: ['test/**/*.js'], languageOptions: { globals: { ...globals.mocha } } },
  { files: ['**/*.ts'], extends: [tseslint.configs.strict] },
  {
    files: ['packages/*/src/**/*.ts', 'src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.keys(LAYERS).map((name) =>
    layering(name, { files: [`packages/${name}/src/**/*.ts`], node: name === 'cli' }),
  ),
  layering('io', { files: ['packages/io/src/node.ts', 'packages/io/src/node/**'], node: true }),
);
