import { expect, test } from '@playwright/test';
import { differences, pageLoadsOf, readFrame, runJson } from '../support/output.js';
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

let project;
const shoot = (...flags) =>
  runJson(project, ['shoot', '--storybook', 'storybook-static', '--viewport', 'desktop', ...flags], {
    NODE_DEBUG: 'story-context',
  });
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
  }).withPackages();
  for (const [name, play] of Object.entries(LEAVERS)) {
    project.write({
      [`src/${name}-1.stories.jsx`]: storyFile(`${name}-leaver`, { play }),
      [`src/${name}-2.stories.jsx`]: storyFile(`${name}-next`, { onImport: SLOW_IMPORT }),
    });
  }
  await project.buildStorybook();
});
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

test('each story finds a shared Redux store as it was, in the same page', async () => {
  expect(pageLoadsOf(await shootInTurn('store'))).toEqual(['start']);
  expect(['a', 'b', 'c'].map((story) => answerOf('store', story))).toEqual(Array(3).fill('Answer: 1'));
});

test('what only the first story puts into a store is not taken from the others', async () => {
  await shootInTurn('once');
  expect(['a', 'b', 'c'].map((story) => answerOf('once', story))).toEqual(Array(3).fill('Answer: 1'));
});

test('what a story was seen to do each time is not checked again after a reload, or at another viewport', async () => {
  const run = await shootInTurn('storing', '--viewport', 'mobile');
  expect(pageLoadsOf(run)).toEqual(['start', 'body', 'start', 'body']);
  expect([...run.stderr.matchAll(/repeated {"storyId":"(.*?)"/g)].map(([, id]) => id)).toEqual(['storing--a']);
});
