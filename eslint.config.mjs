import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage', 'demo'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { process: 'readonly', console: 'readonly' } } },
  {
    files: ['apps/server/public/*.js'],
    languageOptions: {
      globals: { window: 'readonly', document: 'readonly', history: 'readonly', location: 'readonly' },
    },
  },
  {
    files: ['{apps,libs,projections,bench,scripts}/**/*.ts'],
    ignores: ['**/*.spec.ts', '**/*.fixture.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // An embedded adapter answers an asynchronous port without waiting for anything.
      '@typescript-eslint/require-await': 'off',
      'no-restricted-globals': ['error', { name: 'parseFloat', message: 'Money and rates are never floats.' }],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'round', message: 'Round money with the functions in money.ts.' },
      ],
    },
  },
);
