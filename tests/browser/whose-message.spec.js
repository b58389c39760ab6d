// Whose message a text is, and which strings a story depends on, where the app does more than call `t()`.
import { expect, test } from '@playwright/test';
import { readFrame, runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';
import { ONE_VIEWPORT } from '../support/small-app.js';

const MESSAGES = { dismiss: 'Dismiss', total: 'Total', help: { returns: 'Returns' } };
const PO = 'msgid ""\nmsgstr "X-Crowdin-SourceKey: msgstr\\n"\n\nmsgctxt "Shop"\nmsgid "x1"\nmsgstr "Pay now"\n';

const STORIES = `
  import { useEffect, useRef } from 'react';
  import { FormattedMessage, IntlProvider, useIntl } from 'react-intl';
  import { IntlProvider as NextProvider, useMessages, useTranslations } from 'use-intl';
  import { createApp, h } from 'vue';
  import { createI18n, useI18n } from 'vue-i18n';
  import { setupI18n } from '@lingui/core';
  import messages from '../lang/en.json';

  const App = ({ children }) => <IntlProvider locale="en" messages={messages}><FormattedMessage id="total" /> {children}</IntlProvider>;
  const Next = ({ children }) => <NextProvider locale="en" messages={messages}>{children}</NextProvider>;
  const Own = ({ children, own }) => <NextProvider locale="en" messages={own}>{children}</NextProvider>;
  const NextText = ({ id }) => <p>{useTranslations()(id)}</p>;
  const Discount = () => useIntl().messages.discount ?? null;
  const Topics = () => Object.keys(useMessages().help).join();
  function InVue({ setup }) {
    const root = useRef();
    useEffect(() => void createApp({ setup }).use(createI18n({ legacy: false, locale: 'en' })).mount(root.current), []);
    return <div ref={root} />;
  }
  const widget = () => {
    const { t } = createI18n({ legacy: false, locale: 'en', messages: { en: { dismiss: 'No, thanks' } } }).global;
    return () => h('p', t('dismiss'));
  };
  const linked = () => {
    const { t } = useI18n({ messages: { en: { fruit: 'PEAR', offer: 'One @.lower:fruit' } } });
    return () => h('p', t('offer'));
  };

  export default { title: 'S' };
  export const Widget = () => <App><IntlProvider locale="en" messages={{ dismiss: 'No, thanks' }}><FormattedMessage id="dismiss" /></IntlProvider></App>;
  export const NextWidget = () => <Own own={{ dismiss: 'No, thanks' }}><NextText id="dismiss" /></Own>;
  export const VueWidget = () => <InVue setup={widget} />;
  export const LinguiWidget = () => setupI18n({ locale: 'en', messages: { en: { dismiss: ['No, thanks'] } } })._('dismiss');
  export const Asks = () => <App><Discount /></App>;
  export const Lists = () => <Next><NextText id="total" /><Topics /></Next>;
  export const FromPo = () => <Own own={{ Shop: { x1: 'Pay now' } }}><NextText id="Shop.x1" /></Own>;
  export const Linked = () => <InVue setup={linked} />;`;

test("a widget's message is not the app's, and a message that is read without being formatted is watched", async () => {
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    'story-context.config.js': ONE_VIEWPORT,
    'crowdin.yml': 'files: [{ source: /lang/en.json }, { source: /shop/en.po }]',
    'lang/en.json': MESSAGES,
    'shop/en.po': PO,
    'src/s.stories.jsx': STORIES,
  }).withPackages();
  const { failed, warnings = [] } = await runJson(project, ['shoot']);
  expect([failed, warnings.filter(({ stories }) => stories?.includes('s--linked'))]).toEqual([[], []]);
  const { coverage } = await runJson(project, ['report']);
  expect(coverage.catalogs.flatMap(({ boxed }) => boxed.map(({ text }) => text)).sort()).toEqual(['Pay now', 'Total']);

  project.write({
    'lang/en.json': { ...MESSAGES, discount: 'Discount', help: { ...MESSAGES.help, delivery: 'Delivery' } },
  });
  // Nothing says which file a component's or a Lingui instance's own messages come from.
  expect((await runJson(project, ['shoot'])).captured).toEqual([
    's--asks',
    's--lingui-widget',
    's--linked',
    's--lists',
  ]);
  project.remove();
});

const END_TO_END = `
  import { expect } from '@playwright/test';
  import { test } from 'storybook-translation-context/playwright';
  test('page', async ({ page, translationContext }) => {
    await page.goto('data:text/html,<main>');
    await page.evaluate(() => {
      const t = (key, text, values) => __STORY_CONTEXT__.recordMessage({ namespace: 'app', key, text, values });
      t('unshown', 'Acme');
      document.querySelector('main').innerHTML = \`<p>Acme</p> <h1>\${t('title', 'Move')}</h1> <button>\${t('verb', 'Move')}</button>
        <div role="status" style="width: 30px; height: 30px; background: red">
          <span style="position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0)">\${t('busy', 'Working')}</span>
        </div> <p>\${t('left', '-3 left', { count: -3 })}</p>\`;
    });
    await translationContext.capture('page');
  });
  test('a request carries no mark', async ({ page, translationContext }) => {
    const sent = [];
    await page.route('**/*', (route, request) => {
      if (request.method() === 'POST') sent.push(new URL(request.url()).search + ' ' + request.postData());
      return route.fulfill({ contentType: 'text/html', body: '' });
    });
    await page.goto('http://127.0.0.1/');
    await page.evaluate(async () => {
      const text = __STORY_CONTEXT__.recordMessage({ namespace: 'app', key: 'verb', text: 'Move' });
      await fetch('/?' + text, { method: 'POST', body: text });
      const request = new XMLHttpRequest();
      request.open('POST', '/?' + text);
      request.send(text);
      navigator.sendBeacon('/?' + text, text);
      await fetch(new Request('/?' + text, { method: 'POST', body: await new Blob([text]).text() }));
    });
    await expect.poll(() => sent).toEqual(Array(4).fill('?Move Move'));
  });
  test('a text that the app compares has no mark', async ({ page, translationContext }) => {
    await page.goto('data:text/html,<main>');
    await page.addScriptTag({ path: 'compares.js' });
    expect(await page.evaluate(() => compare('Remove'))).toEqual([true, true, 'next']);
  });
  test('an app with a provider gets its texts without marks', async ({ page, translationContext }) => {
    await page.route('**/*', (route, request) => route.fulfill({ path: 'dist' + new URL(request.url()).pathname }));
    await page.goto('http://127.0.0.1/index.html');
    const latestTexts = () => page.evaluate(() => globalThis.texts?.slice(-2));
    await expect.poll(latestTexts).toEqual(['Move', 'Move']);
    await translationContext.capture('providers');
    expect(await latestTexts()).toEqual(['Move', 'Move']);
  });`;

const APP_WITH_PROVIDERS = `
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  import { IntlProvider, useIntl } from 'react-intl';
  import { IntlProvider as NextProvider, useTranslations } from 'use-intl';
  import messages from './en/app.json';
  const Text = ({ text }) => ((globalThis.texts ??= []).push(text), h('p', null, text));
  const Title = () => h(Text, { text: useIntl().formatMessage({ id: 'title' }) });
  const Verb = () => h(Text, { text: useTranslations()('verb') });
  const provide = (Provider, Child) => h(Provider, { locale: 'en', messages }, h(Child));
  createRoot(document.querySelector('main')).render(
    h('div', null, provide(IntlProvider, Title), h('p', null, 'Move'), provide(NextProvider, Verb)),
  );`;

test('in an end-to-end test, equal messages get their own boxes and an equal text gets none', async ({
  launchOptions,
}) => {
  const project = new Project({
    'playwright.config.js': `export default ${JSON.stringify({ use: { launchOptions } })};`,
    'crowdin.yml': 'files: [{ source: /en/app.json }]',
    'en/app.json': {
      unshown: 'Acme',
      title: 'Move',
      verb: 'Move',
      busy: 'Working',
      left: '{count, plural, other {# left}}',
    },
    'page.spec.js': END_TO_END,
    'compares.js': `const t = (key, text) => __STORY_CONTEXT__.recordMessage({ namespace: 'app', key, text });
      function compare(typed) {
        const [stop, go] = [t('stop', 'Stop'), t('go', 'Go on')];
        switch (go) { case "Go on": return [stop === 'Stop', typed === t('confirm', 'Remove'), 'next']; }
      }`,
    'vite.config.js': `import { translationContext } from 'storybook-translation-context/vite';
      export default { plugins: [translationContext()] };`,
    'index.html': '<main></main><script type="module" src="/app.js"></script>',
    'app.js': APP_WITH_PROVIDERS,
  }).withPackages();
  await project.must(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--mode', 'e2e']);
  const env = { TEST_WORKER_INDEX: undefined, STORY_CONTEXT_OUT: undefined };
  await project.must(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], env);
  const { messages } = readFrame(project.path('translations-context/e2e.page/1280x720'));
  const boxed = messages.filter(({ boxes }) => boxes?.length === 1).sort((a, b) => a.boxes[0].y - b.boxes[0].y);
  expect(boxed.map(({ key }) => key)).toEqual(['title', 'verb', 'busy', 'left']);
  const provided = readFrame(project.path('translations-context/e2e.providers/1280x720')).messages;
  expect(provided.map(({ key, boxes }) => `${key} ${boxes.length}`)).toEqual(['title 1', 'verb 1']);
  project.write({
    'context.jsonl': JSON.stringify({
      id: 1,
      key: 'left',
      text: '{count, plural, other {# left}}',
      file: '/en/app.json',
      ai_context: '',
    }),
  });
  await runJson(project, ['describe', 'context.jsonl']);
  expect(project.read('context.jsonl')).toContain('for example -3');
  project.remove();
});
