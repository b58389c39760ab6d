// The panel beside a story that someone is using, on a dev server.
import { expect, test } from '@playwright/test';
import { withDevServer } from '../support/dev-server.js';
import { openPanel } from '../support/panel.js';
import { Project, storybookMain } from '../support/project.ts';

const CATALOG = {
  email: 'Email',
  undo: 'Undo',
  cancel: 'Cancel',
  title: 'Inbox',
  tip: 'Offline',
  wide: 'Wide',
  far: 'Far down',
};

const STORIES = `
  import i18next from 'i18next';
  import { useEffect, useState } from 'react';
  import { useTranslation } from 'react-i18next';
  import { Fixable } from './Fixable.jsx';
  const bump = (name) => void (window.counts = { ...window.counts, [name]: (window.counts?.[name] ?? 0) + 1 });
  const story = (useBody, more) => ({ render: (args) => <Body use={useBody} args={args} />, ...more });
  const Body = ({ use, args }) => use(useTranslation().t, args);

  export default { title: 'P' };
  // Its field is keyed by its label, its effect depends on t, and it is declared inside render.
  export const Fragile = {
    args: { note: 'plain' },
    loaders: [() => bump('loaders')],
    render({ note }) {
      function Inline() {
        const { t } = useTranslation();
        const [name, setName] = useState('');
        useEffect(() => { bump('effects'); setName('Ann'); (window.stored ??= []).push(t('title')); void fetch('/index.json?asked'); }, [t]);
        return <div><label key={t('email')}>{t('email')}<input value={name} onChange={({ target }) => setName(target.value)} /></label>
          {name.length > 3 && <button>{t('undo')}</button>}<output>{note}</output></div>;
      }
      return <Inline />;
    },
  };
  export const PairHard = story((t) => <div><p>{t('cancel')}</p><p>Cancel</p></div>);
  export const PairClean = story((t) => <div><p>{t('cancel')}</p><p>{t('cancel')}</p></div>);
  export const Changing = story((t) => <div>
    <style>{'.tip i { display: none } .tip:hover i { display: inline } @media (width < 500px) { b { display: none } }'}</style>
    <p className="tip">{t('title')} <i>{t('tip')}</i></p><b>{t('wide')}</b><input placeholder="Search your orders" />
    <div id="list" style={{ height: 50, overflow: 'auto' }}><p style={{ marginTop: 300 }}>{t('far')}</p></div>
  </div>);
  export const LateCatalog = story((t) => {
    const [, setLoaded] = useState(false);
    useEffect(() => setLoaded(i18next.addResourceBundle('en', 'late', { apple_other: '{{count}} apples' })), []);
    return <p>{t('late:apple', { count: 3 })}</p>;
  });
  export const Fix = { render: () => <Fixable /> };`;

// As an addon for docs has it: one page with all of a file's stories.
const PREVIEW = `
  import i18next from 'i18next';
  import { initReactI18next } from 'react-i18next';
  import translation from '../locales/en.json';
  i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation } } });
  const ends = [];
  const renderer = () => ({
    async render(context, _parameters, element) {
      for (const story of context.componentStories())
        ends.push(context.renderStoryToElement(story, element.appendChild(document.createElement('div')), { showMain() {}, showError() {}, showException() {} }, {}));
    },
    unmount: (element) => Promise.all(ends.splice(0).map((end) => end())).then(() => element.replaceChildren()),
  });
  export default { tags: ['autodocs'], parameters: { docs: { renderer } } };`;

test('the open panel follows a story, and never changes what it does', async ({ page }) => {
  const project = new Project({
    '.storybook/main.js': storybookMain("docs: { defaultName: 'Docs' }"),
    '.storybook/preview.js': PREVIEW,
    'locales/en.json': CATALOG,
    'src/p.stories.jsx': STORIES,
    'src/Fixable.jsx': `import { useTranslation } from 'react-i18next';
      export function Fixable() {
        const { t } = useTranslation();
        return <p>{t('titel')} <b>{t('fresh')}</b></p>;
      }`,
  }).withPackages();

  await withDevServer(project, async (url) => {
    // The first visit may find packages, and reload.
    await openPanel(page, url, 'p--pair-hard');
    let requests = 0;
    let before;
    const { preview, root, panel, rows, litBy, show } = await openPanel(page, url, 'p--fragile', async (root) => {
      await page.getByRole('tab', { name: /Controls/ }).click();
      await page.locator('[name=note]').fill('Hello, it’s me!');
      await expect(root.locator('output')).toHaveText('Hello, it’s me!');
      await root.locator('input').fill('Anna');
      before = await root.evaluate(() => globalThis.counts);
      page.on('request', (request) => (requests += request.url().endsWith('?asked')));
    });
    const expectRows = (...expected) =>
      expect
        .poll(async () => (await rows()).map((row) => row.replace(/^\w+:|(?<=doubt).*/g, '')).sort())
        .toEqual(expected);

    await test.step('typing', async () => {
      await expectRows('email | Email | Yes', 'title | Inbox | No', 'undo | Undo | Yes');
      await root.locator('input').press('End');
      await page.keyboard.press('Backspace');
      await expectRows('email | Email | Yes', 'title | Inbox | No', 'undo | Undo | No');
      await page.keyboard.type('abel Lee', { delay: 60 });
      await expectRows('email | Email | Yes', 'title | Inbox | No', 'undo | Undo | Yes');
      await expect(root.locator('input')).toBeFocused();
      await expect(root.locator('input')).toHaveValue('Annabel Lee');
      await expect(root.locator('output')).toHaveText('Hello, it’s me!');
      const [counts, stored] = await root.evaluate(() => [globalThis.counts, [...new Set(globalThis.stored)]]);
      expect([counts, stored, requests]).toEqual([before, ['Inbox'], 0]);
    });

    await test.step("each story has its own rows, and no other's highlight", async () => {
      await show('p--pair-hard');
      await expectRows('cancel | Cancel | In doubt');
      await panel.locator('tbody tr').focus();
      await expect(preview.locator('story-context-spotlight > div')).toHaveCount(2);
      await show('p--pair-clean');
      await expectRows('cancel | Cancel | Yes');
      await expect(preview.locator('story-context-spotlight')).toHaveCount(0);
      await show('p--late-catalog');
      await expectRows('apple_other | {{count}} apples / 3 apples | Yes');
      await show('p--docs');
      await expect(preview.locator('#storybook-docs')).toContainText('titel');
      await show('p--fix');
      await expectRows('fresh / Missing key | fresh | Yes', 'titel / Missing key | titel | Yes');
    });

    await test.step('an edit ends a missing key', async () => {
      project.edit('src/Fixable.jsx', 'titel', 'title');
      await expectRows('fresh / Missing key | fresh | Yes', 'title | Inbox | Yes');
      project.write({ 'locales/en.json': { ...CATALOG, fresh: 'Fresh' } });
      await expectRows('fresh | Fresh | Yes', 'title | Inbox | Yes');
    });

    await test.step('hovering, scrolling and resizing', async () => {
      const shows = (key) => expect.poll(async () => (await rows()).find((row) => row.includes(key))?.split(' | ')[2]);
      await show('p--changing');
      await shows('Hard-coded text | Search your orders').toBe('Yes');
      for (const key of [':tip', ':far']) await shows(key).toBe('No');
      await root.locator('.tip').hover();
      await shows(':tip').toBe('Yes');
      await root.locator('#list').evaluate((list) => list.scrollTo(0, 500));
      await shows(':far').toBe('Yes');
      expect(await litBy(':far')).toHaveLength(1);
      await page.locator('#storybook-preview-iframe').evaluate(({ style }) => (style.width = '400px'));
      await shows(':wide').toBe('No');

      await show('p--pair-hard');
      await expectRows('cancel | Cancel | In doubt');
      await panel.evaluate(({ style }) => (style.width = '270px'));
      const linesOfLongestWord = panel.locator('td:last-child').evaluate(({ firstChild: text }) => {
        const range = new Range();
        range.setStart(text, 3);
        range.setEnd(text, 9);
        return range.getClientRects().length;
      });
      expect(await linesOfLongestWord).toBe(1);
    });
  });
  project.remove();
});
