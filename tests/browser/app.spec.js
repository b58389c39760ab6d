// Finding an app's pages, and doing no harm on the way.
import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { StandIn } from '../stand-in/server.ts';
import { differences, filesIn, readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';
import { PASSWORD, PERSON, SESSION, startShop, STRINGS } from '../support/shop.js';

const OUT = 'translations-context';
const PLAIN = ['about', 'hash', 'index', 'login', 'orphan', 'tickets.id', 'tickets.id-2'];

let shop, crowdin, project;
const run = (command, ...flags) =>
  runJson(project, [command, '--url', shop.url, ...(command === 'doctor' ? [] : ['--offline']), ...flags]);
const configure = (app = '') =>
  project.write({
    'story-context.config.js': `export default { viewports: { desktop: { viewport: { width: 600, height: 400 } } },
      app: { exclude: ['/admin/**'], mask: ['.person'], ${app} } };`,
  });
const pictured = (out = OUT) =>
  readdirSync(project.path(out))
    .flatMap((name) => /^page\.(.*)/.exec(name)?.[1] ?? [])
    .sort();
const inCrowdin = () => [...crowdin.screenshots.values()].map(({ name }) => name).sort();
const everythingStored = () => [...filesIn(project.path(OUT))].flat().join();

test.beforeEach(async () => {
  [shop, crowdin] = await Promise.all([startShop(), StandIn.start()]);
  project = new Project({
    'identity.yml': crowdin.identity(),
    'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
    'locales/en/translation.json': STRINGS,
  });
  configure();
  crowdin.importSource('/translation.json', project.read('locales/en/translation.json'));
});
test.afterEach(() => (shop.close(), crowdin.close(), project.remove()));

test('it finds the pages, keeps those that add a string, and the server sees only reads and what loading does', async () => {
  const { code, shoot, upload, stderr } = await run('sync', '--explore');
  expect([code, shoot.failed, upload.unmatched]).toEqual([0, [], []]);
  expect(pictured()).toEqual([...PLAIN, 'revealed', 'routed'].sort());
  expect(readdirSync(project.path(OUT, 'page.index'))).toEqual([
    'desktop',
    expect.stringMatching(/^desktop--click-.*details$/),
  ]);
  expect(shoot.withoutPicture).toContain('page.again');
  expect(stderr).toContain('/account redirects to a sign-in page');

  const asked = new Set(shop.requests);
  const tickets = [...asked].filter((request) => request.includes('/tickets/'));
  expect(tickets).toHaveLength(5);
  const reads = `/ /about /account /again /app.js /away /en.json /login /missing /onward /orphan /revealed /robots.txt /routed /sitemap.xml`;
  expect([...asked.difference(new Set([...tickets, 'GET /favicon.ico']))].sort()).toEqual([
    ...reads.split(' ').map((path) => `GET ${path}`),
    'POST /api/start',
    'POST /graphql',
  ]);

  // What is masked is a flat block, and is stored nowhere.
  expect(everythingStored()).not.toContain(PERSON);
  const { png, messages } = readFrame(project.path(OUT, 'page.index/desktop'));
  const [title] = messages.find(({ key }) => key === 'home').boxes;
  const row = { left: title.x, top: title.y + title.height + 28, width: 200, height: 6 };
  expect(new Set(await sharp(png).extract(row).removeAlpha().raw().toBuffer())).toEqual(new Set([0xbb]));

  const { findings } = await runJson(project, ['report']);
  expect(findings.filter(({ kind }) => kind === 'unseenText')).toMatchObject([
    { subject: STRINGS.served, places: [{ storyId: 'page.orphan' }] },
  ]);

  crowdin.takeWrites();
  expect((await run('sync')).upload).toMatchObject({ created: [], updated: [], deleted: [] });
  rmSync(project.path(OUT), { recursive: true });
  await run('sync', '--explore', '--workers', '1');
  expect(crowdin.takeWrites()).toEqual([]);
});

test('signing in leaves no secret in the output, and nothing is lost when that, a page or the server fails', async () => {
  configure(`async setup(page) {
    await page.goto('/login');
    await page.locator('input').fill('${PASSWORD}');
    await page.getByRole('button').click();
    await page.waitForURL('**/account');
  }`);
  const first = await run('sync');
  expect(pictured()).toContain('account');
  for (const secret of [PASSWORD, SESSION])
    expect(everythingStored() + first.stdout + first.stderr).not.toContain(secret);
  const [screenshots, pages] = [inCrowdin(), pictured()];

  // The session has expired, the start page's links lead to an error, and one page is gone for good.
  project.write({ 'state.json': { cookies: [{ name: 'session', value: 'old', url: shop.url }], origins: [] } });
  configure("storageState: 'state.json'");
  shop.overrides = { '/about': 503, '/orphan': 404 };
  const { code, shoot, upload } = await run('sync');
  expect([code, upload.deleted]).toEqual([1, ['auto__page.orphan__desktop__translation.png']]);
  expect(shoot.failed.map(({ reason }) => reason)).toEqual([
    `${shop.url}/about answers with the status 503.`,
    expect.stringContaining(`${shop.url}/account redirects to a sign-in page, ${shop.url}/login. Set app.storageState`),
  ]);
  expect(pictured()).toEqual(expect.arrayContaining(pages.filter((page) => page !== 'orphan')));
  expect(inCrowdin()).toEqual(expect.arrayContaining(screenshots.filter((name) => !name.includes('orphan'))));

  const before = [inCrowdin(), pictured()];
  shop.overrides = { '/': '/login' };
  expect(await run('sync')).toMatchObject({
    code: 2,
    error: { message: `${shop.url}/ redirects to a sign-in page, ${shop.url}/login.` },
  });
  shop.close();
  expect(await run('sync')).toMatchObject({ code: 2, error: { message: `No server answers at ${shop.url}/.` } });
  expect([inCrowdin(), pictured()]).toEqual(before);
});

test('bad input names its cause and its fix', async () => {
  const errorOf = async (url) => {
    const { code, error } = await runJson(project, ['shoot', '--url', url]);
    return `${code} ${error.message} ${error.fix}`;
  };
  expect(await errorOf('https://shop.invalid/?token=abc')).toMatch(
    /^2 shop.invalid is not this machine.*hosts: \['shop.invalid'\]/,
  );
  expect(await errorOf('file:///etc')).toMatch(/^2 "file:\/\/\/etc" is not the address of a web app/);
  expect(await errorOf(`${shop.url}/missing?token=abc`)).toBe(
    `2 ${shop.url}/missing answers with the status 404. Give the address of a page of the app.`,
  );
  configure("storageState: 'nowhere.json'");
  expect(await errorOf(shop.url)).toMatch(/^2 nowhere.json is missing/);
  configure(`webServer: { command: 'echo no such script && exit 1', url: '${shop.url}/down' }`);
  shop.overrides = { '/down': 502 };
  expect(await errorOf(shop.url)).toMatch(/^2 The app's server ended before it answered.*\nno such script/);
  configure("mask: ['p[']");
  expect(await errorOf(shop.url)).toMatch(/^2 "p\[" in app.mask is not a CSS selector/);
});

test('shards give what one run does, and fit, export and doctor work with pages', async () => {
  await Promise.all([1, 2].map((index) => run('shoot', '--shard', `${index}/2`, '--out', `shard-${index}`)));
  await runJson(project, ['merge', 'shard-1', 'shard-2', '--out', 'merged']);
  await run('shoot');
  expect([pictured(), await differences(project.path(OUT), project.path('merged'))]).toEqual([PLAIN, []]);
  expect([...pictured('shard-1'), ...pictured('shard-2')].sort()).toEqual(PLAIN);
  expect(await run('shoot', '--story', 'page.about')).toMatchObject({ captured: ['page.about'] });
  expect(pictured()).toEqual(PLAIN);

  expect((await run('fit', '--locale', 'pseudo')).problems).toMatchObject([
    { key: 'about', kind: 'clipped', storyId: 'page.about' },
  ]);
  await runJson(project, ['export', 'exported']);
  expect(JSON.parse(project.read('exported/strings.json')).find(({ key }) => key === 'home')).toMatchObject({
    description: expect.stringMatching(/^Heading/),
    picture: expect.stringMatching(/\.png$/),
  });
  const [check] = (await run('doctor')).checks;
  expect(check).toMatchObject({
    name: 'app',
    status: 'ok',
    summary: expect.stringContaining('shows 5 strings of i18next'),
  });
});

test('a Storybook that was built without the addon shares a folder with the pages', async () => {
  project.withPackages().write({
    '.storybook/main.js': storybookMain().replace("'storybook-translation-context'", ''),
    'src/s.stories.jsx': `
      import i18next from 'i18next';
      import translation from '../locales/en/translation.json';
      i18next.init({ lng: 'en', resources: { en: { translation } } });
      export default { title: 'S' };
      export const One = { args: { label: 'From the args' }, render: ({ label }) => <><p>Save</p><p>{i18next.t('save')}</p>{label}</> };`,
  });
  await project.buildStorybook();
  const stories = () => runJson(project, ['sync', '--storybook', 'storybook-static']);
  const first = await stories();
  expect(first.warnings).toMatchObject([{ message: expect.stringContaining('built without the addon') }]);
  const { messages, strayText } = readFrame(project.path(OUT, 's--one/desktop'));
  expect(messages).toMatchObject([{ key: 'save', status: 'visible', boxes: [{}] }]);
  expect(strayText).toMatchObject([{ text: 'Save' }]);
  expect(messages[0].boxes[0].y).toBeGreaterThan(strayText[0].box.y + 20);

  await run('sync');
  crowdin.takeWrites();
  await stories();
  expect([crowdin.takeWrites(), inCrowdin().length, pictured()]).toEqual([[], PLAIN.length + 1, PLAIN]);
});

test('the fixture needs no plugin, and takes a frame whenever a test shows a new string', async () => {
  project.withPackages().write({
    'playwright.config.js': `export default { use: { autoCapture: true, baseURL: '${shop.url}', launchOptions: ${JSON.stringify(test.info().project.use.launchOptions)} } };`,
    'shop.spec.js': `
      import { expect, test } from 'storybook-translation-context/playwright';
      test('Looks around', async ({ page }) => {
        await page.goto('/');
        await page.getByText('Details').click();
        await expect(page.getByText('Read with GraphQL')).toBeVisible();
        await page.getByText('More').click();
        await page.goto('/about');
        await expect(page.getByRole('heading')).toHaveText('About us');
      });`,
  });
  await project.must(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], {
    TEST_WORKER_INDEX: undefined,
  });
  const capture = project.path(OUT, 'e2e.shop.looks-around');
  expect(readdirSync(capture)).toEqual(['1280x720', '1280x720--shows-about', '1280x720--shows-queried']);
  expect(readFrame(`${capture}/1280x720--shows-queried`).messages).toContainEqual(
    expect.objectContaining({ key: 'queried', status: 'visible' }),
  );
});
