// An end-to-end test of the example app itself, as a user would write one.
import { existsSync } from 'node:fs';
import { expect, test } from 'storybook-translation-context/playwright';
import { build } from 'vite';
import { serve } from '../../pipeline/stories/serve.ts';
import { importExample } from '../stand-in/example.ts';
import { StandIn } from '../stand-in/server.ts';
import { filesIn, readFrame, runJson } from '../support/output.js';
import { Project, REPOSITORY } from '../support/project.ts';

let project, app;
const buildApp = (mode) =>
  build({ root: `${REPOSITORY}/example`, mode, logLevel: 'silent', build: { outDir: project.path(mode) } });

test.beforeAll(async () => {
  project = new Project();
  process.env.STORY_CONTEXT_OUT = project.path('out');
  await buildApp('e2e');
  app = await serve(project.path('e2e'));
});
test.afterAll(() => {
  app.close();
  project.remove();
});

test('captures from a test are stored and uploaded like those of stories', async ({ page, translationContext }, {
  project: { name },
}) => {
  const viewport = name.replace('example-', '');
  await page.goto(app.url);
  const open = page.getByRole('button', { name: 'Open', exact: true });
  await expect(open).toHaveCount(4);
  await translationContext.capture('inbox', { crop: 'fullPage' });

  // The page is as it was, and the test goes on.
  expect(await open.first().textContent()).toBe('Open');
  const { messages } = readFrame(project.path('out/e2e.inbox', viewport));
  const boxesOf = (key) => messages.find((message) => message.key === key).boxes;
  expect([boxesOf('actions.open').length, boxesOf('status.open').length]).toEqual([4, 2]);
  const [box, button] = [boxesOf('actions.open')[0], await open.first().boundingBox()];
  expect([
    box.x > button.x,
    box.x < button.x + button.width,
    box.y > button.y,
    box.y < button.y + button.height,
  ]).toEqual([true, true, true, true]);

  if (viewport === 'mobile') await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Billing' }).click();
  await expect(page.getByRole('heading', { name: 'Plan and billing' })).toBeVisible();
  await translationContext.capture('billing');
  expect(Object.keys(readFrame(project.path('out/e2e.billing', viewport)).keys)).toEqual(['common', 'messages']);

  const crowdin = await StandIn.start();
  importExample(crowdin);
  project.write({ 'identity.yml': crowdin.identity('example') });
  const flags = ['--out', 'out', '--config', `${REPOSITORY}/story-context.config.ts`];
  const upload = await runJson(project, ['upload', ...flags]);
  crowdin.close();
  expect(upload).toMatchObject({
    code: 0,
    unmatched: [],
    created: expect.arrayContaining([`auto__e2e.billing__${viewport}__messages.png`]),
  });
  expect((await runJson(project, ['report', ...flags])).coverage.boxed).toBeGreaterThan(25);
  expect(existsSync(project.path('out/index.html'))).toBe(true);
});

test('the Vite plugin stays out of a production build', async () => {
  await buildApp('production');
  const isHooked = (folder) =>
    [...filesIn(project.path(folder)).values()].some((bytes) => bytes.includes('__STORY_CONTEXT__'));
  expect([isHooked('e2e'), isHooked('production')]).toEqual([true, false]);
});
