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
  const linked = () => {
    const { t } = useI18n({ messages: { en: { fruit: 'PEAR', offer: 'One @.lower:fruit' } } });
    return () => h('p', t('offer'));
  };

  export default { title: 'S' };
  export const Widget = () => <App><IntlProvider locale="en" messages={{ dismiss: 'No, thanks' }}><FormattedMessage id="dismiss" /></IntlProvider></App>;
  export const NextWidget = () => <Own own={{ dismiss: 'No, thanks' }}><NextText id="dismiss" /></Own>;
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
  // Nothing says which file a component's own messages come from.
  expect((await runJson(project, ['shoot'])).captured).toEqual(['s--asks', 's--linked', 's--lists']);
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
    });
    await expect.poll(() => sent).toEqual(['?Move Move', '?Move Move', '?Move Move']);
  });`;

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
  }).withPackages();
  const env = { TEST_WORKER_INDEX: undefined, STORY_CONTEXT_OUT: undefined };
  await project.must(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], env);
  const { messages } = readFrame(project.path('translations-context/e2e.page/1280x720'));
  const boxed = messages.filter(({ boxes }) => boxes?.length === 1).sort((a, b) => a.boxes[0].y - b.boxes[0].y);
  expect(boxed.map(({ key }) => key)).toEqual(['title', 'verb', 'busy', 'left']);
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
