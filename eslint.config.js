import js from '@eslint/js';
import lingui from 'eslint-plugin-lingui';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** For each folder of `pipeline/`, the others that it may import. All may import `shared/`. */
const STAGES = {
  shared: [],
  config: [],
  output: [],
  catalogs: ['config'],
  stories: ['config'],
  addon: ['config', 'stories'],
  changes: ['addon', 'catalogs', 'output', 'stories'],
  capture: ['addon', 'catalogs', 'config', 'output', 'stories'],
  crowdin: ['catalogs', 'config', 'output'],
  report: ['catalogs', 'output'],
  doctor: ['capture', 'config', 'crowdin', 'stories'],
};
/** These know a capture only as it is stored, and not by the page's types. */
const AFTER_CAPTURE = ['output', 'crowdin', 'report'];
/** The files at the top of `pipeline/` that join stages into a command. */
const COMMANDS = ['describe', 'fit', 'fixture', 'run', 'shoot', 'shoot-results'];

const ONE_WAY = 'Imports run one way: scripts, pipeline, the types of decorators.';
const restricting = (...patterns) => ({
  'no-console': 'error',
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});
const pipelinePatterns = (stage) => [
  { group: ['**/decorators/**'], allowTypeImports: !AFTER_CAPTURE.includes(stage), message: ONE_WAY },
  { group: ['**/scripts/**'], message: ONE_WAY },
];

function rulesOfStage([stage, allowed]) {
  const forbidden = [
    ...Object.keys(STAGES).flatMap((other) => ([stage, 'shared', ...allowed].includes(other) ? [] : `${other}/`)),
    ...COMMANDS.map((command) => `${command}\\.ts`),
  ];
  // How far up `pipeline/` is depends on the file's depth.
  return [1, 2, 3].map((depth) => ({
    files: [`pipeline/${stage}/${'*/'.repeat(depth - 1)}*.{ts,tsx}`],
    rules: restricting(...pipelinePatterns(stage), {
      regex: `^(\\.\\./){${depth}}(${forbidden.join('|')})`,
      message: `pipeline/${stage} may import only: ${['shared', ...allowed].join(', ')}.`,
    }),
  }));
}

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
    rules: restricting({
      group: ['**/pipeline/**', '**/scripts/**', 'node:*'],
      allowTypeImports: true,
      message: ONE_WAY,
    }),
  },
  { files: ['pipeline/**'], rules: restricting(...pipelinePatterns()) },
  {
    files: ['pipeline/project.ts'],
    rules: restricting({ regex: '^\\./(?!catalogs/|config/|shared/)', message: 'The stages import this file.' }),
  },
  Object.entries(STAGES).flatMap(rulesOfStage),
  { files: ['example/billing/**'], extends: [lingui.configs['flat/recommended']] },
);
