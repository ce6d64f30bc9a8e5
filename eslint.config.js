import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run one way: each folder of `src`, with the folders that it may import. */
const MAY_IMPORT = {
  support: [],
  navigation: ['support'],
  motion: ['support'],
  color: ['support'],
  history: ['support', 'navigation'],
  testing: ['support', 'navigation'],
  screens: ['support', 'navigation', 'motion'],
  frameworks: ['support', 'navigation', 'screens', 'elements', 'motion', 'color'],
  elements: ['support', 'navigation', 'history', 'screens', 'motion', 'color'],
};

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const refused = Object.keys(MAY_IMPORT).filter((name) => ![folder, ...allowed].includes(name));
  const pattern = {
    regex: `^(\\.\\./)+(${refused.join('|')})/`,
    message: `src/${folder} may import only: ${[folder, ...allowed].join(', ')}.`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

const DOM_GLOBALS = ['window', 'document', 'location', 'history', 'sessionStorage', 'navigation'];

export default defineConfig(
  globalIgnores(['**/dist', '**/.angular', 'examples/*/public/build', 'storybook-static']),
  js.configs.recommended,
  ts.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    settings: { wc: { elementBaseClasses: ['LitElement', 'ReactiveElement'] } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  importDirection,
  {
    files: ['src/{navigation,history,testing,motion/geometry}/**'],
    ignores: ['src/history/browser/browser-port.ts'],
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `expect(x).to.be.true`, are bare expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
