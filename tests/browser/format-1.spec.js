// fixtures/format-1 has an output folder and Crowdin's screenshots as `sync` left them at commit 73a7b2c.
// Only the paths of packages in stories.json were made relative. Never write the fixture again with later code.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { StandIn } from '../stand-in/server.ts';
import { runJson } from '../support/output.js';
import { Project } from '../support/project.ts';

let project, crowdin, names;
const run = (...args) => runJson(project, [...args, '--out', 'output']);
const idOf = (identifier) => [...crowdin.strings.values()].find((string) => string.identifier === identifier).id;

test.beforeEach(async () => {
  crowdin = await StandIn.start();
  project = new Project({ 'identity.yml': crowdin.identity() }).copy('tests/fixtures/format-1');
  crowdin.importSource('/app.json', project.read('locales/en/app.json'));
  for (const { tags, ...screenshot } of JSON.parse(project.read('screenshots.json'))) {
    const [, story, frame] = screenshot.name.split('__');
    crowdin.screenshots.set(screenshot.id, {
      ...screenshot,
      png: readFileSync(project.path('output', story, frame, 'screenshot.png')),
      tags: tags.map(({ identifier, position }) => ({ id: crowdin.nextId(), stringId: idOf(identifier), position })),
    });
  }
  names = crowdin.names();
});
test.afterEach(() => {
  crowdin.close();
  project.remove();
});

test('its captures are reported, and its record of uploads saves every write', async () => {
  const { coverage, findings, stderr } = await run('report');
  expect(coverage.catalogs).toMatchObject([{ namespace: 'app', percent: 75 }]);
  expect(JSON.stringify(findings)).toContain('No data');
  expect(stderr).not.toContain('damaged');

  expect(await run('upload')).toMatchObject({ code: 0, unchanged: names, unmatched: [] });
  expect(crowdin.takeWrites()).toEqual([]);
});

test("a new sync keeps its screenshots under their names, with a person's tag", async () => {
  const save = crowdin.screenshotNamed('auto__form--save__desktop__app.png');
  save.tags.push({ id: crowdin.nextId(), stringId: idOf('note') });
  project.withPackages().edit('src/form.stories.jsx', "{t('save')}", "✓ {t('save')}");

  const { shoot, upload, stderr } = await run('sync', '--viewport', 'desktop', '--offline');
  expect(shoot).toMatchObject({ skipped: ['form--skipped'], failed: [{ storyId: 'form--broken' }] });
  expect(stderr).not.toContain('damaged');
  expect(upload).toMatchObject({ created: [], updated: expect.arrayContaining([save.name]), deleted: [], failed: [] });
  expect(crowdin.names()).toEqual(names);
  const tagged = crowdin.screenshots.get(save.id).tags.map(({ stringId }) => crowdin.strings.get(stringId).identifier);
  expect(tagged.sort()).toEqual(['hint', 'note', 'save']);
});
