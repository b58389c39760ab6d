// Laptops, branches, a second Storybook and translators all write to one Crowdin project.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createTeam, createWriter, nameOf, shadeOf, stopTime } from '../support/team.js';

const [A, B, C] = ['s--a', 's--b', 's--c'].map(nameOf);
const STORIES = { 's--a': { keys: 'ab', shade: 1 }, 's--b': { keys: 'c', shade: 2 } };
const NOTHING = { created: [], updated: [], deleted: [] };

let later;
beforeEach(() => void (later = stopTime()));

/** The shades of the screenshots with this name. */
const shadesOf = (crowdin, name) => [...crowdin.screenshots.values()].filter((one) => one.name === name).map(shadeOf);

const because = (name, words) => ({ name, reason: expect.stringContaining(words) });

function setEnvironment(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}

/** CI and the laptop have each synced the first commit. */
async function syncedTeam(options) {
  const team = await createTeam(STORIES, options);
  for (const writer of [team.ci, team.laptop]) {
    later();
    await writer.sync();
  }
  later();
  return team;
}

/** Main changes A, adds C and removes B. */
async function moveOn({ ci, crowdin }) {
  ci.commit({ 's--a': { keys: 'ab', shade: 11 }, 's--b': undefined, 's--c': { keys: 'd', shade: 3 } });
  later();
  const result = await ci.sync();
  later(24 * 7);
  crowdin.takeWrites();
  return result;
}

describe.each([{}, { tagsCountAsUpdate: true, download: 'smaller' }])('with the quirks %j', (quirks) => {
  test('the ordinary job needs no flag, and brings pictures up to date after a lost cache', async () => {
    const team = await createTeam(STORIES, { quirks });
    const { ci, crowdin } = team;
    await ci.sync();
    later();
    expect(await moveOn(team)).toMatchObject({ created: [C], updated: [A], deleted: [B], leftAlone: [] });

    ci.loseFolder();
    ci.commit({ 's--a': { keys: 'ab', shade: 21, top: 2 }, 's--c': undefined });
    later();
    expect(await ci.sync()).toMatchObject({ updated: [A], leftAlone: [because(C, 'not in this folder')] });
    expect([shadesOf(crowdin, A), ci.tags(A)]).toEqual([[21], ['a@50', 'b@70']]);
    expect(await ci.sync({ prune: true })).toMatchObject({ deleted: [C], leftAlone: [] });
  });

  test.each([
    ["uploads last week's folder", (laptop) => laptop.upload()],
    ['uploads it on the newest commit', (laptop) => (laptop.pull(), laptop.upload())],
    ["syncs last week's commit", (laptop) => laptop.sync()],
    ['commits on top of that', (laptop) => (laptop.commit({ 's--a': { keys: 'a', shade: 5 } }), laptop.sync())],
    [
      'cannot reach its remote',
      (laptop) => (laptop.git('remote', 'set-url', 'origin', '/absent'), laptop.sync({ stories: ['s--a'] })),
    ],
  ])('a laptop that %s reverts nothing', async (_, run) => {
    setEnvironment({ CI: undefined });
    const team = await syncedTeam({ quirks });
    await moveOn(team);
    expect(await run(team.laptop)).toMatchObject({ leftAlone: expect.arrayContaining([because(A, 'Crowdin')]) });
    expect(team.crowdin.takeWrites()).toEqual([]);
  });

  test('sync --story touches only that story', async () => {
    const team = await syncedTeam({ quirks });
    const { laptop, crowdin } = team;
    await moveOn(team);
    laptop.pull();
    laptop.edit({ 's--c': { keys: 'd', shade: 13 } });
    expect(await laptop.sync({ stories: ['s--c'] })).toMatchObject({ ...NOTHING, updated: [C], leftAlone: [] });
    expect([shadesOf(crowdin, A), crowdin.names()]).toEqual([[11], [A, C]]);
  });

  test("main's picture comes back after a laptop's change of colour", async () => {
    const { ci, laptop, crowdin } = await syncedTeam({ quirks });
    laptop.edit({ 's--a': { keys: 'ab', shade: 9 } });
    expect((await laptop.sync()).updated).toEqual([A]);
    later();
    expect((await ci.sync()).updated).toContain(A);
    expect(shadesOf(crowdin, A)).toEqual([1]);
    expect(await ci.sync()).toMatchObject(NOTHING);
  });

  test("an old commit's job that is run again, with today's cache, reverts nothing", async () => {
    setEnvironment({ CI: 'true' });
    const team = await syncedTeam({ quirks });
    await moveOn(team);
    team.ci.git('checkout', '--detach', 'main~');
    expect(await team.ci.sync()).toMatchObject({
      updated: [],
      deleted: [],
      leftAlone: [because(A, 'newer state'), because(C, 'newer state')],
    });
  });
});

test('a stale folder outside git reverts nothing, also where only a key has changed', async () => {
  const ci = await createWriter();
  const laptop = await createWriter({ crowdin: ci.crowdin });
  for (const writer of [ci, laptop]) {
    writer.edit(STORIES);
    await writer.sync();
    later();
  }
  ci.edit({ 's--a': { keys: 'ad', shade: 1 }, 's--b': undefined, 's--c': { keys: 'd', shade: 3 } });
  await ci.sync();
  later();
  expect(await laptop.upload()).toMatchObject(NOTHING);
  expect([ci.crowdin.names(), ci.tags(A)]).toEqual([
    [A, C],
    ['a@10', 'd@30'],
  ]);
});

describe('off the default branch', () => {
  const FEATURE = { 's--a': { keys: 'a', shade: 7 }, 's--b': undefined, 's--c': { keys: 'd', shade: 3 } };
  const ONLY_ADDED = { ...NOTHING, created: [C], leftAlone: [because(A, 'only adds'), because(B, 'only adds')] };

  async function onFeature(options) {
    const team = await syncedTeam(options);
    team.laptop.git('checkout', '-b', 'feat/x');
    team.laptop.commit(FEATURE);
    later();
    return team;
  }

  test('a run only adds, and main takes the new screenshot over once it is merged', async () => {
    const { ci, laptop, crowdin } = await onFeature();
    expect(await laptop.sync()).toMatchObject(ONLY_ADDED);
    later();
    ci.commit({ ...FEATURE, 's--c': { keys: 'd', shade: 4 } });
    expect(await ci.sync()).toMatchObject({ created: [], updated: [A, C], deleted: [B], leftAlone: [] });
    expect(shadesOf(crowdin, C)).toEqual([4]);
  });

  test("its captures are not main's, wherever they are uploaded from", async () => {
    const { laptop } = await onFeature();
    await laptop.shoot();
    laptop.git('checkout', 'main');
    expect(await laptop.upload()).toMatchObject(ONLY_ADDED);
  });

  test.each([
    [{ CI_COMMIT_REF_NAME: 'feat/x', CI_DEFAULT_BRANCH: 'main' }, []],
    [{ CI_COMMIT_REF_NAME: 'feat/x', CI_DEFAULT_BRANCH: 'feat/x' }, [B]],
    [{}, []],
  ])('a detached commit with %j deletes %j', async (variables, deleted) => {
    const { laptop } = await onFeature();
    laptop.git('checkout', '--detach');
    laptop.git('branch', '-D', 'feat/x');
    setEnvironment(variables);
    expect((await laptop.sync()).deleted).toEqual(deleted);
  });

  test('defaultBranch names another one', async () => {
    const { laptop } = await onFeature();
    laptop.defaultBranch = 'feat/x';
    expect(await laptop.sync()).toMatchObject({ updated: [A], deleted: [B], leftAlone: [] });
  });

  test.each([
    ['feat.x', false, 1],
    ['review-7', true, 1],
    ['web', false, 0],
    ['main', true, 0],
    ['[owner.repo] main', true, 0],
  ])('the Crowdin branch %s (by flag: %s) loses %i', async (branch, isFlag, deletions) => {
    const { laptop } = await onFeature({ branch, settings: { branch } });
    expect((await laptop.sync({ branch: isFlag ? branch : undefined })).deleted).toHaveLength(deletions);
  });
});

describe('a second Storybook', () => {
  async function twoStorybooks(firstStories, secondStories) {
    const first = await createWriter();
    const second = await createWriter({ crowdin: first.crowdin });
    first.edit(firstStories);
    second.edit(secondStories);
    await first.sync();
    later();
    return { first, second, crowdin: first.crowdin };
  }

  test.each([
    [
      'the same strings, beside other stories',
      STORIES,
      { 's--a': { keys: 'ab', shade: 5 }, 't--a': { keys: 'x', shade: 6 } },
    ],
    ['other strings', { 's--a': STORIES['s--a'] }, { 's--a': { keys: 'x', shade: 5 } }],
  ])('with an equal story id and %s has a screenshot of its own', async (_, ...stories) => {
    const { first, second, crowdin } = await twoStorybooks(...stories);
    await second.sync();
    expect(shadesOf(crowdin, A)).toEqual([1, 5]);
    for (const writer of [first, second]) {
      expect(await writer.sync()).toMatchObject(NOTHING);
      writer.loseFolder();
      expect(await writer.sync()).toMatchObject(NOTHING);
    }
    second.edit({ 's--a': { ...second.code()['s--a'], shade: 15 } });
    first.edit({ 's--a': undefined, 's--z': { keys: 'a', shade: 9 } });
    for (const writer of [second, first]) await writer.sync();
    expect(shadesOf(crowdin, A)).toEqual([15]);
  });

  test('that later gets a story of an equal id does not take the other one over', async () => {
    const { second, crowdin } = await twoStorybooks(STORIES, { 't--a': { keys: 'x', shade: 6 } });
    await second.sync();
    later();
    second.edit({ 's--a': { keys: 'ab', shade: 5 } });
    await second.sync();
    expect(shadesOf(crowdin, A)).toEqual([1, 5]);
  });

  test("leaves the first one's 40 screenshots, and --prune needs --allow-mass-delete for them", async () => {
    const many = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`s--${n}`, { keys: 'a', shade: n }]));
    const { second } = await twoStorybooks(many, { 't--a': { keys: 'x', shade: 6 } });
    expect(await second.sync()).toMatchObject({ deleted: [], withheld: [], leftAlone: { length: 40 } });
    const { code, stdout } = await second.project.cli(['upload']);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/Left alone: .*--prune deletes it\.\n {2}auto__s--0.* and 37 more/),
    ]);
    expect(await second.sync({ prune: true })).toMatchObject({ deleted: [], withheld: { length: 40 } });
    expect((await second.sync({ prune: true, allowMassDelete: true })).deleted).toHaveLength(40);
  });

  test("keeps the other's screenshot when the reply to its own is lost", async () => {
    const { second, crowdin } = await twoStorybooks({ 's--a': STORIES['s--a'] }, { 's--a': { keys: 'x', shade: 5 } });
    let posts = 0;
    crowdin.faultFor = ({ method, path }) =>
      method === 'POST' && path.endsWith('/screenshots') && posts++ === 0 ? { answer: 'cut', after: true } : undefined;
    await second.sync();
    expect(shadesOf(crowdin, A)).toEqual([1, 5]);
  });
});

test.each([-1, 1, -3, 3])('a list that shifts by %i between two pages causes no write', async (shift) => {
  const writer = await createWriter({ quirks: { pageSize: 4 } });
  const { crowdin } = writer;
  writer.edit(Object.fromEntries([...'abcdpqxy'].map((keys, shade) => [`s--${keys}`, { keys, shade }])));
  await writer.sync();
  crowdin.takeWrites();
  const laterPages = (kind) => crowdin.log.filter(({ path, query }) => path.endsWith(kind) && query.get('offset') > 0);
  const shifted = new Set();
  crowdin.quirks.shift = () =>
    shifted.has(crowdin.log.at(-1).path) ? 0 : (shifted.add(crowdin.log.at(-1).path), shift);
  expect(await writer.sync()).toMatchObject({ unchanged: { length: 8 }, unmatched: [], leftAlone: [] });
  expect([laterPages('/strings').length > 0, laterPages('/screenshots').length > 0]).toEqual([true, true]);
  expect(crowdin.takeWrites()).toEqual([]);
});
