import { once } from 'node:events';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { UploadLog } from '../../pipeline/crowdin/screenshots/upload-log.ts';
import { hashOf } from '../../pipeline/shared/hash.ts';
import { createSite, message, pictureOfRows } from '../support/site.js';

/** The same rows give the same picture, whichever keys they have. */
const pictureOf = (keys, shade) =>
  pictureOfRows(
    keys.map((_, row) => row + shade),
    shade,
  );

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
  losesRecord: fc.nat(5).map((die) => die === 0),
});

test('after any edits, faults and kills, one run makes Crowdin match and the next writes nothing', async () => {
  const property = fc.asyncProperty(fc.array(round, { minLength: 2, maxLength: 4 }), async (rounds) => {
    const site = await createSite({ quirks: { singleUseStorage: true } });
    const { crowdin } = site;
    const model = new Map();
    let inDoubt = false;

    for (const { edits, faults, killAtWrite, losesRecord } of rounds) {
      for (const { story, keys, shade } of edits) {
        const name = `auto__${story}__desktop__app.png`;
        const png = await pictureOf(keys, shade);
        model.set(name, { tags: keys.map((key, row) => `${key}@${10 + 20 * (row + shade)}`), png });
        await site.capture(
          story,
          keys.map((key, row) => message(key, row + shade)),
          { png },
        );
        if (keys.length === 0) site.removeStory(story);
        if (keys.length === 0) model.delete(name);
      }
      if (losesRecord) site.loseRecord();
      inDoubt ||= losesRecord;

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
      // What went together with the record is deleted only on request.
      expect((await site.upload({ prune: inDoubt })).failed).toEqual([]);
      expect(crowdin.names()).toEqual([...model.keys()].sort());
      for (const [name, { tags, png }] of model) {
        // With no record, a tag of ours can look like a person's. It may then stay, though never with a box.
        expect(site.tags(name).filter((tag) => tag.includes('@') || !inDoubt)).toEqual(tags);
        expect(crowdin.screenshotNamed(name).png.equals(png)).toBe(true);
      }
      crowdin.takeWrites();
      await site.upload();
      expect(crowdin.takeWrites()).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 20_250_115, numRuns: 20, endOnFailure: true });
});

// People tag p and q. Stories show a to d, and resolve h without showing it.
const CATALOG = Object.fromEntries([...'abcdhpq'].map((key) => [key, key.toUpperCase()]));
const FILES = { 'crowdin.yml': 'files:\n  - source: /locales/en/*\n', 'locales/en/app.json': CATALOG };
const story = fc.constantFrom('s--a', 's--b', 's--c');
const look = { keys: fc.subarray(['a', 'b', 'c', 'd'], { minLength: 1 }), hides: fc.boolean(), shade: fc.nat(2) };
const event = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('edit'), story, ...look }) },
  {
    weight: 3,
    arbitrary: fc.record({ kind: fc.constant('tag'), story, key: fc.constantFrom('p', 'q'), boxed: fc.boolean() }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('lose the record') }) },
  fc.record({ kind: fc.constant('rename the file in Crowdin') }),
  fc.record({ kind: fc.constant('rename a story'), story, to: story }),
);
const refusal = fc.option(fc.record({ answer: fc.constantFrom(400, 429, 500, 'cut'), after: fc.boolean() }), {
  freq: 2,
  nil: undefined,
});
const history = fc.record({
  download: fc.constantFrom(undefined, 'other bytes', 'smaller'),
  runs: fc.array(
    fc.record({
      events: fc.array(event, { minLength: 1, maxLength: 4 }),
      faults: fc.array(refusal, { maxLength: 6, size: 'max' }),
    }),
    { minLength: 3, maxLength: 7, size: 'max' },
  ),
});

const nameOf = (storyId) => `auto__${storyId}__desktop__app.png`;
const isOurs = (tag) => !/^[pq]/.test(tag);
async function shoot(site, storyId, { keys, hides, shade }) {
  const messages = keys.map((key, row) => message(key, row + shade));
  return site.capture(storyId, hides ? [...messages, message('h', 'hidden')] : messages, {
    png: await pictureOf(keys, shade),
  });
}

/** Those that an upload left alone are left out, and so is one that is there for the sake of other tags than ours. */
function stateOf({ crowdin, folder }, inDoubt) {
  const recorded = new UploadLog(folder, '127.0.0.1__7.jsonl');
  const stories = folder.readStoryList().stories.map(({ id }) => nameOf(id));
  const own = [...crowdin.screenshots.values()].filter((one) => recorded.entryOf(one) && stories.includes(one.name));
  return own
    .flatMap(({ name, png, tags }) => {
      const labels = tags.map(
        ({ stringId, position }) => crowdin.strings.get(stringId).identifier + (position ? `@${position.y}` : ''),
      );
      const ours = labels.filter((tag) => isOurs(tag) && (tag.includes('@') || !inDoubt.has(name))).sort();
      return ours.length === 0 && tags.length > 0 ? [] : [[name, hashOf(png), ours]];
    })
    .sort();
}

test.each([undefined, 1])(
  "any history ends as one calm run would, and people's tags stay; limit %s",
  async (maxScreenshotsPerString) => {
    let outlived = 0;
    const property = fc.asyncProperty(history, async ({ download, runs }) => {
      // One request at a time, so that the same ones fail in each run of the test.
      const options = { files: FILES, settings: { maxScreenshotsPerString, concurrency: 1 } };
      const site = await createSite({ ...options, quirks: { download } });
      const { crowdin } = site;
      const [file] = crowdin.files;
      const stories = new Map([['s--first', { keys: ['a'], shade: 0 }]]);
      const made = [];
      let hasLostRecord = false;
      // With no record, a tag of ours can look like a person's. It may then stay, though never with a box.
      const inDoubt = new Set();
      await shoot(site, 's--first', stories.get('s--first'));

      const happen = {
        async edit(change) {
          stories.set(change.story, change);
          await shoot(site, change.story, change);
        },
        tag({ story: storyId, key, boxed }) {
          if (!stories.has(storyId) || !crowdin.screenshotNamed(nameOf(storyId))) return;
          crowdin.addTag(nameOf(storyId), site.idOf(key), boxed ? { x: 200, y: 150, width: 9, height: 9 } : undefined);
          made.push([crowdin.screenshotNamed(nameOf(storyId)).id, site.idOf(key)]);
        },
        'lose the record'() {
          site.loseRecord();
          hasLostRecord = true;
          for (const { name, tags } of crowdin.screenshots.values()) {
            const ours = tags.filter(({ stringId }) => isOurs(crowdin.strings.get(stringId).identifier));
            const isOneBatch =
              ours.some(({ position }) => position) && ours.every((tag) => tag.createdAt === tags[0].createdAt);
            if (maxScreenshotsPerString || (ours.length > 0 && !isOneBatch)) inDoubt.add(name);
          }
        },
        'rename the file in Crowdin': () => void (file.path = file.path === '/app.json' ? '/moved.json' : '/app.json'),
        async 'rename a story'({ story: from, to }) {
          if (!stories.has(from) || stories.has(to)) return;
          await happen.edit({ ...stories.get(from), story: to });
          site.removeStory(from);
          stories.delete(from);
          if (inDoubt.has(nameOf(from))) inDoubt.add(nameOf(to));
        },
      };
      const expectPeoplesTags = () => {
        for (const [id, stringId] of made) {
          expect(crowdin.screenshots.get(id)?.tags).toContainEqual(expect.objectContaining({ stringId }));
          outlived++;
        }
      };

      for (const { events, faults } of runs) {
        for (const one of events) await happen[one.kind](one);
        let writes = 0;
        crowdin.faultFor = ({ method }) => {
          const next = method === 'GET' ? undefined : faults[writes++];
          return next && { ...next, after: next.after && ![400, 429].includes(next.answer) };
        };
        await site.upload();
        expectPeoplesTags();
      }
      crowdin.faultFor = () => undefined;
      file.path = '/app.json';
      const { failed, leftAlone } = await site.upload();
      expect(failed).toEqual([]);
      const needless = leftAlone.filter(
        ({ reason }) => !/person's tag/.test(reason) && !(hasLostRecord && /record/.test(reason)),
      );
      expect(needless).toEqual([]);
      expectPeoplesTags();

      const calm = await createSite(options);
      for (const [storyId, shown] of stories) await shoot(calm, storyId, shown);
      await calm.upload();
      expect(stateOf(site, inDoubt)).toEqual(stateOf(calm, inDoubt));
      crowdin.takeWrites();
      await site.upload();
      expect(crowdin.takeWrites()).toEqual([]);
    });
    await fc.assert(property, { seed: 20_261_224, numRuns: Number(process.env.HISTORIES ?? 40) });
    expect(outlived).toBeGreaterThan(20);
  },
);
