import { expect, test } from '@playwright/test';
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

let project;
const shoot = (...flags) =>
  runJson(project, ['shoot', '--storybook', 'storybook-static', '--viewport', 'desktop', ...flags]);

test.beforeAll(async () => {
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `
      import i18next from 'i18next';
      i18next.init({ lng: 'en', resources: { en: { translation: { save: 'Save', answer: 'Answer: {{shown}}' } } } });`,
    'src/query.stories.jsx': SHARED_QUERY,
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
  const { failed } = await shoot('--story', 'query--*', '--workers', '1', '--out', 'query');
  expect(failed.map(({ storyId }) => storyId)).toEqual(['query--fails']);
  expect(readFrame(project.path('query/query--next/desktop')).messages[0].text).toBe('Answer: its own');
});
