import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const MARKUP = 'Text stays text: build nodes with create() from dom.ts.';

export default defineConfig(
  { ignores: ['build', 'dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  // Tests run in Node, and send functions to the browser.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  {
    files: ['web/**/*.ts', 'tools/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'innerHTML', message: MARKUP },
        { property: 'insertAdjacentHTML', message: MARKUP },
      ],
    },
  },
);
