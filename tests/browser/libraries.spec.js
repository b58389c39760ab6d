import { expect, test } from '@playwright/test';
import { StandIn } from '../stand-in/server.ts';
import { withDevServer } from '../support/dev-server.js';
import {
  catalogs,
  expectEachMessageOnItsPixels,
  LIBRARIES,
  libraryProject,
  storyId,
} from '../support/library-table.js';
import { watchMounts } from '../support/mounts.js';
import { readFrame, runJson, sameBoxes } from '../support/output.js';
import { openPanel } from '../support/panel.js';
import { Project, storybookMain } from '../support/project.ts';

async function expectPanelToFollow(page, url) {
  const { root, rows, litBy, show: showStory } = await openPanel(page, url, 'i18next--values');
  const expectRows = (...expected) =>
    expect
      .poll(async () => (await rows()).map((row) => row.replace(/^\S*\.|(?<=doubt).*/g, '')).sort())
      .toEqual(expected);
  const show = (library, hazard) => showStory(storyId(library, hazard));
  await expectRows('hello | Hello, {{name}}! / Hello, Ann! | Yes');
  // No mark and no text is ever written into a story that has rendered.
  await root.evaluate((element) => {
    globalThis.rewrites = 0;
    new MutationObserver(({ length }) => (globalThis.rewrites += length)).observe(element, {
      subtree: true,
      characterData: true,
    });
  });

  for (const library of LIBRARIES) {
    await show(library, 'Attributes');
    await expectRows('state | Open | In doubt', 'verb | Open | In doubt');
    await show(library, 'Values');
    await expect.poll(rows).toContainEqual(expect.stringMatching(new RegExp(`${library}.hello .*Hello, Ann! . Yes`)));
    expect(sameBoxes(await litBy(`${library}.hello`), [await root.locator('span').boundingBox()]), library).toBe(true);
    await show(library, 'Missing');
    await expect.poll(rows).toEqual([expect.stringContaining('nowhere / Missing key')]);
  }

  await show('react-intl', 'AfterPlay');
  await expectRows('state | Open | In doubt', 'verb | Open | In doubt');
  await root.locator('summary').click();
  await expectRows('state | Open | No', 'verb | Open | No');
  expect(await root.evaluate(() => globalThis.rewrites)).toBe(0);
}

test.describe('one table of hazards', () => {
  test.describe.configure({ mode: 'serial' });
  let project, run, pages;
  test.beforeAll(async () => {
    project = libraryProject().withPackages();
    const takePages = await watchMounts(project);
    run = await runJson(project, ['shoot', '--workers', '1']);
    pages = takePages();
  });
  test.afterAll(() => project.remove());

  test('in every library, each message is on its own pixels', async () => {
    expect(run.failed).toEqual([]);
    await expectEachMessageOnItsPixels(project.path('translations-context'));
    const warned = run.warnings.flatMap(({ stories }) => stories);
    expect(warned.sort()).toEqual(
      [...LIBRARIES.map((library) => storyId(library, 'Missing')), 'react-intl--default-message'].sort(),
    );
    expect(readFrame(project.path('translations-context/vue-i18n--local/desktop')).keys).toEqual({
      local: ['vue-i18n.verb'],
      messages: ['vue-i18n.state'],
    });
  });

  test('what play has shown is proved in its own page', () => {
    // A marked page is opened for a story that keeps a message from outside any render.
    const replayed = pages.filter(([first]) => first.endsWith('outside-any-render')).flat();
    expect(replayed).toContain('react-intl--outside-any-render');
    expect(replayed.filter((story) => story.endsWith('after-play'))).toEqual([]);
  });

  test('a dev server gives the same boxes, and its panel the same messages', async ({ page }) => {
    await withDevServer(project, async (url) => {
      expect((await runJson(project, ['shoot', '--storybook', url, '--out', 'dev'])).failed).toEqual([]);
      await expectEachMessageOnItsPixels(project.path('dev'));
      await expectPanelToFollow(page, url);
    });
  });

  test('where the source is another language, each message is in that one and on its own pixels', async () => {
    // The app knows only English, and the catalogs on disk put a "ż" before each text.
    const inPolish = (file, content) =>
      typeof content === 'string' && !file.endsWith('.po')
        ? content.replace(/(?<=":"|\["|,")(?=[A-Z{])/g, 'ż ').replace(' | ', ' | ż ')
        : typeof content === 'string'
          ? content.replaceAll('msgstr "', 'msgstr "ż ')
          : JSON.stringify(content, (key, value) => (typeof value === 'string' ? `ż ${value}` : value));
    const sources = Object.entries(catalogs()).filter(([file]) => /^locales|\.po$/.test(file));
    project.write({
      ...Object.fromEntries(sources.map(([file, content]) => [file.replace('/en/', '/pl/'), inPolish(file, content)])),
      'polish.yml': project.read('crowdin.yml').replaceAll('/en/', '/pl/'),
      'polish.config.js': project.read('story-context.config.js').replace('{', "{ sourceLocale: 'pl',"),
    });
    const flags = ['--config', 'polish.config.js', '--crowdin-config', 'polish.yml', '--out', 'polish'];
    expect((await runJson(project, ['shoot', ...flags])).failed).toEqual([]);
    await expectEachMessageOnItsPixels(project.path('polish'));
    const stillEnglish = run.captured.filter((story) =>
      readFrame(project.path('polish', story, 'desktop')).messages.some(({ text }) => !text.startsWith('ż')),
    );
    // No catalog has these.
    expect(stillEnglish).toEqual(
      [
        ...LIBRARIES.map((library) => storyId(library, 'Missing')),
        'react-intl--default-message',
        'vue-i18n--local',
      ].sort(),
    );
  });

  test('each shape of catalog gives its own string in Crowdin, and a record counts once', async () => {
    const crowdin = await StandIn.start();
    const sources = Object.keys(catalogs()).filter((file) => /^locales.*(?:json|words\.ts)$|\.po$/.test(file));
    for (const file of sources) crowdin.importSource(`/${file}`, project.read(file));
    project.write({ 'identity.yml': crowdin.identity() });
    const { unmatched } = await runJson(project, ['upload']);
    crowdin.close();
    const tagsOf = (story) =>
      [...crowdin.screenshots.values()]
        .filter(({ name }) => name.includes(`__${story}__`))
        .flatMap(({ tags }) => tags.map(({ stringId }) => crowdin.strings.get(stringId)))
        .map(({ fileId, identifier }) => `${crowdin.files.find(({ id }) => id === fileId).path} ${identifier}`);

    expect(LIBRARIES.flatMap((library) => tagsOf(storyId(library, 'Values')))).toEqual([
      '/locales/en/app.json i18next.hello',
      '/po/en/lingui.po lingui.hello',
      '/po/en/lingui-3.po lingui-3.hello',
      '/locales/en/flat.json "react-intl.hello"',
      '/locales/en/records.json "precompiled.hello".defaultMessage',
      '/locales/en/use-intl.json hello',
      '/locales/en/words.ts hello',
    ]);
    expect(tagsOf('vue-i18n--local')).toEqual(['/locales/en/words.ts state']);
    expect(unmatched.map(({ key }) => key).filter((key) => !key.endsWith('nowhere'))).toEqual([
      'vue-i18n.verb',
      'not.loaded.save',
    ]);
    const { coverage } = await runJson(project, ['report']);
    expect(coverage.catalogs.find(({ file }) => file.endsWith('records.json'))).toMatchObject({
      total: 10,
      percent: 90,
    });
  });

  test('editing a string, or adding a missing one, captures only its stories', async () => {
    project.write(catalogs({ save: 'Store', nowhere: 'Somewhere' }));
    expect((await runJson(project, ['shoot'])).captured).toEqual(
      [
        ...LIBRARIES.flatMap((library) => [storyId(library, 'OnlyPlainData'), storyId(library, 'Missing')]),
        'vue-i18n--linked',
        'vue-i18n--linked-in-component',
        'vue-i18n--local', // Nothing says which file a component's own messages come from.
      ].sort(),
    );
  });
});

test('a library that cannot be hooked is named, with its version and those that work', async () => {
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    'src/node_modules/react-intl/package.json': { name: 'react-intl', version: '2.9.0', type: 'module' },
    'src/node_modules/react-intl/index.js': 'export const format = (id) => id;',
    'src/old.stories.jsx': `import { format } from 'react-intl';
      export default { title: 'Old' };
      export const One = { render: () => <p>{format('Open')}</p> };`,
  }).withPackages();
  const { code, stderr } = await runJson(project, ['shoot', '--viewport', 'desktop']);
  project.remove();
  expect(code).toBe(1);
  expect(stderr).toContain(
    'The build has react-intl 2.9.0 (the versions that work are 5 to 12), but the addon could not',
  );
  expect(stderr).toMatch(/No story resolved any message.* react-intl 2\.9\.0/);
});
