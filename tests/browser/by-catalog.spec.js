// Libraries that have no recorder.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { serve } from '../../pipeline/stories/serve.ts';
import { StandIn } from '../stand-in/server.ts';
import {
  expectEachEntryOnItsPixels,
  SMALL_VIEWPORT,
  UNRECORDED,
  unrecordedCatalogs,
  unrecordedProject,
} from '../support/catalog-table.js';
import { pageId } from '../support/library-app.js';
import { storyId } from '../support/library-table.js';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

test.describe('the table of hazards', () => {
  test.describe.configure({ mode: 'serial' });
  let project;
  test.beforeAll(() => (project = unrecordedProject()));
  test.afterAll(() => project.remove());

  test('however the catalog gets there, each entry is on its own pixels', async () => {
    const { failed, warnings } = await runJson(project, ['shoot']);
    expect([failed, warnings]).toEqual([[], undefined]);
    await expectEachEntryOnItsPixels(project.path('translations-context'), UNRECORDED);
    const [hello] = readFrame(project.path('translations-context/polyglot--values/desktop')).messages;
    expect(hello).toMatchObject({ key: 'polyglot.hello', text: 'Hello, Ann!', values: { name: 'Ann' } });
  });

  test('each gives its own string in Crowdin, and a plural all its forms', async () => {
    const crowdin = await StandIn.start();
    for (const file of Object.keys(unrecordedCatalogs()).filter((one) => one.includes('/en/')))
      crowdin.importSource(`/${file}`, project.read(file));
    project.write({ 'identity.yml': crowdin.identity() });
    const { unmatched } = await runJson(project, ['upload']);
    crowdin.close();
    const tagged = [...crowdin.screenshots.values()]
      .filter(({ name }) => name.includes('--plurals__'))
      .flatMap(({ tags }) => tags.map(({ stringId }) => crowdin.strings.get(stringId)))
      .map(
        ({ fileId, identifier }) =>
          `${crowdin.files
            .find(({ id }) => id === fileId)
            .path.split('/')
            .at(-1)} ${identifier}`,
      );
    expect([unmatched, [...new Set(tagged)].sort()]).toEqual([
      [],
      [
        'fetched.json "fetched.files"',
        'functions.json functions.files',
        'i18n-js.json en.i18n-js.files.one',
        'i18n-js.json en.i18n-js.files.other',
        'lazy.json files',
        'literal.ts "literal.files"',
        'polyglot.json polyglot.files',
      ],
    ]);
  });

  test('editing a string, or adding a missing one, captures only its stories', async () => {
    project
      .write(unrecordedCatalogs({ replied: 'Replied', nowhere: 'Somewhere' }))
      .write({ 'compiled/functions.js': unrecordedCatalogs()['compiled/functions.js'] });
    expect((await runJson(project, ['shoot'])).captured).toEqual(
      UNRECORDED.flatMap((library) => [storyId(library, 'Elements'), storyId(library, 'Missing')]).sort(),
    );
    project.write(unrecordedCatalogs());
  });

  test('a minified app at its address gives the same boxes', async () => {
    const hazards = ['EqualTexts', 'Plurals'];
    const routes = UNRECORDED.flatMap((library) => hazards.map((hazard) => `#/${library}/${hazard}`));
    project.write({
      'app.config.js': `export default ${JSON.stringify({ viewports: SMALL_VIEWPORT, app: { routes } })};`,
    });
    await project.must(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { NODE_ENV: 'production' });
    const server = await serve(project.path('dist'));
    const flags = ['--url', server.url, '--config', 'app.config.js', '--out', 'app'];
    const { failed } = await runJson(project, ['shoot', ...flags]).finally(server.close);
    expect(failed).toEqual([]);
    await expectEachEntryOnItsPixels(project.path('app'), UNRECORDED, pageId, hazards);
  });
});

test.describe("an app's own function beside i18next", () => {
  test.describe.configure({ mode: 'serial' });
  const own = {
    verb: 'Open',
    more: 'More',
    remove: 'Remove {n, plural, one {a file} other {# files}}',
    title: 'Home | Shop',
    when: 'Today',
  };
  let project;
  test.beforeAll(() => {
    project = new Project({
      '.storybook/main.js': storybookMain(),
      'story-context.config.js': `export default ${JSON.stringify({ viewports: SMALL_VIEWPORT, explore: true })};`,
      'locales/en/app.json': { state: 'Open' },
      'locales/en/own.json': own,
      'locales/de/app.json': { state: 'Offen' },
      'locales/de/own.json': {
        ...own,
        remove: '{n, plural, one {Eine Datei} other {# Dateien}} unwiderruflich entfernen',
      },
      'src/mixed.stories.jsx': `
        import i18next from 'i18next';
        import { useState } from 'react';
        import { expect } from 'storybook/test';
        import { IntlMessageFormat } from 'intl-messageformat';
        import app from '../locales/en/app.json';
        import own from '../locales/en/own.json';
        i18next.init({ lng: 'en', defaultNS: 'app', resources: { en: { app } } });
        const t = (key, values) => new IntlMessageFormat(own[key], 'en').format(values);
        const data = { verb: 'Open', when: 'Today', id: 'a', name: 'b', kind: 'c' };
        function Menu() {
          const [isOpen, setOpen] = useState(false);
          return <>
            <button aria-haspopup="menu" onClick={() => setOpen(true)}>{t('more')}</button>
            {isOpen && <p role="menu" style={{ width: 120, overflow: 'hidden', whiteSpace: 'nowrap' }}>{t('remove', { n: 3 })}</p>}
          </>;
        }
        export default { title: 'Mixed' };
        export const Both = { render: () => <><p>{i18next.t('state')}</p><p>{t('verb')}</p><p>{JSON.parse(JSON.stringify(data)).verb}</p></> };
        export const Cut = { render: () => <><p>{t('title')}</p><p>{t('when').slice(0, 4)}</p></> };
        export const Played = {
          render: () => <button>{t('verb')}</button>,
          play: ({ canvas }) => expect(canvas.getByRole('button', { name: 'Open' })).toBe(canvas.getByText(t('verb'))),
        };
        export const Closed = { render: () => <Menu /> };`,
    }).withPackages();
  });
  test.afterAll(() => project.remove());

  test('each has its own boxes, also after play and behind a menu', async () => {
    const { failed, warnings } = await runJson(project, ['shoot']);
    expect([failed, warnings]).toEqual([[], undefined]);
    const messagesOf = (story) => readFrame(project.path('translations-context', story)).messages;
    const boxed = (story) =>
      messagesOf(story).map(({ library, key, text, boxes }) => `${library} ${key} ${text} ${boxes.length}`);
    expect(boxed('mixed--both/desktop')).toEqual(['i18next state Open 1', 'catalog verb Open 1']);
    const [state, verb] = messagesOf('mixed--both/desktop').map(({ boxes: [{ y }] }) => y);
    expect(verb - state).toBe(34);
    expect(boxed('mixed--cut/desktop')).toEqual(['catalog title Home | Shop 1']);
    expect(boxed('mixed--played/desktop')).toEqual(['catalog verb Open 1']);
    expect(boxed('mixed--closed/desktop--click-more')).toContain('catalog remove Remove 3 files 1');
  });

  test('describe quotes its values, and fit tries its translations', async () => {
    await runJson(project, ['export', 'export']);
    expect(project.read('export/strings.csv')).toMatch(/remove.*3/);
    const { problems } = await runJson(project, ['fit', '--locale', 'de', '--story', 'mixed--closed']);
    expect(problems).toMatchObject([
      { key: 'remove', locale: 'de', translation: { text: '3 Dateien unwiderruflich entfernen' } },
    ]);
  });
});

test('a page keeps its picture when the server fails for the catalog page alone', async () => {
  const catalog = { save: 'Save' };
  const html = `<!doctype html><body><script>document.body.append(JSON.parse('${JSON.stringify(catalog)}').save)</script>`;
  let visitsLeft = Infinity;
  const server = createServer(({ url }, response) => {
    const status = url !== '/' ? 404 : visitsLeft-- > 0 ? 200 : 503;
    response.writeHead(status, { 'content-type': 'text/html' }).end(html);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const project = new Project({ 'locales/en.json': catalog });
  const shoot = () =>
    runJson(project, ['shoot', '--url', `http://127.0.0.1:${server.address().port}`, '--viewport', 'desktop']);
  const keys = () => readFrame(project.path('translations-context/page.index/desktop')).keys;
  await shoot();
  expect(keys()).toEqual({ translation: ['save'] });

  visitsLeft = 1;
  const { incomplete } = await shoot();
  server.close().closeAllConnections();
  expect([keys(), incomplete.length]).toEqual([{ translation: ['save'] }, 1]);
  project.remove();
});
