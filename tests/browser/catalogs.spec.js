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
