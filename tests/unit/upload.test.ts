import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { TOKEN } from '../stand-in/server.ts';
import { filesIn, runJson } from '../support/output.js';
import { createSite, message, picture } from '../support/site.js';

const ONE = 'auto__s--one__desktop__app.png';
const TWO = 'auto__s--two__desktop__app.png';

describe('writes only what helps', () => {
  test.each([{}, { maxWidth: 300, embeddedTags: 1, zeroPositions: true, singleUseStorage: true }])(
    'with the quirks %j',
    async (quirks) => {
      const { crowdin, capture, upload, idOf } = await createSite({ quirks });
      await capture('s--one', [message('a'), message('b', 1), message('c', 'hidden')]);
      expect(await upload()).toMatchObject({ created: [ONE], unmatched: [] });
      expect(crowdin.takeWrites()).toEqual(['POST /storages', 'POST /screenshots', 'PUT /screenshots/tags']);
      const { id, tags } = crowdin.screenshotNamed(ONE);
      expect(tags.find(({ stringId }) => stringId === idOf('a')).position).toEqual(
        quirks.maxWidth ? { x: 7, y: 7, width: 77, height: 12 } : { x: 10, y: 10, width: 101, height: 15 },
      );

      expect(await upload()).toMatchObject({ unchanged: [ONE] });
      expect(crowdin.takeWrites()).toEqual([]);

      await capture('s--one', [message('a', 2)]);
      expect(await upload()).toMatchObject({ updated: [ONE] });
      expect(crowdin.takeWrites()).toEqual(['PUT /screenshots/tags']);

      await capture('s--one', [message('a', 2)], { shade: 9 });
      await upload();
      expect(crowdin.takeWrites()).toEqual(['POST /storages', 'PUT /screenshots', 'PUT /screenshots/tags']);
      expect(crowdin.screenshotNamed(ONE)).toMatchObject({ id, png: await picture(9), tags: [{}] });
    },
  );

  test('a screenshot deleted in Crowdin comes back', async () => {
    const { crowdin, capture, upload } = await createSite();
    await capture('s--one', [message('a')]);
    await upload();
    crowdin.screenshots.clear();
    expect(await upload()).toMatchObject({ created: [ONE] });
    expect(crowdin.names()).toEqual([ONE]);
  });

  test("a person's tag stays, and loses its position with the picture, even if the tags fail to arrive at first", async () => {
    const { crowdin, capture, upload, tags, idOf } = await createSite();
    await capture('s--one', [message('a')]);
    await upload();
    crowdin.addTag(ONE, idOf('d'), { x: 1, y: 77, width: 5, height: 5 });
    expect(await upload()).toMatchObject({ unchanged: [ONE] });
    await capture('s--one', [message('b')]);
    await upload();
    expect(tags(ONE)).toEqual(['b@10', 'd@77']);

    await capture('s--one', [message('b')], { shade: 9 });
    crowdin.faultFor = ({ path }) => (path.endsWith('/tags') ? { answer: 400 } : undefined);
    expect((await upload()).failed).toHaveLength(1);
    crowdin.faultFor = () => undefined;
    await upload();
    expect(tags(ONE)).toEqual(['b@10', 'd']);
    expect(await upload()).toMatchObject({ unchanged: [ONE] });
  });

  test("another machine's picture and boxes are not taken for a person's", async () => {
    const { crowdin, capture, upload, check, tags } = await createSite();
    await capture('s--one', [message('a')]);
    await upload();
    const other = await createSite({ crowdin });
    await other.capture('s--one', [message('a', 4), message('b', 5)], { shade: 9 });
    expect(await other.upload()).toMatchObject({ updated: [ONE] });
    check();
    await upload();
    expect(tags(ONE)).toEqual(['a@10']);
    expect(crowdin.screenshotNamed(ONE).png).toEqual(await picture(0));
  });

  test('the same picture at two viewports is uploaded once, and a hidden string is tagged once', async () => {
    const { crowdin, capture, upload, tags } = await createSite();
    const hidden = [message('b', 'hidden'), message('c', 'hidden')];
    for (const viewport of ['mobile', 'desktop']) await capture('s--one', [message('a'), ...hidden], { viewport });
    await capture('s--two', [message('b'), message('c', 'hidden')]);
    await upload();
    expect(crowdin.names()).toEqual([ONE, TWO]);
    expect([tags(ONE), tags(TWO)]).toEqual([['a@10'], ['b@10', 'c']]);
  });

  test('a cap keeps the fullest screenshots and leaves no string without one', async () => {
    const { crowdin, capture, upload, tags } = await createSite({ settings: { maxScreenshotsPerString: 1 } });
    await capture('s--alone', [message('a')]);
    await capture('s--one', [message('a'), message('b', 1), message('c', 2)]);
    await capture('s--two', [message('a'), message('d', 1)]);
    await upload();
    expect(crowdin.names()).toEqual([ONE, TWO]);
    expect([tags(ONE), tags(TWO)]).toEqual([['a@10', 'b@30', 'c@50'], ['d@30']]);
  });

  test('an unmatched key is tried again with no new capture', async () => {
    const { crowdin, project, capture, upload, tags } = await createSite();
    project.write({ 'locales/en/app.json': { a: 'A', late: 'Late' } });
    await capture('s--one', [message('a'), message('late', 1), message('typo', 2)]);
    expect((await upload()).unmatched).toEqual([
      { namespace: 'app', key: 'late', reason: 'Crowdin has no such string yet' },
      { namespace: 'app', key: 'typo', reason: 'the source catalog has no such key' },
    ]);
    crowdin.importSource('/app.json', project.read('locales/en/app.json'));
    await upload();
    expect(tags(ONE)).toEqual(['a@10', 'late@30']);
  });

  test('a dry run prints the plan and writes nothing', async () => {
    const { crowdin, project, folder, capture, plant } = await createSite();
    await capture('s--one', [message('a')]);
    await plant(TWO);
    const before = filesIn(folder.root);
    const { stdout, code } = await project.cli(['upload', '--dry-run']);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`create ${ONE}\ndelete ${TWO}`)]);
    expect(crowdin.takeWrites()).toEqual([]);
    expect(filesIn(folder.root)).toEqual(before);
  });

  test('names follow the branch, the prefix, the frame and the joining of namespaces', async () => {
    const { crowdin, capture, upload } = await createSite({
      branch: 'feat.x',
      settings: { branch: 'feat/x', prefix: 'web__', joinNamespaces: true },
    });
    await capture('s--one', [], { frames: { '': [message('a')], 'step 2': [message('b')] } });
    await upload();
    expect(crowdin.names()).toEqual([
      'web__@feat.x__s--one__desktop--step~202.png',
      'web__@feat.x__s--one__desktop.png',
    ]);
  });
});

describe('loses nothing', () => {
  test('only what is ours and known to be gone is deleted, after the uploads', async () => {
    const { crowdin, list, capture, upload, plant } = await createSite();
    const kept = [
      'login.png',
      'auto_s--gone__desktop__app.png',
      'auto__@dev__s--gone__desktop__app.png',
      'auto__web__s--gone__desktop.png',
      'auto__web__s--gone__desktop__app.png',
      'auto__s--unselected__desktop__app.png',
      'auto__s--failed__desktop__old.png',
      'auto__s--one__mobile__app.png',
    ];
    const unrecorded = ['auto__e2e.checkout__desktop__app.png', 'auto__s--stranger__desktop__app.png'];
    const doomed = [
      'auto__s--gone__desktop__app.png',
      'auto__s--one__desktop--old__app.png',
      'auto__s--one__desktop__old.png',
      'auto__s--one__tablet__app.png',
    ];
    for (const name of [...kept, ...doomed]) await plant(name);
    for (const name of unrecorded) await plant(name, { isRecorded: false });
    list.stories.push({ id: 's--unselected', title: '', name: '' });
    list.failures.push({ storyId: 's--failed', viewport: 'desktop', reason: '' });
    await capture('s--failed', [message('b')]);
    await capture('s--one', [message('a')]);

    expect((await upload()).deleted).toEqual(doomed);
    expect(crowdin.names()).toEqual(expect.arrayContaining([...kept, ...unrecorded]));
    expect(crowdin.takeWrites().slice(-4)).toEqual(Array(4).fill('DELETE /screenshots'));
  });

  test('a damaged capture, a failed upload and a shard each delete nothing', async () => {
    const { crowdin, project, list, capture, upload, plant } = await createSite();
    await capture('s--one', [message('a')]);
    await upload();
    project.write({ 'translations-context/s--one/desktop/capture.json': '{' });
    expect((await upload()).deleted).toEqual([]);

    await plant(TWO);
    await capture('s--one', [message('a')], { shade: 3 });
    crowdin.faultFor = ({ path }) => (path === '/storages' ? { answer: 400 } : undefined);
    expect(await upload()).toMatchObject({ deleted: [], withheld: [TWO], failed: [{ name: ONE }] });

    crowdin.faultFor = () => undefined;
    list.shard = { index: 1, count: 2, stories: ['s--one'] };
    await capture('s--one', [message('a')]);
    await upload();
    expect(crowdin.names()).toEqual([ONE, TWO]);
  });

  test.each([
    [25, 0, 0],
    [26, 0, 1],
    [26, 104, 0],
  ])('%i deletions beside %i others exit with %i', async (gone, others, code) => {
    const { crowdin, project, list, capture, plant } = await createSite();
    for (let index = 0; index < gone + others; index++) {
      await plant(`auto__s--${index}__desktop__app.png`);
      if (index >= gone) list.stories.push({ id: `s--${index}`, title: '', name: '' });
    }
    await capture('s--one', [message('a')]);
    const run = await runJson(project, ['upload']);
    expect([run.code, run.created, run.deleted.length]).toEqual([code, [ONE], code ? 0 : gone]);
    await project.cli(['upload', '--allow-mass-delete']);
    expect(crowdin.names()).toHaveLength(others + 1);
  });

  test.each([429, 503, 'cut', 'hang', 'html'])('outlasts eight times %s on each kind of request', async (answer) => {
    const { crowdin, capture, upload, tags } = await createSite();
    await capture('s--one', [message('a')]);
    // A web page for the very first request is taken for a proxy's.
    const seen = new Map(answer === 'html' ? [['GET/projects/7', 6]] : []);
    crowdin.faultFor = ({ method, path }) => {
      seen.set(method + path, (seen.get(method + path) ?? 0) + 1);
      return seen.get(method + path) <= (answer === 'hang' ? 1 : 8) ? { answer } : undefined;
    };
    expect(await upload({ timeout: answer === 'hang' ? 500 : undefined })).toMatchObject({
      created: [ONE],
      failed: [],
    });
    expect([crowdin.names(), tags(ONE)]).toEqual([[ONE], ['a@10']]);
  });

  test('stays under the limit of simultaneous requests', async () => {
    const { crowdin, capture, upload } = await createSite();
    for (let index = 0; index < 40; index++) await capture(`s--${index}`, [message('a')]);
    crowdin.latency = 20;
    expect((await upload()).created).toHaveLength(40);
    expect(crowdin.mostAtOnce).toBeLessThanOrEqual(10);
  });

  test.each([
    [401, /refused the token.*\nFix: Create a new/],
    [403, /Fix: Give the token the scope project\.settings/],
    [404, /no project 7/],
  ])('%i stops the run with exit 2, and the token is not shown', async (answer, expected) => {
    const { crowdin, project, capture } = await createSite();
    await capture('s--one', [message('a')]);
    crowdin.faultFor = () => ({ answer });
    const { code, stdout, stderr } = await project.cli(['upload', '--json']);
    expect([code, stderr, crowdin.log.length]).toEqual([2, expect.stringMatching(expected), 1]);
    expect(stdout + stderr).not.toContain(TOKEN);
  });

  test('a redirect is not followed', async () => {
    const { crowdin, capture, upload } = await createSite();
    await capture('s--one', [message('a')]);
    let reached = false;
    const other = createServer((_request, response) => ((reached = true), response.end()));
    await new Promise((listening) => other.listen(0, '127.0.0.1', listening));
    crowdin.faultFor = () => ({ answer: 307, headers: { location: `http://127.0.0.1:${other.address().port}/` } });
    await expect(upload()).rejects.toThrow(/redirect/);
    other.close();
    expect(reached).toBe(false);
  });

  test('hostile ids and keys stay inside the folder and off the terminal', async () => {
    const { crowdin, project, folder, capture } = await createSite();
    await capture('../../s--x__y', [message('a'), message('\u001b[2J\n::error::', 1)]);
    const { stdout, stderr } = await project.cli(['upload']);
    expect(stdout + stderr).not.toContain('\u001b');
    expect(stdout).not.toMatch(/^::/m);
    expect(crowdin.names()).toEqual(['auto__~2e.~2f~2e.~2fs--x~5f~5fy__desktop__app.png']);
    expect([...filesIn(project.path('..')).keys()].filter((file) => file.endsWith('.png'))).toEqual([
      expect.stringContaining('translations-context/'),
    ]);
    expect([...filesIn(folder.root).values()].join()).not.toContain(TOKEN);
  });
});

test("pruning stories leaves an end-to-end test's capture, on disk and in Crowdin", async () => {
  const { crowdin, capture, upload, removeStory } = await createSite();
  await capture('s--one', [message('a')]);
  await capture('e2e.checkout', [message('b')], { viewport: '1024x768' });
  await upload();
  removeStory('s--one');
  expect(await upload()).toMatchObject({ deleted: [ONE], unchanged: ['auto__e2e.checkout__1024x768__app.png'] });
  expect(crowdin.names()).toHaveLength(1);
});
