import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Naming } from '../../pipeline/crowdin/screenshots/names.ts';
import { safeName } from '../../pipeline/output/names.ts';
import { storiesOfShard } from '../../pipeline/stories/select.ts';

const awkward = fc.string({
  unit: fc.constantFrom('a', '_', '.', '/', '\\', '~', '5f', '-', '@', ' ', 'é', '\0', ':', 'x'.repeat(70)),
});

test('stored names keep their spelling', () => {
  const texts = ['forms-modal--update', 'my_ns', 'pages/home', 'a__b', '..', 'кнопка--да', 'con', 'x'.repeat(200)];
  expect(texts.map(safeName)).toEqual([
    'forms-modal--update',
    'my_ns',
    'pages~2fhome',
    'a~5f~5fb',
    '~2e~2e',
    'кнопка--да',
    '~63~6f~6e',
    `${'x'.repeat(35)}~~aa20c23e3201834050679e1d`,
  ]);
});

test('different texts get different names, none of which can escape or be split', async () => {
  const property = fc.property(fc.uniqueArray(awkward, { minLength: 20 }), (texts) => {
    const names = texts.map(safeName);
    expect(new Set(names).size).toBe(texts.length);
    for (const name of names) expect(name).not.toMatch(/__|^[._@]|[._]$|[\\/:*?"<>|\0]|^$|.{151}/);
  });
  await fc.assert(property, { seed: 1 });
});

test('a name belongs to its own branch and to no other', async () => {
  const property = fc.property(
    awkward,
    awkward,
    fc.option(awkward.filter(Boolean), { nil: undefined }),
    (story, namespace, branch) => {
      const storyId = `s--${story}`;
      const name = new Naming('auto__', branch).nameOf({ storyId, viewport: 'desktop' }, 'frame', namespace);
      expect(new Naming('auto__', branch).parse(name)).toEqual({ story: safeName(storyId), viewport: 'desktop' });
      expect(new Naming('auto__', branch ? undefined : 'dev').parse(name)).toBeUndefined();
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('shards are even, cover everything once, and hardly move when a story is added', () => {
  const stories = Array.from({ length: 402 }, (_, index) => ({ id: `s--${index}` }));
  const split = (all) => [1, 2, 3, 4].map((index) => storiesOfShard(all, { index, count: 4 }));
  const [before, after] = [split(stories), split([{ id: 'a--new' }, ...stories])];
  expect(before.map(({ length }) => length)).toEqual([101, 101, 100, 100]);
  expect(new Set(before.flat()).size).toBe(402);
  expect(before.flatMap((shard, index) => shard.filter((story) => !after[index].includes(story))).length).toBeLessThan(
    8,
  );
});
