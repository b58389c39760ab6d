// The table of hazards, in an app that knows nothing of us.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { freePort } from '../../pipeline/stories/dev-server.ts';
import { serve } from '../../pipeline/stories/serve.ts';
import { configFor, libraryApp, pageId } from '../support/library-app.js';
import { expectEachMessageOnItsPixels, LIBRARIES } from '../support/library-table.js';
import { runJson } from '../support/output.js';

const VITE = 'node_modules/vite/bin/vite.js';
const WEBPACK = `
  import webpack from 'webpack';
  const [mode] = process.argv.slice(2);
  const rules = [{ test: /\\.ts$/, use: './strip-types.cjs' }, { test: /\\.m?js$/, resolve: { fullySpecified: false } }];
  const plugins = [new webpack.DefinePlugin({ __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false })];
  webpack({ mode, entry: './src/main.js', module: { rules }, plugins, output: { path: process.cwd() + '/' + mode } }, (error, stats) => {
    if (error ?? stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  });`;

let project;
test.afterEach(() => project.remove());

async function expectTableAt(flags, libraries) {
  const { code, failed, error } = await runJson(project, ['shoot', '--offline', ...flags]);
  expect([code, error, failed]).toEqual([0, undefined, []]);
  await expectEachMessageOnItsPixels(project.path('translations-context'), libraries, pageId);
}

async function expectTableIn(folder, libraries) {
  const server = await serve(project.path(folder));
  await expectTableAt(['--url', server.url], libraries).finally(server.close);
}

test("Vite's minified build, with subresource integrity and a policy that allows nothing else", async () => {
  project = libraryApp();
  await project.must(process.execPath, [VITE, 'build'], { NODE_ENV: 'production' });
  const [bundle] = readdirSync(project.path('dist/assets'));
  const hash = `sha256-${createHash('sha256')
    .update(project.read(`dist/assets/${bundle}`))
    .digest('base64')}`;
  project.edit(
    'dist/index.html',
    '<script ',
    `<meta http-equiv="Content-Security-Policy" content="script-src '${hash}'"><script integrity="${hash}" `,
  );
  await expectTableIn('dist', LIBRARIES);
});

test("Vite's dev server, which the settings start and end", async () => {
  const [libraries, port] = [['react-intl', 'vue-i18n'], await freePort()];
  const url = `http://127.0.0.1:${port}`;
  project = libraryApp(libraries);
  const command = `"${process.execPath}" ${VITE} --host 127.0.0.1 --port ${port} --strictPort`;
  project.write({ 'story-context.config.js': configFor(libraries, { url, webServer: { command } }) });
  await expectTableAt([], libraries);
  await expect
    .poll(() =>
      fetch(url).then(
        () => 'up',
        () => 'down',
      ),
    )
    .toBe('down');
});

for (const [mode, libraries] of [
  ['production', ['i18next', 'precompiled', 'use-intl', 'vue-i18n']],
  ['development', ['react-intl']],
])
  test(`Webpack's ${mode} build`, async () => {
    project = libraryApp(libraries).write({
      'build.js': WEBPACK,
      'strip-types.cjs': "module.exports = (code) => code.replace(' as const', '');",
      [`${mode}/index.html`]:
        '<!doctype html><body style="margin: 16px"><div id="root"></div><script src="main.js"></script>',
    });
    await project.must(process.execPath, ['build.js', mode]);
    await expectTableIn(mode, libraries);
  });
