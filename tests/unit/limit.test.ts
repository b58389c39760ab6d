import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { limitPerString } from '../../pipeline/crowdin/screenshots/cover.ts';
import { createSite, message } from '../support/site.js';

const nameOf = (story) => `auto__s--${story}__desktop__app.png`;
const label = (key, row) => message(key, row, { status: 'attribute', attribute: 'aria-label' });

test('upload says what a limit would save, unless there is one', async () => {
  const { project, capture } = await createSite();
  for (let shade = 0; shade < 5; shade++) await capture(`s--${shade}`, [message('a')], { shade });
  expect((await project.cli(['upload', '--dry-run'])).stdout).toContain(
    'maxScreenshotsPerString would cut 5 screenshots to 3 at a limit of 3, or 1 at a limit of 1.',
  );
  project.write({ 'story-context.config.js': 'export default { crowdin: { maxScreenshotsPerString: 2 } }' });
  expect((await project.cli(['upload'])).stdout).toMatch(/^Screenshots in Crowdin: 2 created/);
});

test('a picture in which nothing shows goes only to a string that has no better one', async () => {
  const { crowdin, capture, upload, tags } = await createSite({ settings: { maxScreenshotsPerString: 3 } });
  await capture('s--spinner1', [label('a', 0), label('b', 1), message('c', 'hidden')], { shade: 1 });
  await capture('s--spinner2', [label('a', 0), label('b', 1), message('c', 'hidden')], { shade: 2 });
  await capture('s--whole', [message('d'), label('a', 1), message('c', 'hidden')]);
  await upload();
  expect(crowdin.names().map((name) => [name, tags(name)])).toEqual([
    [nameOf('spinner1'), ['b@30']],
    [nameOf('whole'), ['a@30', 'c', 'd@10']],
  ]);
});

const screenshotOf = (strings, index) => ({
  storyId: `s--${index}`,
  viewport: 'desktop',
  frame: { name: '', picture: String(index) },
  tags: strings.map((stringId) => ({ stringId, position: { x: 0, y: 0, width: 9, height: 9 } })),
  readable: strings,
});
const stories = fc.array(fc.uniqueArray(fc.nat(40), { minLength: 1, maxLength: 8 }), { minLength: 5, maxLength: 40 });

test('each string gets as many pictures as the limit allows, and at a limit of 1 no picture is needless', async () => {
  const property = fc.asyncProperty(stories, fc.integer({ min: 1, max: 3 }), async (all, limit) => {
    const kept = limitPerString(all.map(screenshotOf), limit).map(({ tags }) => tags.map(({ stringId }) => stringId));
    const times = (lists, string) => lists.filter((list) => list.includes(string)).length;
    for (const string of all.flat()) expect(times(kept, string)).toBe(Math.min(limit, times(all, string)));
    const sent = all.filter((_, index) => kept[index].length > 0);
    if (limit === 1) for (const strings of sent) expect(strings.some((one) => times(sent, one) === 1)).toBe(true);
  });
  await fc.assert(property, { seed: 13, numRuns: 200 });
});

test('a new story whose strings all have a picture as full moves no tag', () => {
  const all = [
    [1, 2, 3],
    [3, 4],
    [4, 5, 6],
    [6, 7],
  ];
  const tagsOf = (lists) => limitPerString(lists.map(screenshotOf), 1).map(({ tags }) => tags);
  expect(tagsOf([[2, 3], ...all])).toEqual([[], ...tagsOf(all)]);
});
