import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

test("a story's test gets a frame if it shows a further string, and does not fail the story", async () => {
  const project = new Project({
    '.storybook/main.js': storybookMain('features: { experimentalTestSyntax: true }'),
    '.storybook/preview.js': `
      import { definePreview } from '@storybook/react-vite';
      import i18next from 'i18next';
      import translationContext from 'storybook-translation-context';
      i18next.init({ lng: 'en', resources: { en: { translation: { save: 'Save', error: 'Could not save' } } } });
      export default definePreview({ addons: [translationContext()] });`,
    'src/form.stories.jsx': `
      import { t } from 'i18next';
      import { useState } from 'react';
      import preview from '../.storybook/preview.js';
      function Form() {
        const [hasFailed, setFailed] = useState(false);
        return <><button onClick={() => setFailed(true)}>{t('save')}</button>{hasFailed && <p>{t('error')}</p>}</>;
      }
      const meta = preview.meta({ title: 'Form', component: Form });
      export const Empty = meta.story({});
      Empty.test('has a button', ({ canvas }) => canvas.getByRole('button'));
      Empty.test('shows the error', ({ canvas, userEvent }) => userEvent.click(canvas.getByText('Save')));
      Empty.test('is broken', ({ canvas }) => canvas.getByRole('dialog'));`,
  }).withPackages();
  const run = await runJson(project, ['shoot', '--viewport', 'desktop', '--story', 'form--empty']);
  expect(run).toMatchObject({ code: 0, captured: ['form--empty'] });
  expect(run.stderr).toContain('Its test "is broken" failed');
  const story = project.path('translations-context/form--empty');
  expect(readdirSync(story).sort()).toEqual(['desktop', 'desktop--test-shows-the-error']);
  expect(readFrame(`${story}/desktop--test-shows-the-error`).messages[0]).toMatchObject({
    key: 'error',
    status: 'visible',
  });

  project.write({
    '.storybook/preview-head.html': '<style>p { width: 110px; overflow: hidden; white-space: nowrap }</style>',
  });
  const fit = await runJson(project, ['fit', '--locale', 'pseudo', '--viewport', 'desktop']);
  expect(fit.problems).toMatchObject([{ key: 'error', storyId: 'form--empty', frame: 'test-shows-the-error' }]);
  expect(fit.stderr).toContain('Its test "is broken" failed, and was not checked');
  project.remove();
});
