import { globSync, readFileSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toJson } from '../../pipeline/output/folder.ts';
import { captureSchema } from '../../pipeline/output/format.ts';
import { runJson } from '../support/output.js';
import { createSite, message } from '../support/site.js';

const files = {
  'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
  'locales/en/app.json': { open: 'Open', save: 'Save' },
};
const galleryOf = (project) =>
  JSON.parse(/id="data">(.*?)<\/script>/s.exec(project.read('translations-context/index.html'))[1]);

test('the schema writes each capture of format 1 byte for byte', () => {
  const golden = globSync('tests/fixtures/format-1/output/*/*/capture.json').map((file) => readFileSync(file, 'utf8'));
  expect(golden).toHaveLength(3);
  expect(golden.map((text) => toJson(captureSchema.parse(JSON.parse(text))))).toEqual(golden);
});

test('the strings of a truncated picture do not count as pictured', async () => {
  const site = await createSite({ files });
  await site.capture('s--one', [message('open', 0)]);
  await site.capture('s--two', [message('save', 0)]);
  truncateSync(site.project.path('translations-context/s--two/desktop/screenshot.png'), 100);
  const { coverage, stderr } = await runJson(site.project, ['report']);
  expect(coverage.catalogs[0].boxed).toMatchObject([{ key: 'open' }]);
  expect(stderr).toContain('screenshot.png is damaged');
});

test.each(['s--one/desktop/capture.json', '_records/captures/s--one/desktop.json'])(
  "with a truncated %s, the story's screenshots stay, and no other viewport's takes their place",
  async (file) => {
    const site = await createSite({ files });
    for (const viewport of ['desktop', 'mobile']) await site.capture('s--one', [message('open', 0)], { viewport });
    expect((await site.upload()).created).toEqual(['auto__s--one__desktop__app.png']);
    truncateSync(site.project.path('translations-context', file), 20);
    expect(await site.upload()).toMatchObject({ created: [], updated: [], deleted: [] });
    expect(site.warnings).toEqual([expect.stringContaining('screenshots stay as they are')]);
  },
);

test('the gallery knows what the last upload sent, matched and could not match', async () => {
  const site = await createSite({ files });
  await site.capture('s--one', [message('open', 0), message('typo', 1)]);
  await site.capture('s--two', [message('save', 0)]);
  await runJson(site.project, ['upload', '--dry-run']);
  await runJson(site.project, ['report']);
  expect(galleryOf(site.project).lastUpload).toBeUndefined();

  await runJson(site.project, ['upload']);
  expect(galleryOf(site.project).strings).toMatchObject([
    { key: 'open', url: expect.stringMatching(new RegExp(`^https://.*#${site.idOf('open')}$`)) },
    { key: 'save' },
    { key: 'typo', unmatched: 'the source catalog has no such key' },
  ]);
  await site.capture('s--two', [message('save', 0)], { shade: 90 });
  await site.capture('s--new', [message('save', 1)]);
  await runJson(site.project, ['report']);
  expect(galleryOf(site.project).stories.map(({ id, pictures }) => `${id} ${pictures[0].upload}`)).toEqual([
    's--new absent',
    's--one current',
    's--two outdated',
  ]);
});

test('a large catalog is counted whole, and listed only in part', async () => {
  const strings = Object.fromEntries(Array.from({ length: 12_000 }, (_, index) => [`key${index}`, 'Text']));
  const site = await createSite({ files });
  site.project.write({ 'locales/en/app.json': strings });
  await site.capture('s--one', [message('key11999', 0)]);
  await site.project.cli(['report']);
  const gallery = galleryOf(site.project);
  expect(gallery.catalogs).toMatchObject([{ boxed: 1, neverResolved: 11_999 }]);
  expect([gallery.strings.length, gallery.strings.at(-1).key]).toEqual([10_001, 'key11999']);
});

test('the plain report says why a box is in doubt', async () => {
  const site = await createSite({ files });
  await site.capture('s--one', [message('open', 'hidden', { status: 'doubt', doubt: 'it may be data' })]);
  expect((await site.project.cli(['report'])).stdout).toContain('"app:open" in s--one: it may be data');
});
