// What a story leaves running can act at any moment. These stories choose the moment: while the next file is imported.
import { expect, test } from '@playwright/test';
import { differences, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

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

test('what a story left running does not reach the next by acting between the two', async () => {
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': `
      import i18next from 'i18next';
      i18next.init({ lng: 'en', resources: { en: { translation: { save: 'Save' } } } });`,
  }).withPackages();
  for (const [name, play] of Object.entries(LEAVERS)) {
    project.write({
      [`src/${name}-1.stories.jsx`]: storyFile(`${name}-leaver`, { play }),
      [`src/${name}-2.stories.jsx`]: storyFile(`${name}-next`, { onImport: SLOW_IMPORT }),
    });
  }
  await project.buildStorybook();
  const shoot = ['shoot', '--storybook', 'storybook-static', '--viewport', 'desktop'];
  expect((await runJson(project, [...shoot, '--isolate', '--out', 'fresh'])).captured).toHaveLength(4);
  await runJson(project, [...shoot, '--workers', '1', '--out', 'warm']);
  expect(await differences(project.path('warm'), project.path('fresh'))).toEqual([]);
  project.remove();
});
