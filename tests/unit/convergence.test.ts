import { once } from 'node:events';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSite, message, picture } from '../support/site.js';

const edit = fc.record({
  story: fc.constantFrom('s--a', 's--b', 's--c'),
  keys: fc.subarray(['a', 'b', 'c', 'd']),
  shade: fc.nat(2),
});
const fault = fc.option(fc.record({ answer: fc.constantFrom(429, 409, 500, 'cut'), after: fc.boolean() }), {
  freq: 2,
  nil: undefined,
});
const round = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  faults: fc.array(fault, { maxLength: 9, size: 'max' }),
  killAtWrite: fc.option(fc.nat(5), { freq: 2 }),
  losesLedger: fc.nat(5).map((die) => die === 0),
});

test('after any edits, faults and kills, one run makes Crowdin match and the next writes nothing', async () => {
  const property = fc.asyncProperty(fc.array(round, { minLength: 2, maxLength: 4 }), async (rounds) => {
    const site = await createSite({ quirks: { singleUseStorage: true } });
    const { crowdin } = site;
    const model = new Map();

    for (const { edits, faults, killAtWrite, losesLedger } of rounds) {
      for (const { story, keys, shade } of edits) {
        const name = `auto__${story}__desktop__app.png`;
        model.set(name, { tags: keys.map((key, row) => `${key}@${10 + 20 * (row + shade)}`), shade });
        await site.capture(
          story,
          keys.map((key, row) => message(key, row + shade)),
          { shade },
        );
        if (keys.length === 0) site.removeStory(story);
        if (keys.length === 0) model.delete(name);
      }
      if (losesLedger) site.loseLedger();

      let writes = 0;
      if (killAtWrite !== null) {
        // The write lands, and the process dies before it hears so. The next edits come before any repair.
        const child = site.project.start(['upload']);
        crowdin.faultFor = ({ method }) =>
          method !== 'GET' && writes++ >= killAtWrite && child.kill('SIGKILL')
            ? { answer: 'cut', after: true }
            : undefined;
        await once(child, 'close');
        await crowdin.idle();
        if (rounds.at(-1).edits !== edits) continue;
      }
      writes = 0;
      crowdin.faultFor = ({ method }) => {
        const next = method === 'GET' ? undefined : faults[writes++];
        return next && { ...next, after: next.after && next.answer !== 429 };
      };
      expect((await site.upload()).failed).toEqual([]);
      expect(crowdin.names()).toEqual([...model.keys()].sort());
      for (const [name, { tags, shade }] of model) {
        expect(site.tags(name)).toEqual(tags);
        expect(crowdin.screenshotNamed(name).png.equals(await picture(shade))).toBe(true);
      }
      crowdin.takeWrites();
      await site.upload();
      expect(crowdin.takeWrites()).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 20_250_115, numRuns: 20, endOnFailure: true });
});
