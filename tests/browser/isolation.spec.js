import { expect, test } from '@playwright/test';
import { watchMounts } from '../support/mounts.js';
import { differences, readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

// What a story leaves running can act at any moment. These stories choose the moment: while the next file is imported.
const LEAVERS = {
  // No snapshot of the page could see this change.
  timer: `setInterval(() => window.isImporting && (window.note = 'Late'), 1000)`,
  // No timer runs here.
  frames: `requestAnimationFrame(function watch() {
    if (window.isImporting) document.body.append('Late');
    else requestAnimationFrame(watch);
  })`,
};

const storyFile = (title, { onImport = '', play = '' }) => `
  import i18next from 'i18next';
  ${onImport}
  export default { title: '${title}' };
  export const Story = { render: () => <p>{i18next.t('save')} {window.note}</p>, play() { ${play} } };`;
const SLOW_IMPORT = `
  window.isImporting = true;
  await new Promise((done) => setTimeout(done, 1200));
  window.isImporting = false;`;

// As a query library does, it gives whoever asks the answer that is already on its way.
const SHARED_QUERY = `
  import i18next from 'i18next';
  import { useEffect, useState } from 'react';
  let underWay;
  async function answer(text) {
    for (let step = 0; step < 500; step++) await caches.has('anything');
    underWay = undefined;
    return text;
  }
  function Query({ text }) {
    const [shown, setShown] = useState();
    useEffect(() => void (underWay ??= answer(text)).then(setShown), [text]);
    return <p>{i18next.t('answer', { shown })}</p>;
  }
  export default { title: 'query', component: Query };
  export const Fails = { args: { text: 'for the failed story' }, play() { throw new Error('Broken'); } };
  export const Next = { args: { text: 'its own' } };`;

// The first story ends while its query sleeps between two tries.
const RETRIED_QUERY = `
  import { QueryClient, QueryObserver } from '@tanstack/query-core';
  import i18next from 'i18next';
  import { useEffect, useState } from 'react';
  const client = new QueryClient();
  function Query({ queryFn }) {
    const [shown, setShown] = useState('none yet');
    useEffect(() => new QueryObserver(client, { queryKey: [], queryFn }).subscribe(({ data }) => data && setShown(data)), []);
    return <p>{i18next.t('answer', { shown })}</p>;
  }
  export default { title: 'retry', component: Query };
  export const Down = { args: { queryFn: () => Promise.reject(new Error('Down')) } };
  export const Up = { args: { queryFn: async () => 'its own' } };`;

const storeFile = (title, onMount) => `
  import { configureStore } from '@reduxjs/toolkit';
  import i18next from 'i18next';
  import { useEffect, useSyncExternalStore } from 'react';
  const store = configureStore({ reducer: { count: (count = 0, { type }) => count + (type === 'add') } });
  const add = () => store.dispatch({ type: 'add' });
  let isFirst = true;
  function Counter() {
    useEffect(() => void (${onMount}), []);
    return <p>{i18next.t('answer', { shown: useSyncExternalStore(store.subscribe, store.getState).count })}</p>;
  }
  export default { title: '${title}', component: Counter };
  export const A = {}, B = {}, C = {};`;

// Each story stores the same thing, and the second also costs its page.
const STORING = `
  import i18next from 'i18next';
  const render = () => (localStorage.setItem('seen', 'yes'), (<p>{i18next.t('save')}</p>));
  export default { title: 'storing', render };
  export const A = {}, B = { play: () => void document.body.append('Left') }, C = {};`;

// At its own pace, the typing would take longer than a story may. The first story of a page plays in real time.
const TYPING = `
  import i18next from 'i18next';
  import { useState } from 'react';
  import { userEvent } from 'storybook/test';
  let searches = 0, debounce, show;
  function onInput() {
    clearTimeout(debounce);
    debounce = setTimeout(() => searches++, 600);
  }
  function Search() {
    const [shown, setShown] = useState('');
    show = setShown;
    return <p><input onInput={onInput} /> {i18next.t('answer', { shown })}</p>;
  }
  export default { title: 'typing', component: Search };
  export const First = {};
  export const Slowly = {
    async play({ canvas }) {
      const begun = Date.now();
      searches = 0;
      await userEvent.type(canvas.getByRole('textbox'), 'a'.repeat(200), { delay: 400 });
      const [seconds, asleep] = [Math.floor((Date.now() - begun) / 1000), performance.now()];
      await new Promise((done) => setTimeout(done, 400));
      show(searches + ' search, ' + seconds + ' s, ' + (performance.now() - asleep > 390 ? 'slept' : 'woken'));
    },
  };`;

let project, takePages;
const shoot = (...flags) =>
  runJson(project, ['shoot', '--storybook', 'storybook-static', '--viewport', 'desktop', ...flags]);
const answerOf = (title, story) => readFrame(project.path(title, `${title}--${story}/desktop`)).messages[0].text;
const shootInTurn = (title, ...flags) => shoot('--story', `${title}--*`, '--workers', '1', '--out', title, ...flags);

test.beforeAll(async () => {
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `
      import i18next from 'i18next';
      i18next.init({ lng: 'en', resources: { en: { translation: { save: 'Save', answer: 'Answer: {{shown}}' } } } });`,
    'src/query.stories.jsx': SHARED_QUERY,
    'src/retry.stories.jsx': RETRIED_QUERY,
    'src/store.stories.jsx': storeFile('store', 'add()'),
    'src/once.stories.jsx': storeFile('once', 'isFirst && add(), (isFirst = false)'),
    'src/storing.stories.jsx': STORING,
    'src/typing.stories.jsx': TYPING,
  }).withPackages();
  for (const [name, play] of Object.entries(LEAVERS)) {
    project.write({
      [`src/${name}-1.stories.jsx`]: storyFile(`${name}-leaver`, { play }),
      [`src/${name}-2.stories.jsx`]: storyFile(`${name}-next`, { onImport: SLOW_IMPORT }),
    });
  }
  takePages = await watchMounts(project);
  await project.buildStorybook();
});
test.beforeEach(() => takePages());
test.afterAll(() => project.remove());

test('what a story left running does not reach the next by acting between the two', async () => {
  const stories = ['--story', '*--story'];
  expect((await shoot(...stories, '--isolate', '--out', 'fresh')).captured).toHaveLength(4);
  await shoot(...stories, '--workers', '1', '--out', 'warm');
  expect(await differences(project.path('warm'), project.path('fresh'))).toEqual([]);
});

test('work that a failed story began does not answer the next', async () => {
  const { failed } = await shootInTurn('query');
  expect(failed.map(({ storyId }) => storyId)).toEqual(['query--fails']);
  expect(answerOf('query', 'next')).toBe('Answer: its own');
});

test('a query that a story left waiting for its next try does not hold up the next story', async () => {
  await shootInTurn('retry');
  expect([answerOf('retry', 'down'), answerOf('retry', 'up')]).toEqual(['Answer: none yet', 'Answer: its own']);
});

test('each story finds a shared Redux store as it was', async () => {
  expect((await shootInTurn('store')).stderr).not.toContain('showed state');
  expect(['a', 'b', 'c'].map((story) => answerOf('store', story))).toEqual(Array(3).fill('Answer: 1'));
});

test('what only the first story puts into a store is not taken from the others', async () => {
  await shootInTurn('once');
  expect(['a', 'b', 'c'].map((story) => answerOf('once', story))).toEqual(Array(3).fill('Answer: 1'));
});

test('what a story was seen to do each time is not checked again after a reload, or at another viewport', async () => {
  await shootInTurn('storing', '--viewport', 'mobile');
  const mountedTwice = takePages().flatMap((stories) => stories.filter((story, index) => story === stories[index - 1]));
  expect(mountedTwice).toEqual(['storing--a']);
});

test("slow typing is not waited for, though the app's timers and dates keep its pace and a sleep is slept", async () => {
  // The audit plays it on a fresh page, in real time, until the timeout.
  project.write({ 'brief.config.js': 'export default { timeout: 12_000 };' });
  expect((await shootInTurn('typing', '--config', 'brief.config.js')).failed).toEqual([]);
  expect(answerOf('typing', 'slowly')).toBe('Answer: 1 search, 81 s, slept');
});
