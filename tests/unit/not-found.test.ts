// Not finding something is never a reason to remove a tag, and a guess is never a reason to add one.
import { describe, expect, test } from 'vitest';
import { runJson } from '../support/output.js';
import { createSite, message, picture } from '../support/site.js';

const ONE = 'auto__s--one__desktop__app.png';
const CATALOG = 'locales/en/app.json';
const FILES = {
  'crowdin.yml': 'files:\n  - source: /locales/en/*\n',
  [CATALOG]: { a: 'A', b: 'B', c: 'C', d: 'D' },
  'locales/en/other.json': { x: 'X' },
};
const IMPORTS = { '/app.json': CATALOG, '/other.json': 'locales/en/other.json' };

const MISHAPS = {
  'the file is renamed in Crowdin': ({ crowdin }) => void (crowdin.files[0].path = '/renamed.json'),
  'crowdin.yml drops the file': ({ project }) => project.edit('crowdin.yml', '*', 'other.json'),
  'the catalog is emptied': ({ project }) => project.write({ [CATALOG]: '' }),
  'the catalog loses its keys': ({ project }) => project.write({ [CATALOG]: { d: 'D' } }),
  'the setting names another namespace': ({ project }) =>
    project.write({
      'story-context.config.js': `export default { catalogs: [{ file: '${CATALOG}', namespace: 'z' }] }`,
    }),
};

describe.each(Object.keys(MISHAPS))('when %s', (name) => {
  const messages = [message('a'), message('b', 1), message('c', 'hidden')];

  test.each([true, false])('tags stay, and so does their picture; with a record: %s', async (hasRecord) => {
    const site = await createSite({ files: FILES, imports: IMPORTS });
    await site.capture('s--one', messages);
    await site.upload();
    MISHAPS[name](site);
    site.crowdin.takeWrites();
    for (const shade of [0, 1]) {
      if (!hasRecord) site.loseRecord();
      await site.capture('s--one', messages, { shade });
      expect((await site.upload()).unmatched).toHaveLength(3);
    }
    expect(site.crowdin.takeWrites()).toEqual([]);
    expect(site.tags(ONE)).toEqual(['a@10', 'b@30', 'c']);
  });

  test('beside strings that are found, a tag goes on to the new picture without its box', async () => {
    const site = await createSite({ files: FILES, imports: IMPORTS, settings: { joinNamespaces: true } });
    const joined = 'auto__s--one__desktop.png';
    await site.capture('s--one', [message('a'), message('other:x', 1)]);
    await site.upload();
    MISHAPS[name](site);
    await site.capture('s--one', [message('a', 2), message('other:x', 3)], { shade: 1 });
    await site.upload();
    expect([site.tags(joined), site.crowdin.screenshotNamed(joined).png]).toEqual([['a', 'x@70'], await picture(1)]);
    expect(await site.upload()).toMatchObject({ unchanged: [joined] });
  });
});

test('the tag of a key that has left the story goes, though a new key waits for its string', async () => {
  const { project, capture, upload, tags } = await createSite();
  await capture('s--one', [message('a'), message('b', 1)]);
  await upload();
  project.write({ [CATALOG]: { a: 'A', fresh: 'B' } });
  await capture('s--one', [message('a'), message('fresh', 1)]);
  await upload();
  expect(tags(ONE)).toEqual(['a@10']);
});

test('a screenshot stays until the one that takes its place has tags', async () => {
  const { crowdin, capture, upload } = await createSite();
  await capture('s--one', [message('a')]);
  await upload();
  await capture('s--one', [message('unknown:a')]);
  await upload();
  expect(crowdin.names()).toEqual([ONE]);
});

test('mass untagging is held back until it is allowed', async () => {
  const keys = Array.from({ length: 41 }, (_, index) => `k${index}`);
  const files = { ...FILES, [CATALOG]: Object.fromEntries(keys.map((key) => [key, key])) };
  const { project, capture, upload, tags } = await createSite({ files });
  await capture(
    's--one',
    keys.map((key) => message(key)),
  );
  await upload();
  await capture('s--one', [message('k0')]);
  const held = await runJson(project, ['upload']);
  expect(held).toMatchObject({
    code: 1,
    withheld: [ONE],
    stderr: expect.stringMatching(/40 tags of our 41.*--allow-mass/),
  });
  expect(tags(ONE)).toHaveLength(41);
  expect([(await project.cli(['upload', '--allow-mass-delete'])).code, tags(ONE)]).toEqual([0, ['k0@10']]);
});

describe("another app's file", () => {
  const OWN = { save: 'Save', open: 'Open' };
  const NAME = 'auto__s--one__desktop__translation.png';

  /** Returns the path of the file whose string gets the tag, or why none does. */
  async function tagsFileOf(yaml, remoteFiles, files = {}) {
    const site = await createSite({
      files: { 'crowdin.yml': yaml, 'apps/web/locales/en.json': OWN, ...files },
      imports: {},
    });
    const { crowdin } = site;
    for (const [path, content] of Object.entries(remoteFiles)) crowdin.importSource(path, JSON.stringify(content));
    await site.capture('s--one', [message('translation:open')]);
    const { unmatched } = await site.upload();
    const fileId = crowdin.strings.get(crowdin.screenshotNamed(NAME)?.tags[0].stringId)?.fileId;
    return crowdin.files.find(({ id }) => id === fileId)?.path ?? unmatched[0].reason;
  }
  const FLAT = 'files: [{ source: /apps/web/locales/en.json }]';
  const WHOLE = `preserve_hierarchy: true\n${FLAT}`;
  const FULL = '/apps/web/locales/en.json';

  test.each([
    [FLAT, { '/en.json': { ...OWN, save: 'Keep' }, [FULL]: OWN }, FULL],
    [FLAT, { '/en.json': OWN, [FULL]: { ...OWN, save: 'Keep' } }, '/en.json'],
    [FLAT, { '/en.json': OWN, [FULL]: OWN }, expect.stringMatching(/\/en.json and \/apps.* could each be/)],
    [WHOLE, { '/en.json': OWN, [FULL]: OWN }, FULL],
    [WHOLE, { '/web/locales/en.json': OWN }, '/web/locales/en.json'],
    [WHOLE, { [`/repository${FULL}`]: OWN }, `/repository${FULL}`],
    ...['/ios/en.json', '/ios/locales/en.json', '/en.json'].map((path) => [
      WHOLE,
      { [path]: OWN },
      `Crowdin has no file ${FULL} yet`,
    ]),
    [FLAT, { '/ios/en.json': OWN }, 'Crowdin has no file /en.json yet'],
  ])('%j with %j', async (yaml, remoteFiles, expected) => {
    expect(await tagsFileOf(yaml, remoteFiles)).toEqual(expected);
  });
});

describe('odd replies', () => {
  async function withStory() {
    const site = await createSite();
    await site.capture('s--one', [message('a')]);
    return site;
  }

  test('a reply may take longer than the limit, as long as it keeps coming', async () => {
    const { crowdin, upload } = await withStory();
    crowdin.faultFor = ({ path }) => (path.endsWith('/strings') ? { answer: 'trickle' } : undefined);
    expect(await upload({ timeout: 1500 })).toMatchObject({ created: [ONE] });
    expect(crowdin.log.filter(({ path }) => path.endsWith('/strings'))).toHaveLength(1);
  });

  test('a web page is soon taken for a proxy', async () => {
    const { crowdin, upload } = await withStory();
    crowdin.faultFor = () => ({ answer: 'html' });
    await expect(upload()).rejects.toThrow(/web page instead of JSON, as a proxy/);
    expect(crowdin.log).toHaveLength(3);
  });

  test('a refused field is named', async () => {
    const { crowdin, upload } = await withStory();
    crowdin.faultFor = ({ body }) => void (body?.name && (body.name = 'no extension'));
    expect((await upload()).failed).toEqual([{ name: ONE, reason: '400 name: Invalid name' }]);
  });
});
