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
  libraries: [],
  'crowdin-yml': ['config'],
  catalogs: ['config', 'libraries'],
  project: ['catalogs', 'config', 'crowdin-yml'],
  stories: ['config'],
  app: ['config', 'output', 'stories'],
  addon: ['config', 'libraries', 'stories'],
  changes: ['addon', 'catalogs', 'output', 'project', 'stories'],
  capture: ['addon', 'app', 'catalogs', 'config', 'libraries', 'output', 'project', 'stories'],
  crowdin: ['catalogs', 'config', 'crowdin-yml', 'libraries', 'output', 'project'],
  report: ['catalogs', 'config', 'libraries', 'output', 'project'],
  fixture: ['capture', 'config', 'output', 'project'],
  export: ['catalogs', 'output', 'report'],
  doctor: ['app', 'capture', 'config', 'crowdin', 'project', 'stories'],
};
/** These know a capture only as it is stored, and not by the page's protocol. */
const AFTER_CAPTURE = ['output', 'crowdin', 'report', 'export'];
/** The files at the top of `pipeline/` that join stages into a command. */
const COMMANDS = ['describe', 'export', 'fit', 'fixture', 'report', 'run', 'shoot', 'shoot-results', 'visit', 'watch'];

/** The folders of `decorators/` and of `pipeline/capture/`, from the bottom up. Each may import only earlier ones. */
const PAGE_LAYERS = (
  'protocol shared state recorders text catalogs layout visibility facts waiting mocks isolation frames ' +
  'languages panel e2e fit runner storybook explore app tasks'
).split(' ');
const CAPTURE_LAYERS = ['browser', 'page', 'scheduling', 'exploring', 'tasks', 'crawling', 'results'];

const ONE_WAY = 'Imports run one way: scripts, pipeline, decorators/protocol.';
const restricting = (...patterns) => ({
  'no-console': 'error',
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});
const PAGE_PATTERN = { group: ['**/pipeline/**', '**/scripts/**', 'node:*'], allowTypeImports: true, message: ONE_WAY };
const pipelinePatterns = (stage) => [
  AFTER_CAPTURE.includes(stage)
    ? { regex: '/decorators/', message: ONE_WAY }
    : { regex: '/decorators/(?!protocol/)', allowTypeImports: true, message: ONE_WAY },
  { group: ['**/scripts/**'], message: ONE_WAY },
];

/** @param depth How many folders up `pipeline/` is from the file. */
function stagePatterns(stage, depth) {
  const allowed = ['shared', ...STAGES[stage]];
  const forbidden = [
    ...Object.keys(STAGES).flatMap((other) => ([stage, ...allowed].includes(other) ? [] : `${other}/`)),
    ...COMMANDS.map((command) => `${command}\\.ts`),
  ];
  const message = `pipeline/${stage} may import only: ${allowed.join(', ')}.`;
  return [...pipelinePatterns(stage), { regex: `^(\\.\\./){${depth}}(${forbidden.join('|')})`, message }];
}

const rulesOfStage = (stage) =>
  [1, 2, 3].map((depth) => ({
    files: [`pipeline/${stage}/${'*/'.repeat(depth - 1)}*.{ts,tsx}`],
    rules: restricting(...stagePatterns(stage, depth)),
  }));

const rulesOfLayers = (folder, layers, patterns) =>
  layers.slice(0, -1).map((layer, index) => ({
    files: [`${folder}/${layer}/*.ts`],
    rules: restricting(...patterns, {
      regex: `^\\.\\./(${layers.slice(index + 1).join('|')})/`,
      message: `${folder}/${layer} may import only the layers below it.`,
    }),
  }));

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
  { files: ['decorators/**'], rules: restricting(PAGE_PATTERN) },
  rulesOfLayers('decorators', PAGE_LAYERS, [PAGE_PATTERN]),
  { files: ['pipeline/**'], rules: restricting(...pipelinePatterns()) },
  Object.keys(STAGES).flatMap(rulesOfStage),
  rulesOfLayers('pipeline/capture', CAPTURE_LAYERS, stagePatterns('capture', 2)),
  { files: ['example/billing/**'], extends: [lingui.configs['flat/recommended']] },
);
