// Random stories write and read the state that they share. A default run must equal one with a fresh page for each.
import { expect, test } from '@playwright/test';
import * as fc from 'fast-check';
import { watchMounts } from '../support/mounts.js';
import { differences, readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';
import { KINDS, storyFile, UNKNOWN } from '../support/shared-state.js';
import { ONE_VIEWPORT } from '../support/small-app.js';

const seed = Number(process.env.SEED ?? 27);
const kinds = Object.keys(KINDS);
const RESTORED = [
  'object',
  'variable',
  'list',
  'closure',
  'global',
  'listener',
  'messages',
  'zustand',
  'valtio',
  'pinia',
  'query',
];
const write = fc.record({ kind: fc.constantFrom(...kinds), when: fc.constantFrom('load', 'play') });
const inTurn = (written) => [
  { name: 'A', writes: written.map((kind) => ({ kind, when: 'load' })) },
  { name: 'B', writes: [] },
];

const plain = (length) => Array.from({ length }, (_, index) => ({ name: `S${index}`, writes: [] }));

let project, takePages;
const shoot = (out, patterns, ...flags) => {
  const stories = patterns.flatMap((pattern) => ['--story', pattern]);
  const args = ['shoot', '--storybook', 'storybook-static', '--workers', '1', '--out', out, ...stories, ...flags];
  return runJson(project, args);
};
const shownIn = (out, story) => readFrame(project.path(out, story, 'desktop')).messages[0].values.what;

test.beforeAll(async () => {
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `import i18next from 'i18next';
      i18next.init({ lng: 'en', resources: { en: { translation: { found: 'Found {{what}}' } } } });`,
    'story-context.config.js': ONE_VIEWPORT,
    'src/restored.stories.jsx': storyFile('restored', RESTORED, inTurn(RESTORED)),
    'src/unknown.stories.jsx': storyFile('unknown', ['vault'], [...inTurn(['vault']), { name: 'C', writes: [] }]),
    'src/import-1.stories.jsx': storyFile('import-first', ['list'], inTurn([]), "listKind.write('on import');"),
    'src/import-2.stories.jsx': storyFile('import-second', ['list'], inTurn([])),
    // A run too large for all pictures to be compared. Three files use a hint that only shows once.
    ...Object.fromEntries(
      [1, 3, 5].map((number) => [`src/large-${number}.stories.jsx`, storyFile(`large-${number}`, ['hint'], plain(1))]),
    ),
    ...Object.fromEntries(
      [0, 2, 4, 6].map((number) => [`src/large-${number}.stories.jsx`, storyFile(`large-${number}`, [], plain(11))]),
    ),
    'two-viewports.config.js': 'export default {};',
    ...UNKNOWN,
  }).withPackages();
  for (const kind of kinds)
    project.write({
      [`src/${kind}.js`]: KINDS[kind].module,
      [`src/each-${kind}.stories.jsx`]: storyFile(`each-${kind}`, [kind], inTurn([kind])),
    });
  const files = await fc.sample(
    fc.noBias(fc.array(fc.array(write, { maxLength: 2 }), { minLength: 5, maxLength: 5 })),
    { seed, numRuns: 4 },
  );
  for (const [index, file] of files.entries()) {
    const stories = file.map((writes, number) => ({ name: `Story${number}`, writes }));
    project.write({ [`src/random-${index}.stories.jsx`]: storyFile(`random-${index}`, kinds, stories) });
  }
  takePages = await watchMounts(project);
  await project.buildStorybook();
});
test.afterAll(() => project.remove());

/** The audit would mend what the probes miss, and so hide it. */
const expectNoAudit = ({ failed, stderr }) =>
  expect([failed, stderr.match(/.*showed state.*/)?.[0]]).toEqual([[], undefined]);

test('of each kind of state, the next story finds nothing', async () => {
  expectNoAudit(await shoot('each', ['each-*']));
  for (const kind of kinds) {
    expect.soft(shownIn('each', `each-${kind}--a`), kind).not.toBe('nothing');
    expect.soft(shownIn('each', `each-${kind}--b`), kind).toBe('nothing');
  }
});

test('plain data and the common stores are put back, in the same page', async () => {
  takePages();
  await shoot('restored', ['restored--*']);
  expect(new Set(takePages()[0])).toEqual(new Set(['restored--a', 'restored--b']));
  expect(shownIn('restored', 'restored--b')).toBe('nothing');
});

test("what a file writes as it is imported is there for its own stories, and for no other's", async () => {
  expectNoAudit(await shoot('import', ['import-*']));
  expect([shownIn('import', 'import-first--b'), shownIn('import', 'import-second--a')]).toEqual([
    'on importon import',
    'nothing',
  ]);
});

test('random stories give what fresh pages give', async () => {
  expectNoAudit(await shoot('warm', ['random-*']));
  expect((await shoot('fresh', ['random-*'], '--isolate')).captured).toHaveLength(20);
  expect(await differences(project.path('warm'), project.path('fresh'))).toEqual([]);
});

test('state in a library that we do not know is found by the audit', async () => {
  const { stderr } = await shoot('unknown', ['unknown--*']);
  expect(['a', 'b', 'c'].map((story) => shownIn('unknown', `unknown--${story}`))).toEqual([
    'vault-of-unknown-A',
    'nothing',
    'nothing',
  ]);
  expect(stderr).toContain('showed state that an earlier story had left');
});

for (const [viewports, flags] of [
  ['one viewport', []],
  ['two viewports', ['--config', 'two-viewports.config.js']],
])
  test(`in a large run at ${viewports}, the audit finds each story that such state has changed`, async () => {
    const { stderr } = await shoot(viewports, ['large-*'], ...flags);
    expect([1, 3, 5].map((number) => shownIn(viewports, `large-${number}--s-0`))).toEqual(['hint', 'hint', 'hint']);
    expect(stderr).toMatch(/showed state .* so [2-6] captures were taken again/);
  });
