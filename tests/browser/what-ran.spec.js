import { rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import * as fc from 'fast-check';
import { differences, isTimeless, filesIn, runJson } from '../support/output.js';
import { affectedBy, ALL_STORIES, DECLARATIONS, GLOBAL_EDITS, LOCAL_EDITS, RoutedApp } from '../support/routed-app.js';

/** Set it to try another app and other edits. */
const seed = Number(process.env.SEED ?? 14);

const REASONS = { static: /^.services.look.css changed$/, late: /preview/ };

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed, numRuns });
const shuffled = async (items) => (await sample(fc.shuffledSubarray(items, { minLength: items.length }), 1))[0];

/** Every edit comes once. One that affects all stories comes alone, as it would hide a miss of any other. */
async function rounds() {
  const local = await shuffled(LOCAL_EDITS);
  return shuffled([local.slice(0, 6), local.slice(6), ...GLOBAL_EDITS.map((edit) => [edit])]);
}

test('with a preview that imports the whole app, random edits capture just their stories and miss nothing', async () => {
  const app = new RoutedApp(await sample(fc.constantFrom(...DECLARATIONS), 2 * LOCAL_EDITS.length));
  const shoot = async (...flags) => {
    const run = await runJson(app, ['shoot', '--storybook', 'storybook-static', ...flags]);
    expect(run.failed, run.stderr).toEqual([]);
    return run;
  };
  await app.buildStorybook();
  expect((await shoot('--out', 'selective')).captured).toEqual(ALL_STORIES);

  for (const edits of await rounds()) {
    const before = filesIn(app.path('selective'));
    await app.change(edits).buildStorybook();
    const { captured, reasons } = await shoot('--out', 'selective');
    expect(captured, edits.join()).toEqual(affectedBy(edits));

    const after = filesIn(app.path('selective'));
    for (const story of captured) {
      const [screen] = story.split('--');
      const folder = GLOBAL_EDITS.includes(edits[0]) ? 'unseen' : screen;
      const reason = REASONS[edits[0]] ?? new RegExp(`^src/${folder}/[\\w-]+\\.\\w+ changed$`);
      expect(reasons[story]).toMatch(screen === 'bundle' && folder === screen ? 'the string bundle:* changed' : reason);
      const picture = `${story}/desktop/screenshot.png`;
      expect(after.get(picture).equals(before.get(picture)), `${edits} shows in ${story}`).toBe(false);
    }
    if (captured.length === ALL_STORIES.length) continue;
    rmSync(app.path('forced'), { recursive: true, force: true });
    await shoot('--force', '--out', 'forced');
    expect(await differences(app.path('selective'), app.path('forced'), isTimeless)).toEqual([]);
  }
  app.remove();
});
