import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { TOKEN } from '../stand-in/server.ts';
import { filesIn } from '../support/output.js';
import { createSite, message, picture } from '../support/site.js';

const ONE = 'auto__s--one__desktop__app.png';
const THEIR_BOX = { x: 1, y: 77, width: 5, height: 5 };

/** One story is uploaded, and a person has tagged `d` on it. */
async function tagged(options, messages = [message('a'), message('b', 1), message('c', 'hidden')]) {
  const site = await createSite(options);
  await site.capture('s--one', messages);
  await site.upload();
  site.crowdin.addTag(ONE, site.idOf('d'), THEIR_BOX);
  site.crowdin.takeWrites();
  return site;
}

describe('with no record of the uploads', () => {
  test.each([{}, { download: 'other bytes' }, { download: 'redirect' }, { shortLivedLinks: true }, { maxWidth: 300 }])(
    'nothing is written where Crowdin returns our pixels: %j',
    async (quirks) => {
      const { crowdin, upload, loseRecord } = await tagged({ quirks });
      loseRecord();
      expect(await upload()).toMatchObject({ unchanged: [ONE] });
      expect(crowdin.takeWrites()).toEqual([]);
      expect(crowdin.downloads.length).toBeGreaterThan(0);
      expect(crowdin.downloads.splice(0).join()).not.toMatch(new RegExp(`${TOKEN}|authorization`, 'i'));

      await upload();
      expect([crowdin.takeWrites(), crowdin.downloads]).toEqual([[], []]);
    },
  );

  test.each(['smaller', 'refusal'])(
    "a picture that cannot be compared is sent again, with the person's tag: %s",
    async (download) => {
      const site = await tagged({ quirks: { download } });
      site.loseRecord();
      expect(await site.upload()).toMatchObject({ updated: [ONE], failed: [] });
      expect(site.tags(ONE)).toEqual(['a@10', 'b@30', 'c', 'd@77']);
      expect(site.warnings).toEqual(
        download === 'refusal' ? [expect.stringMatching(/not be downloaded.*answered 403/)] : [],
      );
    },
  );

  test.each([undefined, 'other bytes', 'jpeg', 'smaller'])(
    'a change of one pixel is not missed: %s',
    async (download) => {
      const { crowdin, capture, upload, loseRecord } = await tagged({ quirks: { download } }, [message('a')]);
      const dot = { create: { width: 1, height: 1, channels: 3, background: '#222' } };
      const png = await sharp(await picture())
        .composite([{ input: dot, left: 50, top: 15 }])
        .png()
        .toBuffer();
      await capture('s--one', [message('a')], { png });
      loseRecord();
      await upload();
      expect(crowdin.screenshotNamed(ONE).png).toEqual(png);
    },
  );

  test("our stale tags go and a person's stays, through one new picture after another", async () => {
    const { capture, upload, loseRecord, tags } = await tagged({ quirks: { dropsPreviousTags: true } });
    for (const [shade, keys] of ['ab', 'bc', 'c'].entries()) {
      await capture(
        's--one',
        [...keys].map((key) => message(key, 3)),
        { shade: shade + 1 },
      );
      loseRecord();
      await upload();
      expect(tags(ONE)).toEqual([...[...keys].map((key) => `${key}@70`), 'd']);
    }
  });

  test("a person's tag keeps its box and its time while ours change around it", async () => {
    const { crowdin, capture, upload, loseRecord, tags } = await tagged();
    const theirs = structuredClone(crowdin.screenshotNamed(ONE).tags.at(-1));
    await capture('s--one', [message('c'), message('b', 1)]);
    loseRecord();
    await upload();
    expect(tags(ONE)).toEqual(['b@30', 'c@10', 'd@77']);
    expect(crowdin.screenshotNamed(ONE).tags).toContainEqual(theirs);
    loseRecord();
    expect(await upload()).toMatchObject({ unchanged: [ONE] });
  });

  test('a box that a person drew for one of our strings stays', async () => {
    const { upload, loseRecord, tags } = await tagged({}, [message('a'), message('d', 'hidden')]);
    loseRecord();
    expect(await upload()).toMatchObject({ unchanged: [ONE] });
    expect(tags(ONE)).toEqual(['a@10', 'd', 'd@77']);
  });

  test("a person's tag outlives a run that fails at any write, even if the record is lost then", async () => {
    for (let failing = 0; failing < 4; failing++) {
      const { crowdin, capture, upload, loseRecord, tags } = await tagged();
      await capture('s--one', [message('a', 2)], { shade: 5 });
      let writes = 0;
      crowdin.faultFor = ({ method }) => (method !== 'GET' && writes++ === failing ? { answer: 400 } : undefined);
      expect((await upload()).failed).toHaveLength(1);
      loseRecord();
      await upload();
      expect(tags(ONE)).toEqual(['a@50', 'd']);
    }
  });

  test('a dry run compares too, and writes no record', async () => {
    const { folder, upload, loseRecord } = await tagged();
    loseRecord();
    const before = filesIn(folder.root);
    expect(await upload({ dryRun: true })).toMatchObject({ unchanged: [ONE] });
    expect(filesIn(folder.root)).toEqual(before);
  });

  test('a link that is neither https nor on loopback is not followed', async () => {
    const site = await tagged();
    site.crowdin.downloadUrl = `file://${site.project.root}`;
    site.loseRecord();
    expect(await site.upload()).toMatchObject({ updated: [ONE] });
    expect(site.warnings).toEqual([expect.stringContaining('not an https address')]);
  });
});

test("a string that was deleted meanwhile does not cost other people's tags", async () => {
  const { crowdin, capture, upload, tags, idOf } = await tagged({ quirks: { dropsPreviousTags: true } }, [
    message('a'),
  ]);
  crowdin.addTag(ONE, idOf('c'));
  await capture('s--one', [message('a')], { shade: 5 });
  crowdin.faultFor = ({ body }) => (body?.length === 3 ? { answer: 400 } : undefined);
  expect([(await upload()).failed.length, tags(ONE)]).toEqual([1, []]);
  crowdin.strings.delete(idOf('d'));
  expect([(await upload()).failed, tags(ONE)]).toEqual([[], ['a@10', 'c']]);
});

test("a limit keeps a screenshot with a person's tag, and so does the end of its story", async () => {
  const site = await tagged({}, [message('a')]);
  await site.capture('s--two', [message('a'), message('b', 1)]);
  site.settings.maxScreenshotsPerString = 1;
  await site.upload();
  expect(site.tags(ONE)).toEqual(['d@77']);
  site.loseRecord();
  expect(await site.upload()).toMatchObject({ updated: [], deleted: [] });

  site.removeStory('s--one');
  expect(await site.upload()).toMatchObject({
    deleted: [],
    leftAlone: [{ name: ONE, reason: expect.stringContaining("a person's tag") }],
  });
  expect(await site.upload({ prune: true })).toMatchObject({ deleted: [ONE], leftAlone: [] });
});
