import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TOKEN } from '../stand-in/server.ts';
import { filesIn, runJson } from '../support/output.js';
import { storybookMain } from '../support/project.ts';
import { createSite } from '../support/site.js';

async function setUp() {
  const site = await createSite();
  site.project.withPackages().write({ '.storybook/main.js': storybookMain() });
  return site;
}

const statusesOf = ({ checks }) => checks.map(({ name, status }) => `${name} ${status}`).join(', ');

test('a sound set-up passes, with no write to Crowdin or the project', async () => {
  const { project, crowdin } = await setUp();
  const files = () => ['.storybook', 'locales'].map((folder) => filesIn(project.path(folder)));
  const before = files();
  const run = await runJson(project, ['doctor']);
  expect([run.code, statusesOf(run)]).toEqual([
    0,
    'addon ok, browser ok, catalogs ok, credentials ok, project ok, files ok, strings ok',
  ]);
  expect([crowdin.takeWrites(), files()]).toEqual([[], before]);
  expect(readdirSync(project.root)).not.toContain('translations-context');
});

test('it shows what was skipped, where the credentials are from, and samples of keys without a string', async () => {
  const { project, crowdin } = await setUp();
  project.write({
    'locales/en/app.json': { a: 'A', b: 'B', c: 'C', fresh: 'Fresh' },
    'locales/en/code.ts': '',
    'locales/en/new.json': { x: 'X' },
    'identity.yml': crowdin.identity().replace(/api_token.*/, 'api_token_env: MINE'),
    '.env': `MINE=${TOKEN}`,
  });
  const { code, stdout } = await project.cli(['doctor']);
  expect(code).toBe(0);
  for (const line of [
    'Skipped: locales/en/code.ts: skipped, as this code exports no object',
    'api_token: from the variable MINE in .env',
    'project_id: from identity.yml',
    'locales/en/app.json → /app.json',
    'locales/en/new.json → Crowdin has no file /new.json yet',
    '3 of 5 keys match a string (60%)',
    'Crowdin has no such string yet: "fresh"',
    'identifiers that no key matched: "d"',
  ])
    expect(stdout).toContain(line);
});

test('each failure has its fix, the other checks go on, and the token is never shown', async () => {
  const { project, crowdin } = await setUp();
  project.write({
    '.storybook/main.js': "export default { addons: [\n// 'storybook-translation-context',\n] };",
    'story-context.config.js': "export default { browser: { executablePath: '/absent' } };",
    [`locales/en/${TOKEN}.json`]: {},
  });
  crowdin.faultFor = ({ path }) => (path.endsWith('/screenshots') ? { answer: 403 } : undefined);
  const run = await runJson(project, ['doctor']);
  expect([run.code, statusesOf(run)]).toEqual([
    1,
    'addon failed, browser failed, catalogs ok, credentials ok, project failed, files skipped, strings skipped',
  ]);
  expect(run.checks[4].fix).toContain('scope project.screenshot');
  expect(JSON.stringify(run)).toContain('<token>');
  expect(JSON.stringify(run)).not.toContain(TOKEN);
});

test('an addon from a shared list counts, and definePreview without it is a warning', async () => {
  const { project } = await setUp();
  project.write({
    'shared.js': storybookMain(),
    '.storybook/main.js': "export { default } from '../shared.js';",
    '.storybook/preview.js': 'export default definePreview({ addons: [] });',
  });
  expect((await runJson(project, ['doctor'])).checks[0]).toMatchObject({
    status: 'warning',
    fix: expect.stringContaining('translationContext()'),
  });
});
