import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const DOM_GLOBALS = ['window', 'document', 'location', 'history', 'sessionStorage', 'navigation'];

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.angular',
    '**/.next',
    '**/next-env.d.ts',
    'examples/*/public/build',
    'storybook-static',
  ]),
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
  {
    files: ['src/{navigation,history,testing,motion/geometry}/**'],
    ignores: [
      'src/history/browser/browser-port.ts',
      'src/history/sharing/{next-router,share-with-page}.ts',
    ],
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `expect(x).to.be.true`, are bare expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
