import js from '@eslint/js';
import lingui from 'eslint-plugin-lingui';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const noImportsFrom = (...group) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    {
      patterns: [
        { group, allowTypeImports: true, message: 'Imports run one way: scripts, pipeline, the types of decorators.' },
      ],
    },
  ],
});

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', 'test-results', 'translations-context']),
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['tests/unit/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['tests/unit/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['decorators/**'],
    rules: { 'no-console': 'error', ...noImportsFrom('**/pipeline/**', '**/scripts/**', 'node:*') },
  },
  { files: ['pipeline/**'], rules: { 'no-console': 'error', ...noImportsFrom('**/decorators/**', '**/scripts/**') } },
  { files: ['example/billing/**'], extends: [lingui.configs['flat/recommended']] },
);
