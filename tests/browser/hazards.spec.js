// The stories in fixtures/hazards paint each message's background in a colour of its own.
// Every box must lie on that colour in the PNG, and every patch of the colour must have its box.
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { startBrowserServer, wrapBrowser } from '../support/browsers.js';
import { differences, filesIn, holds, paintedAreas, readFrame, runJson, sameBoxes } from '../support/output.js';
import { Project } from '../support/project.ts';

const SHOOT = ['shoot', '--storybook', 'storybook-static', '--offline'];

/** For each frame, the painted messages. `!` is resolved but hidden, `?` in doubt, and `@` names an attribute. */
const EXPECTED = {
  'key--spellings': 'extra:save, menu.copy, menu.paste, cancel, name',
  'key--second-namespace': 'extra:onlyHere, cancel',
  'key--forms': 'file_one, file_other, place_ordinal_two, friend_female, friend',
  'key--separators': 'menu|copy, app:menu:paste, save',
  'key--post-processors': 'range, save, icu',
  'key--objects': 'menu.copy, menu.paste',
  'key--joined-array': 'steps.0, steps.1',
  'key--sentence': 'terms, replied',
  'key--instances': 'save, cancel',
  'key--kept-first': 'kept, cached, !cachedHidden',
  'key--kept-second': 'kept, cached, !cachedHidden',
  'kept--in-another-file': 'kept, cached',
  'kept--coincidence': 'save',
  'key--late-catalog': 'saveChanges',
  'key--default-text': 'onDisk',
  'key--missing': 'no.such.key',
  'key--empty-catalog': 'saveChanges',
  'key--german': 'save',
  'key--pseudo': 'save',
  'key--other-library': 'icu, verb.open, state.open',
  'key--other-library-ignoring-our-text': '?save, ?verb.open, ?state.open',
  'lingui--context': 'messages:xqK4nA, messages:bPxfMM',
  'pixels--equal-texts': 'verb.open, state.open',
  'pixels--equal-texts-held': 'verb.open, state.open',
  'pixels--equal-texts-after-play': 'verb.open, state.open',
  'pixels--equal-texts-trimmed': 'verb.open, state.open',
  'pixels--play-compares-exactly': 'verb.open, state.open',
  'pixels--plain-data': 'save, saveChanges',
  'pixels--only-plain-data': 'save, !name',
  'pixels--shapes': 'long, cancel, toast, hello, arabic, search, markdown',
  'pixels--beside-literal-text': 'save',
  'pixels--attributes':
    'search@placeholder, name@value, close@aria-label, cancel@title, brand@alt, menu.copy@option, save@visually-hidden',
  'pixels--label-and-aria-label': 'name',
  'pixels--hidden': 'save, !cancel, !name, !search, !close, !brand, !toast, !footer, !loading',
  'pixels--behind-dialog': 'save, footer, !cancel',
  'pixels--behind-modal': 'save, !cancel',
  'pixels--covered-far-down': 'save, !cancel',
  'pixels--other-trees': 'save, cancel, name',
  'pixels--scrolled': 'save, footer, toast',
  'pixels--fixed-on-a-tall-page': 'save, footer, toast',
  'pixels--fixed-on-a-wide-page': 'save, footer, toast',
  'pixels--own-markup': 'hello',
  'pixels--wider-than-the-page': 'save, footer',
  'pixels--right-to-left-and-wide': 'save, footer',
  'pixels--changed-by-the-app': '?pattern',
  'pixels--glued-to-letters': 'save',
  'picture--reloads-on-a-new-language': 'save',
  'picture--fallback-image-that-fails': 'save',
  'picture--after-some-quiet-frames': 'toast',
  'picture--late-toast': 'toast',
  'picture--late-in-steps': 'toast',
  'picture--toast-that-leaves': 'toast',
  'picture--phone-menu': { phone: 'menu.copy' },
  'picture--wizard': { '*': 'steps.1, !steps.0', '*--first': 'steps.0' },
  'picture--tall-dialog': 'save, footer',
  'picture--tall-dialog-again': 'save, footer',
  'picture--tall-dialog-in-overlay': 'save, footer',
  'picture--hero': 'save, footer',
  'picture--scrolling-panel': { '*': 'save, !footer', '*--scroll-1': 'footer, !save' },
  'picture--panel-that-reacts-to-scrolling': { '*': 'save, !footer', '*--scroll-1': 'footer, !save' },
  'picture--observer-that-reports-late': 'save, toast',
  'picture--lazy-far-down': 'save, footer',
  'picture--skipped-by-the-browser': 'save, footer',
  'picture--lazy-import': 'toast',
  'picture--polls-for-an-image': 'toast',
  'picture--late-font': 'long',
  'picture--restless': 'toast',
  'picture--never-answered': { desktop: 'loading' },
  'picture--never-answered-then-loads': 'toast',
  'picture--alert': 'save',
  'picture--delayed': 'toast',
  'picture--waited-for': 'toast',
  'picture--crop-viewport': 'save, !footer',
  'picture--crop-full-page': 'save, footer',
  'picture--crop-selector': 'footer, !save',
  'picture--globals': 'save',
  'picture--after-a-view-transition': 'toast',
  'picture--offscreen-canvas': 'brand@aria-label',
  'picture--touch-screen': { desktop: 'save', phone: 'menu.copy' },
  'library--values-at-the-ends': 'joined, signedIn, left, welcome',
  'library--other-delimiters': 'hello, signedIn',
  'library--insert-that-repeats-the-words': 'by, byValue, messages:by',
  'library--tags-as-text': 'none, press, useTag, messages:none',
  'library--joined-under-a-flat-key': 'steps',
  'library--odd-arguments': 'messages:door, save, cancel',
  'library--object-with-an-empty-leaf': 'gaps.some',
  'library--language-picker': 'name, save',
  'marks--play-queries-by-t': 'save, loading',
  'marks--play-that-no-marks-survive': 'save, ?kept',
  'marks--keyed-by-its-title': {
    '*': '?close, !name, !save, !search',
    '*--opened': '?search, !name, !save',
    '*--play-name': 'name',
    '*--play-search': 'search',
  },
  'marks--sorted-by-locale': 'save',
  'marks--compared-with-a-literal': 'hours',
  'marks--looked-up-by-its-text': '?save',
  'marks--key-from-a-message': 'cancel, !pointer',
  'cycle--args-in-play': { '*': 'toast, !name, !save', '*--play-name': 'name', '*--play-save': 'save' },
  'cycle--args-and-frames': { '*': 'toast, !name, !save', '*--agreed': 'save, !name', '*--play-name': 'name' },
  'cycle--tolerated-play': 'save',
  'cycle--viewport-built-in': 'save',
  'cycle--viewport-of-storybook-8': 'save',
  'cycle--viewport-rotated': 'save',
  'cycle--viewport-then-ours': { desktop: 'save', phone: 'cancel' },
  'sight--under-pictures': 'save, footer, !cancel, !name, !close',
  'sight--under-what-has-no-element': 'save, !cancel, !search, !close, !name',
  'sight--replaced-by-an-ellipsis': 'save, !toast, !name, !cancel',
  'sight--clipped': 'save, footer, !cancel, !name, !close, !search, !brand',
  'sight--illegible': 'save, !cancel, !name, !close, !search',
  'sight--unusual-ink': 'save, cancel, name, long, footer, close@aria-label',
  'sight--half-covered': 'toast',
  'sight--floating-label': 'name',
  'sight--across-columns': 'long',
  'sight--under-a-sticky-header': {
    '*': 'save, !cancel, !name',
    '*--scroll-1': 'cancel, save, !name',
    '*--scroll-2': 'name, !cancel, !save',
  },
  'sight--dialog-that-scrolls': 'save',
};

let project, run, logged;
const frameOf = (story, label = 'desktop') => readFrame(project.path('translations-context', story, label));

/** A second try in a browser that draws by itself would hide a stall behind a right result. */
const expectOnlySteppedBrowsers = () =>
  expect(
    project
      .read('bin/headless-shell.log')
      .trim()
      .split('\n')
      .filter((flags) => !flags.includes('--deterministic-mode')),
  ).toEqual([]);

test.beforeAll(async ({ launchOptions }) => {
  project = new Project()
    .withPackages()
    .copy('tests/fixtures/hazards')
    .copy('tests/support/palette.js', 'src/palette.js');
  project.copy('node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2', 'public/font.woff2');
  await project.must(process.execPath, ['node_modules/@lingui/cli/dist/lingui.js', 'extract']);
  await project.buildStorybook();
  logged = {
    STORY_CONTEXT_BROWSER: wrapBrowser(project, launchOptions, 'bin/headless-shell', 'echo "$*" >> "$0.log"'),
  };
  run = await runJson(project, SHOOT, logged);
});
test.afterAll(() => project.remove());

test('no story fails', () => {
  expect(run.failed).toEqual([]);
  expect(run.code).toBe(0);
  expectOnlySteppedBrowsers();
});

async function expectEachMessageOnItsPixels(out, stories = Object.keys(EXPECTED)) {
  for (const story of stories) {
    const expected = EXPECTED[story];
    const frames = Object.entries(typeof expected === 'string' ? { '*': expected } : expected).flatMap(
      ([label, list]) =>
        (label.includes('*') ? ['desktop', 'phone'] : ['']).map((viewport) => [label.replace('*', viewport), list]),
    );
    expect.soft(readdirSync(project.path(out, story)).sort(), story).toEqual(frames.map(([label]) => label).sort());

    for (const [label, list] of frames.filter(([name]) => existsSync(project.path(out, story, name)))) {
      const { messages, keys, png } = readFrame(project.path(out, story, label));
      const wanted = list.split(', ').map((item) => item.replace(/^([!?]?)(?=[^:]*$)/, '$1app:'));
      const sign = { hidden: '!', doubt: '?' };
      const found = messages.map(
        ({ status, namespace, key, attribute }) =>
          `${sign[status] ?? ''}${namespace}:${key}${attribute ? `@${attribute}` : ''}`,
      );
      expect.soft(found.toSorted(), `${story}/${label}`).toEqual(wanted.toSorted());
      expect.soft(Object.values(keys).flat()).toEqual(messages.map(({ key }) => key));

      for (const { namespace, key, boxes, status } of messages) {
        const areas = status === 'doubt' ? [] : await paintedAreas(png, `${namespace}:${key}`);
        const detail = `${story}/${label} ${key}: boxed ${JSON.stringify(boxes)}, painted ${JSON.stringify(areas)}`;
        expect.soft(sameBoxes(boxes, areas, label.startsWith('phone') ? 3 : 2), detail).toBe(true);
      }
    }
  }
}

test('each message is on its own pixels', () => expectEachMessageOnItsPixels('translations-context'));

async function expectTheSameWithBrowser(name, browser, except = []) {
  project.write({
    [`${name}.config.js`]: `import config from './story-context.config.js';
      export default { ...config, browser: ${JSON.stringify(browser)} };`,
  });
  const stories = Object.keys(EXPECTED).filter(
    (story) => /^(?:pixels|picture|sight)--/.test(story) && !except.includes(story),
  );
  const flags = ['--config', `${name}.config.js`, '--out', name, ...stories.flatMap((story) => ['--story', story])];
  expect((await runJson(project, [...SHOOT, ...flags])).failed).toEqual([]);
  await expectEachMessageOnItsPixels(name, stories);
}

test('and so it is in a browser whose frames we do not step', async ({ launchOptions }) => {
  // Only a browser that goes by the headless shell's name is stepped.
  await expectTheSameWithBrowser('plain', { executablePath: wrapBrowser(project, launchOptions, 'bin/browser') });
});

test('and in a browser that we did not start, though it forgets its touch screen', async ({ launchOptions }) => {
  const server = await startBrowserServer(launchOptions);
  await expectTheSameWithBrowser('remote', { wsEndpoint: server.wsEndpoint() }, ['picture--touch-screen']).finally(() =>
    server.close(),
  );
});

test("each of Lingui's ways to a message is boxed under its catalog entry", async () => {
  for (const [story, count] of Object.entries({
    'lingui--macros': 9,
    'lingui--components': 2,
    'lingui--two-instances': 2,
  })) {
    const { messages, png } = frameOf(story);
    expect(messages).toHaveLength(count);
    for (const { key, text, boxes } of messages) {
      expect(boxes, text).toHaveLength(1);
      expect(sameBoxes(boxes, await paintedAreas(png, key === 'explicit.id' ? `messages:${key}` : text)), text).toBe(
        true,
      );
    }
  }
  const { coverage } = await runJson(project, ['report']);
  expect(coverage.catalogs.find(({ namespace }) => namespace === 'messages')).toMatchObject({ percent: 100 });
});

test('a message inside another has a box of its own', async () => {
  const { messages, png } = frameOf('key--nested');
  const boxOf = (key) => messages.find((message) => message.key === key).boxes[0];
  for (const [outer, inner] of [
    ['outer', 'brand'],
    ['wrap', 'search'],
  ]) {
    expect(sameBoxes([boxOf(outer)], await paintedAreas(png, `app:${outer}`))).toBe(true);
    expect(holds(boxOf(outer), boxOf(inner))).toBe(true);
    expect(boxOf(inner).x).toBeGreaterThan(boxOf(outer).x + 30);
  }
});

test('a text that is used as a key is stored without marks', () => {
  expect(frameOf('key--translated-twice').keys).toEqual({ app: ['Save', 'save'] });
});

test('no mark reaches any file', () => {
  const texts = [...filesIn(project.path('translations-context'))].filter(([file]) => !file.endsWith('.png'));
  expect(texts.filter(([, bytes]) => /[\u2063\uFEFF]/.test(bytes)).map(([file]) => file)).toEqual([]);
});

test('where marks would reorder a list, the message gets its box or none, and equal data never does', async () => {
  for (const story of ['marks--sorted-by-code', 'marks--sorted-with-icons']) {
    const { messages, png } = frameOf(story);
    const [{ status, boxes }] = messages;
    expect(status === 'doubt' ? boxes.length === 0 : sameBoxes(boxes, await paintedAreas(png, 'app:save')), story).toBe(
      true,
    );
  }
});

test('text under a tint has its box, and text behind an inert dialog has none', () => {
  expect(frameOf('sight--under-a-veil').messages).toMatchObject([{ status: 'visible', boxes: [{ x: 16 }] }]);
  expect(frameOf('sight--behind-two-dialogs').messages).toMatchObject([
    { key: 'cancel', status: 'hidden' },
    { key: 'save', status: 'visible' },
  ]);
  expect(frameOf('sight--across-columns').messages[0].boxes).toHaveLength(2);
});

test('each row of a virtual list is boxed in some frame, and rows that are alike get one frame', async () => {
  for (const story of ['sight--virtual-rows', 'sight--virtual-columns']) {
    const boxed = new Set();
    for (const label of readdirSync(project.path('translations-context', story))) {
      const { messages, png } = frameOf(story, label);
      for (const { key, boxes } of messages.filter(({ status }) => status === 'visible')) {
        expect(sameBoxes(boxes, await paintedAreas(png, `app:${key}`), 3), `${story}/${label} ${key}`).toBe(true);
        boxed.add(`${label.split('--')[0]} ${key}`);
      }
    }
    expect(boxed.size, story).toBe(2 * 8);
  }
  expect(readdirSync(project.path('translations-context/sight--rows-with-labels')).sort()).toEqual([
    'desktop',
    'phone',
  ]);
});

test('a story that is still loading is a finding, with its pending requests', async () => {
  const { findings } = await runJson(project, ['report']);
  const loading = findings.filter(({ kind }) => kind === 'stillLoading');
  expect(Object.fromEntries(loading.map(({ subject, detail }) => [subject, detail]))).toEqual({
    'cycle--only-a-spinner': expect.stringContaining('a spinner and little else'),
    'cycle--only-a-spinner-without-words': expect.stringContaining('a spinner and little else'),
    'picture--never-answered': expect.stringContaining('waits for /never'),
  });
});

test('warnings name their causes', () => {
  expect(run.stderr).toMatch(/key--missing: Missing from the source catalog: app:no\.such\.key/);
  expect(run.stderr).toMatch(/key--empty-catalog: It shows keys instead of texts.*empty or not loaded/);
  expect(run.stderr).toMatch(/key--german.*the language "de".*serve only strings that have no other/);
  expect(run.stderr).toMatch(/key--pseudo: It renders in the pseudo-locale "en-XA"/);
  expect(run.stderr).toMatch(/picture--never-answered: .*still pending: the request for \/never/);
  expect(run.stderr).not.toMatch(
    /Warning:.*(?:default-text|late-catalog|restless|fallback-image|language-picker|lingui--)/,
  );
});

test('pictures have the right extent', () => {
  expect(frameOf('picture--one-button').image.width).toBeLessThan(120);
  expect(frameOf('picture--one-button').image.height).toBeLessThan(80);
  expect(frameOf('picture--crop-viewport').image).toEqual({ width: 800, height: 600 });
  expect(frameOf('picture--crop-viewport', 'phone').image).toEqual({ width: 720, height: 1280 });
  expect(frameOf('picture--crop-full-page').image.width).toBe(800);
  expect(frameOf('picture--crop-selector').image.height).toBeLessThan(80);
  expect(frameOf('picture--hero').messages.find(({ key }) => key === 'footer').boxes[0].y).toBe(600);
});

test('a skipped story is not rendered, and one without messages gets no picture', () => {
  expect(run.skipped).toEqual(['picture--skipped']);
  for (const story of ['picture--skipped', 'picture--no-message'])
    expect(existsSync(project.path('translations-context', story))).toBe(false);
});

test('warm pages give what fresh ones give, in another order and with other workers', async () => {
  const desktop = (file) => /^[^_].*\/desktop/.test(file);
  await runJson(project, [...SHOOT, '--viewport', 'desktop', '--isolate', '--out', 'fresh'], logged);
  expectOnlySteppedBrowsers();
  expect(await differences(project.path('translations-context'), project.path('fresh'), desktop)).toEqual([]);
  // A second worker starts from the far end of the list.
  await runJson(project, [...SHOOT, '--viewport', 'desktop', '--workers', '3', '--out', 'reordered']);
  expect(await differences(project.path('reordered'), project.path('fresh'), desktop)).toEqual([]);
});
