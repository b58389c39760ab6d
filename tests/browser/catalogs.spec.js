import { expect, test } from '@playwright/test';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';

test("a message that two Lingui catalogs share is filed under the one that the story's instance loaded", async () => {
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    'lingui.config.js': `export default { locales: ['en'], sourceLocale: 'en', format: 'minimal', catalogs: [{ path: 'locales/{name}/{locale}', include: ['src/{name}'] }] };`,
    'locales/admin/en.json': { save: 'Save', ban: 'Ban' },
    'locales/shop/en.json': { save: 'Save', buy: 'Buy' },
    'src/s.stories.jsx': `import { setupI18n } from '@lingui/core';
      import admin from '../locales/admin/en.json';
      import shop from '../locales/shop/en.json';
      const showing = (en, id) => ({ render: () => <p>{setupI18n({ locale: 'en', messages: { en } })._(id)}</p> });
      export default { title: 'S' };
      export const Admin = showing(admin, 'save');
      export const Shop = showing(shop, 'save');
      export const Merged = showing({ ...admin, ...shop }, 'buy');`,
  }).withPackages();
  expect((await runJson(project, ['shoot', '--viewport', 'mobile'])).code).toBe(0);
  const keys = ['admin', 'shop', 'merged'].map(
    (name) => readFrame(project.path(`translations-context/s--${name}/mobile`)).keys,
  );
  project.remove();
  expect(keys).toEqual([{ admin: ['save'] }, { shop: ['save'] }, { shop: ['buy'] }]);
});

test("a dependency's own i18next instance gives no finding and no tag, and the summary says what was left out", async () => {
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    'locales/en/translation.json': { save: 'Save', close: 'Close the ticket' },
    'src/node_modules/picker/package.json': { name: 'picker', type: 'module' },
    'src/node_modules/picker/index.js': `import { createInstance } from 'i18next';
      const i18n = createInstance();
      i18n.init({ lng: 'en', resources: { en: { translation: { close: 'Done', today: 'Today', next: 'Next', back: 'Back' } } } });
      export const labels = () => ['close', 'today', 'unlisted'].map((key) => i18n.t(key));`,
    'src/s.stories.jsx': `import i18next, { t } from 'i18next';
      import { labels } from 'picker';
      import translation from '../locales/en/translation.json';
      i18next.init({ lng: 'en', resources: { en: { translation } } });
      export default { title: 'S' };
      export const Both = { render: () => [t('save'), t('typo'), ...labels()].map((text) => <p>{text}</p>) };
      export const Silent = { render: () => <img src="http://pictures.invalid/a.png" /> };`,
  }).withPackages();
  const shot = await runJson(project, ['shoot', '--viewport', 'mobile', '--offline']);
  const { findings, coverage } = await runJson(project, ['report']);
  project.remove();
  expect(shot.warnings).toEqual([{ message: expect.stringContaining(': translation:typo. '), stories: ['s--both'] }]);
  expect(findings.map(({ subject }) => subject)).toEqual(['translation:typo']);
  expect(coverage.catalogs).toMatchObject([{ boxed: [{ key: 'save' }], neverResolved: [{ key: 'close' }] }]);
  expect(shot.withoutPicture).toEqual(['s--silent']);
  expect(shot.stderr).toMatch(
    /--offline blocked \d requests? to pictures\.invalid\.\n.*\n {2}2 because it is new\n1 story has no picture/,
  );
});
