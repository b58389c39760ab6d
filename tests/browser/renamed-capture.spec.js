// Runs a user's Playwright suite twice, with a capture renamed in between.
import { rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { StandIn } from '../stand-in/server.ts';
import { runJson } from '../support/output.js';
import { Project } from '../support/project.ts';

const SPEC = `
  import { test } from 'storybook-translation-context/playwright';
  for (const name of ['cart', 'checkout'])
    test(name, async ({ page, translationContext }) => {
      await page.goto('data:text/html,<p>');
      await page.evaluate((key) => {
        document.querySelector('p').textContent = __STORY_CONTEXT__.recordMessage({ namespace: 'app', key, text: key });
      }, name === 'cart' ? 'a' : 'b');
      await translationContext.capture(name);
    });`;

test('a renamed capture is named as stale, and deleting its folder retires it', async ({ launchOptions }) => {
  const crowdin = await StandIn.start();
  const project = new Project({
    'playwright.config.js': `export default ${JSON.stringify({ workers: 2, fullyParallel: true, use: { launchOptions } })};`,
    'crowdin.yml': 'files: [{ source: /en/app.json }]',
    'en/app.json': { a: 'a', b: 'b' },
    'identity.yml': crowdin.identity(),
    'shop.spec.js': SPEC,
  }).withPackages();
  crowdin.importSource('/app.json', project.read('en/app.json'));
  const testAndUpload = async () => {
    const env = { TEST_WORKER_INDEX: undefined, STORY_CONTEXT_OUT: undefined };
    await project.must(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], env);
    return runJson(project, ['upload']);
  };
  const first = await testAndUpload();
  expect([first.created.length, first.warnings]).toEqual([2, undefined]);

  project.edit('shop.spec.js', "'checkout'", "'payment'");
  expect(await testAndUpload()).toMatchObject({
    deleted: [],
    warnings: [{ message: expect.stringMatching(/stale.*: e2e\.checkout\. .*delete its folder/) }],
  });
  rmSync(project.path('translations-context/e2e.checkout'), { recursive: true });
  const last = await runJson(project, ['upload']);
  crowdin.close();
  project.remove();
  expect([last.deleted, last.warnings]).toEqual([['auto__e2e.checkout__1280x720__app.png'], undefined]);
});
