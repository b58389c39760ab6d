// Random histories of a team: CI on main, a laptop, feature branches, a second Storybook, and translators.
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createTeam, createWriter, nameOf, shadeOf, stopTime } from '../support/team.js';

const story = fc.constantFrom('s--a', 's--b', 's--c', 'atoms-s--a');
const look = { keys: fc.constantFrom('a', 'ab', 'bc', 'abh', 'acd'), top: fc.nat(1) };
const kind = (name, fields = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(name), ...fields }),
});
const event = fc.oneof(
  kind('merge an edit', { story, ...look }, 4),
  kind('merge a removal', { story }),
  kind('merge a rename', { story, to: story }),
  kind('CI syncs', {}, 4),
  kind('CI loses its cache'),
  kind('the laptop pulls'),
  kind('the laptop syncs', {}, 2),
  kind('the laptop syncs an edit', { story, ...look, isAlone: fc.boolean() }, 2),
  kind('the laptop uploads its old folder', {}, 2),
  kind('the laptop syncs a branch', { story, ...look, without: story }, 2),
  kind('the laptop loses its folder'),
  kind('the second Storybook syncs', { story: fc.constantFrom('s--a', 't--a'), top: fc.nat(1) }, 2),
  kind('the second Storybook loses its cache'),
  kind('a person tags', { pick: fc.nat(), key: fc.constantFrom('p', 'q'), savesAll: fc.boolean() }, 3),
  kind('a person moves a box', { pick: fc.nat(), savesAll: fc.boolean() }, 2),
);
const fault = fc.option(fc.record({ answer: fc.constantFrom(400, 429, 'cut'), after: fc.boolean() }), {
  nil: undefined,
  freq: 2,
});
const history = fc.record({
  quirks: fc.record({ download: fc.constantFrom(undefined, 'smaller'), tagsCountAsUpdate: fc.boolean() }),
  shifts: fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 30, maxLength: 30 }),
  steps: fc.array(fc.tuple(event, fc.option(fc.array(fault, { maxLength: 4 }), { nil: [], freq: 2 })), {
    minLength: 8,
    maxLength: 16,
    size: 'max',
  }),
});

const THEIR_BOX = { x: 200, y: 150, width: 9, height: 9 };
const MOVED_TO = 17;

test("no history loses a person's work or another writer's screenshot, and main ends with its own pictures", async () => {
  vi.stubEnv('CI', undefined);
  const later = stopTime();
  const seen = { tags: 0, movedBoxes: 0, foreign: 0, newer: 0 };

  const property = fc.asyncProperty(history, async ({ quirks, shifts, steps }) => {
    // Each edit has a shade of its own, and a higher one is newer.
    let shades = 2;
    const options = { quirks: { ...quirks, pageSize: 4 }, settings: { concurrency: 1 } };
    const first = { 's--a': { keys: 'ab', shade: 0 }, 's--b': { keys: 'c', shade: 1 } };
    const { ci, laptop, crowdin } = await createTeam(first, options);
    const second = await createWriter({ ...options, crowdin });
    second.edit({ 't--b': { keys: 'y', shade: 2 } });
    // Now and then a list shifts while it is read.
    let pages = 0;
    crowdin.quirks.shift = () => (++pages % 7 === 0 ? shifts[pages % shifts.length] : 0);

    const owners = new Map();
    const onMain = new Set([0, 1]);
    const work = [];

    /** Runs an upload, and checks what it has done to each screenshot that was there. */
    async function watch(writer, run, { onlyAdds = false, isBehind = false } = {}) {
      const storybook = writer === second ? 'second' : 'first';
      const before = [...crowdin.screenshots.values()].map((one) => ({ ...one })).filter(({ tags }) => tags.length > 0);
      const result = await run();
      for (const { id, tags } of crowdin.screenshots.values())
        if (tags.length > 0 && !owners.has(id)) owners.set(id, storybook);

      for (const old of before) {
        const now = crowdin.screenshots.get(old.id);
        const isForeign = owners.get(old.id) !== storybook;
        const shade = shadeOf(old);
        const isNewer = isBehind && onMain.has(shade) && shade > laptop.newestShade;
        seen.foreign += isForeign;
        seen.newer += isNewer;
        if (isForeign || onlyAdds || isNewer) expect(now, old.name).toEqual(old);
      }
      for (const one of work) {
        const screenshot = crowdin.screenshots.get(one.id);
        const tags = screenshot?.tags.filter(({ stringId }) => stringId === one.stringId) ?? [];
        one.isOnSamePicture &&= screenshot?.png.equals(one.png) && !result.failed.length;
        if (!one.isCorrection) expect(tags, "a person's tag").not.toEqual([]);
        if (one.isOnSamePicture)
          expect(
            tags.map(({ position }) => position),
            "a person's box",
          ).toContainEqual(one.position);
        if (one.isOnSamePicture && one.isCorrection)
          expect(tags.map(({ position }) => position)).not.toContainEqual(one.was);
        seen[one.isCorrection ? 'movedBoxes' : 'tags'] += one.isOnSamePicture;
      }
      return result;
    }

    async function syncOnMain(writer) {
      const { failed } = await watch(writer, () => writer.sync());
      if (failed.length > 0) return;
      for (const [id, { keys, shade }] of Object.entries(writer.code())) {
        const own = [...crowdin.screenshots.values()].filter(
          (one) => one.name === nameOf(id) && shadeOf(one) === shade,
        );
        const boxed = own.map(({ tags }) => tags.filter(({ position }) => position).map(({ stringId }) => stringId));
        expect(boxed, id).toContainEqual(expect.arrayContaining([...keys.replace('h', '')].map(writer.idOf)));
      }
      crowdin.faultFor = () => undefined;
      crowdin.takeWrites();
      await writer.sync();
      expect(crowdin.takeWrites()).toEqual([]);
    }

    const merge = (stories) => {
      ci.commit(stories);
      for (const { shade } of Object.values(ci.code())) onMain.add(shade);
    };
    const onLaptop = (run) => watch(laptop, run, { isBehind: true });
    const pick = (index) => [...crowdin.screenshots.values()].filter(({ tags }) => tags.length > 0).at(index % 3) ?? {};
    const edit = (screenshot, savesAll, change) => {
      const tags = change(screenshot.tags).map((tag) =>
        savesAll ? { stringId: tag.stringId, position: tag.position } : tag,
      );
      const createdAt = crowdin.nextTime();
      crowdin.setTags(
        screenshot,
        tags.map((tag) => ({ id: crowdin.nextId(), createdAt, ...tag })),
      );
    };

    const happen = {
      'merge an edit': ({ story: id, keys, top }) => merge({ [id]: { keys, top, shade: ++shades } }),
      'merge a removal': ({ story: id }) => id !== 's--b' && merge({ [id]: undefined }),
      'merge a rename': ({ story: id, to }) =>
        id !== 's--b' && !ci.code()[to] && merge({ [id]: undefined, [to]: ci.code()[id] }),
      'CI syncs': () => syncOnMain(ci),
      'CI loses its cache': ci.loseFolder,
      'the laptop pulls'() {
        laptop.pull();
        laptop.newestShade = Math.max(...onMain);
      },
      'the laptop syncs': () => onLaptop(() => laptop.sync()),
      async 'the laptop syncs an edit'({ story: id, keys, top, isAlone }) {
        laptop.edit({ [id]: { keys, top, shade: ++shades } });
        await onLaptop(() => laptop.sync({ stories: isAlone ? [id] : undefined }));
        laptop.git('checkout', '.');
      },
      'the laptop uploads its old folder': () => laptop.folder.readStoryList() && onLaptop(() => laptop.upload()),
      async 'the laptop syncs a branch'({ story: id, keys, top, without }) {
        laptop.git('checkout', '-B', 'feature');
        laptop.commit({ [without]: undefined, [id]: { keys, top, shade: ++shades } });
        await watch(laptop, () => laptop.sync(), { onlyAdds: true });
        laptop.git('checkout', 'main');
      },
      'the laptop loses its folder': laptop.loseFolder,
      'the second Storybook syncs'({ story: id, top }) {
        second.edit({ [id]: { keys: 'xy', top, shade: ++shades } });
        return syncOnMain(second);
      },
      'the second Storybook loses its cache': second.loseFolder,
      'a person tags'({ pick: index, key, savesAll }) {
        const screenshot = pick(index);
        if (!screenshot.id) return;
        const tag = { stringId: ci.idOf(key), position: THEIR_BOX };
        edit(screenshot, savesAll, (tags) => [...tags, tag]);
        work.push({ ...tag, id: screenshot.id, png: screenshot.png, isOnSamePicture: true });
      },
      'a person moves a box'({ pick: index, savesAll }) {
        const screenshot = pick(index);
        const ours = screenshot.tags?.find(({ position }) => position?.x === 10);
        if (!ours) return;
        const position = { ...ours.position, x: MOVED_TO };
        edit(screenshot, savesAll, (tags) => tags.map((tag) => (tag === ours ? { ...tag, position } : tag)));
        const { id, png } = screenshot;
        work.push({
          stringId: ours.stringId,
          position,
          was: ours.position,
          id,
          png,
          isOnSamePicture: true,
          isCorrection: true,
        });
      },
    };

    laptop.newestShade = 1;
    for (const [one, faults] of [[{ kind: 'CI syncs' }, []], ...steps, [{ kind: 'CI syncs' }, []]]) {
      later();
      let writes = 0;
      crowdin.faultFor = ({ method }) => {
        const next = method === 'GET' ? undefined : faults[writes++];
        return next && { ...next, after: next.after && next.answer === 'cut' };
      };
      await happen[one.kind](one);
    }
    for (const writer of [ci, laptop, second]) writer.close();
  });
  const numRuns = Number(process.env.HISTORIES ?? 25);
  await fc.assert(property, { seed: Number(process.env.SEED ?? 20_261_231), numRuns, endOnFailure: true });
  for (const [what, times] of Object.entries(seen)) expect(times, what).toBeGreaterThan(5);
});
