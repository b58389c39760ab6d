import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { createSite, message } from '../support/site.js';

const ONE = 'auto__s--one__desktop__app.png';
const ON_STRIPES = { x: 290, y: 140, width: 40, height: 30 };

/** Stripes stand for text, which can be `at` another place. Far from them is a bar of some length. */
function drawing({ at = 300, bar = 50, height = 200 } = {}) {
  const stripes = [0, 14].map((x) => `<rect x="${at + x}" y="145" width="7" height="20"/>`).join('');
  const svg = `<svg width="400" height="${height}"><rect width="400" height="${height}" fill="white"/>${stripes}<rect x="10" y="90" width="${bar}" height="9"/></svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

async function uploaded(quirks) {
  const site = await createSite({ quirks });
  site.show = async (messages, look, story = 's--one') => {
    const png = await drawing(look);
    await site.capture(story, messages, { png, size: { width: 400, height: look?.height ?? 200 } });
    return site.upload();
  };
  await site.show([message('a'), message('b', 1)]);
  return site;
}

const moved = (tag) => ({ ...tag, position: { ...tag.position, y: 14 } });
const asNew = ({ stringId, position }) => ({ stringId, position });
const CORRECTIONS = {
  moves: ([first, ...rest]) => [moved(first), ...rest],
  redraws: ([first, ...rest]) => [...rest, asNew(moved(first))],
  'moves, and the editor saves all anew,': ([first, ...rest]) => [moved(first), ...rest].map(asNew),
};

describe.each([{}, { download: 'jpeg' }, { download: 'smaller', tagsCountAsUpdate: true }])(
  'with the quirks %j',
  (quirks) => {
    test.each(Object.keys(CORRECTIONS))('a box that a person %s stays while the picture is the same', async (how) => {
      const { crowdin, show, tags, loseRecord } = await uploaded(quirks);
      crowdin.editTags(ONE, CORRECTIONS[how]);
      for (const mishap of [() => {}, () => {}, loseRecord]) {
        mishap();
        await show([message('a'), message('b', 1)]);
        expect(tags(ONE)).toEqual(['a@14', 'b@30']);
      }
      await show([message('a'), message('c', 1)]);
      expect(tags(ONE)).toEqual(['a@14', 'c@30']);
      await show([message('a', 2)], { bar: 200 });
      expect(tags(ONE)).toEqual(['a@50']);
    });

    test.each([
      ['soon after ours', (tags, tag) => [...tags, tag]],
      ['together with ours', (tags, tag) => [...tags, { ...tag, createdAt: tags[0].createdAt }]],
      ['with all others anew', (tags, tag) => [tag, ...tags].map(asNew)],
    ])('with no record, a box that was saved %s stays, and its tag outlives the picture', async (_, save) => {
      const { crowdin, show, tags, loseRecord, idOf } = await uploaded(quirks);
      crowdin.editTags(ONE, (own) => save(own, { stringId: idOf('d'), position: ON_STRIPES }));
      const saved = structuredClone(crowdin.screenshotNamed(ONE));
      loseRecord();
      await show([message('a'), message('b', 1)]);
      expect(tags(ONE)).toEqual(['a@10', 'b@30', 'd@140']);

      Object.assign(crowdin.screenshotNamed(ONE), { ...saved, png: Buffer.from(saved.png) });
      loseRecord();
      await show([message('a', 2), message('b', 3)], { at: 100 });
      expect(tags(ONE)).toEqual(['a@50', 'b@70', 'd']);
    });

    test('a position goes only when the picture has changed under it', async () => {
      const { crowdin, show, tags, idOf } = await uploaded(quirks);
      crowdin.addTag(ONE, idOf('d'), ON_STRIPES);
      await show([message('a', 2)], { bar: 200 });
      await show([message('a', 3)], { bar: 100, height: 260 });
      expect(crowdin.screenshotNamed(ONE).png).toEqual(await drawing({ bar: 100, height: 260 }));
      expect(crowdin.screenshotNamed(ONE).tags).toMatchObject([{ position: { y: 70 } }, { position: ON_STRIPES }]);
      await show([message('a', 3)], { bar: 100, height: 260, at: 307 });
      expect(tags(ONE)).toEqual(['a@70', 'd']);
    });
  },
);

test('a string that a person has put in the place of ours stays', async () => {
  const { crowdin, upload, tags, idOf } = await uploaded();
  crowdin.editTags(ONE, ([first, second]) => [{ ...first, stringId: idOf('d') }, second]);
  for (let run = 0; run < 2; run++) expect((await upload()).unchanged).toEqual([ONE]);
  expect(tags(ONE)).toEqual(['b@30', 'd@10']);
});

test('of two boxes for one string, only the one that a person moved is left to them', async () => {
  const { crowdin, show, tags } = await uploaded();
  const twice = (row) => message('a', 0, { boxes: [...message('a').boxes, ...message('a', row).boxes] });
  await show([twice(2)]);
  crowdin.editTags(ONE, CORRECTIONS.moves);
  await show([twice(3)]);
  expect(tags(ONE)).toEqual(['a@14', 'a@70']);
});

test("a person's tag for a string that we box too outlives our box", async () => {
  const { crowdin, show, tags, idOf } = await uploaded();
  crowdin.addTag(ONE, idOf('b'), ON_STRIPES);
  await show([message('a'), message('b', 1)], { at: 100 });
  expect(tags(ONE)).toEqual(['a@10', 'b@30']);
  await show([message('a')], { at: 100 });
  expect(tags(ONE)).toEqual(['a@10', 'b']);
});

test('a tag that a person adds during the upload is not written over', async () => {
  const { crowdin, show, upload, tags, idOf } = await uploaded();
  crowdin.faultFor = ({ path }) => {
    if (!/screenshots\/\d+$/.test(path)) return;
    crowdin.addTag(ONE, idOf('d'));
    crowdin.faultFor = () => undefined;
  };
  const { leftAlone, failed } = await show([message('a')], { bar: 9 });
  expect([leftAlone, failed]).toEqual([[{ name: ONE, reason: expect.stringContaining('during this upload') }], []]);
  await upload();
  expect(tags(ONE)).toEqual(['a@10', 'd']);
});

describe("a person's tag", () => {
  async function tagged() {
    const site = await uploaded();
    site.crowdin.addTag(ONE, site.idOf('d'), ON_STRIPES);
    site.removeStory('s--one');
    return site;
  }

  test.each([
    ['title', 'atoms-s--one', {}, 'd@140'],
    ['name', 's--first', {}, 'd@140'],
    ['title and picture', 'atoms-s--one', { at: 100 }, 'd'],
  ])('follows a story with a new %s', async (_, story, look, theirs) => {
    const { crowdin, show, upload, tags } = await tagged();
    const name = ONE.replace('s--one', story);
    expect(await show([message('a'), message('b', 1)], look, story)).toMatchObject({ updated: [name], leftAlone: [] });
    expect([crowdin.names(), tags(name)]).toEqual([[name], ['a@10', 'b@30', theirs]]);
    crowdin.takeWrites();
    await upload();
    expect(crowdin.takeWrites()).toEqual([]);
  });

  test('stays where it is if the new story is another, or two could be meant', async () => {
    const { capture, show, tags } = await tagged();
    await show([message('c')], { at: 100 }, 'other--one');
    await capture('s--twin', [message('a'), message('b', 1)], { png: await drawing() });
    const { leftAlone } = await show([message('a'), message('b', 1)], {}, 's--second');
    expect([leftAlone, tags(ONE)]).toMatchObject([[{ name: ONE }], ['a@10', 'b@30', 'd@140']]);
  });
});

test('with no record and only lossy copies, few are downloaded and all boxes stay', async () => {
  const { crowdin, capture, upload, tags, loseRecord, idOf } = await createSite({ quirks: { download: 'smaller' } });
  for (let shade = 0; shade < 30; shade++) await capture(`s--${shade}`, [message('a')], { shade });
  await upload();
  for (const name of crowdin.names()) crowdin.addTag(name, idOf('d'), ON_STRIPES);
  loseRecord();
  await upload();
  expect(crowdin.names().map(tags)).toEqual(Array(30).fill(['a@10', 'd@140']));
  expect(crowdin.downloads).toHaveLength(3);
});
