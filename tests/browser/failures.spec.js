import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { wrapBrowser } from '../support/browsers.js';
import { readFrame, runJson } from '../support/output.js';
import { finish, Project, storybookMain } from '../support/project.ts';

const BUILT = ['shoot', '--storybook', 'storybook-static'];
const config = (more = '') =>
  `export default { viewports: { desktop: { viewport: { width: 600, height: 400 } } }, ${more} };`;

const STORIES = `
import { useEffect, useState } from 'react';
import { recordMessage } from 'storybook-translation-context';
const Text = () => <p>{recordMessage({ namespace: 'app', key: 'hello', text: 'Hello' })}</p>;
const fail = (message) => { throw new Error(message); };
const using = (translationContext) => ({ parameters: { translationContext } });
export default { title: 'S', render: () => <Text /> };

export const BadThrows = { render: () => fail('No data') };
export const BadThrowsLater = { render() { const [late, setLate] = useState(); useEffect(() => void setTimeout(setLate, 50, true), []); return late ? fail('Late') : <Text />; } };
export const BadPlay = { play: () => fail('No button') };
export const BadNavigates = { play: () => new Promise(() => (location.href = 'index.json')) };
export const BadTall = { render: () => <div><Text /><p style={{ marginTop: 30000 }}>End</p></div> };
export const BadParameter = using({ viewports: ['tablet'] });
export const SlowHangs = { play: () => new Promise(() => {}) };
export const SlowLoops = { play() { for (;;); } };
export const SlowWaits = using({ waitFor: '#never' });
export const Good = { tags: ['good'] };
export const Fickle = { render: (_args, { globals }) => (globals.broken ? fail('Broken today') : <Text />) };
export const Patient = using({ delay: 1500 });
export const Outside = { render: (_args, { globals }) => <div><Text />{globals.url && <img src={globals.url} />}</div> };
`;

/** Each try of these stories reports to the address in the global `url`. */
const TRIES = `
import { recordMessage } from 'storybook-translation-context';
const Text = () => <p>{recordMessage({ namespace: 'app', key: 'hello', text: 'Hello' })}</p>;
const report = ({ id, globals }) => globals.url && fetch(globals.url + id, { mode: 'no-cors' });
const playing = (play) => ({ play: async (context) => (await report(context), play()) });
const fail = (message) => { throw new Error(message); };
const PAGES_OF_DOM = 'No button\\n' + '<div class="deep">\\n'.repeat(500);
let isSpoiled = false;
export default { title: 'Tries', render: () => <Text /> };

export const Ahead = { play: () => void (isSpoiled = true) };
export const OnlyWhenWarm = playing(() => isSpoiled && fail('Spoiled'));
export const Fails = playing(() => fail(PAGES_OF_DOM + 'One'));
export const FailsAlike = playing(() => fail(PAGES_OF_DOM + 'Two'));
export const Hangs = playing(() => new Promise(() => {}));
export const Waits = { render: (_args, { globals }) => <div><Text /><img src={globals.url + 'slow'} /></div> };
`;

let project;
test.beforeAll(async () => {
  project = new Project({
    '.storybook/main.js': storybookMain(),
    '.storybook/preview.js': "export default { initialGlobals: { broken: false, url: '' } };",
    'src/s.stories.jsx': STORIES,
    'src/tries.stories.jsx': TRIES,
    'src/import.stories.jsx':
      "export default { title: 'Import' };\nexport const Bad = {};\nthrow new Error('At import');",
  });
  await project.withPackages().buildStorybook();
});
test.beforeEach(() => void project.write({ 'story-context.config.js': config() }));
test.afterAll(() => project.remove());

const reasonsOf = ({ failed }) => Object.fromEntries(failed.map(({ storyId, reason }) => [storyId, reason]));

function descendantsOf(pid) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,args='])
    .toString()
    .trim()
    .split('\n')
    .map((row) => /(\d+) +(\d+) (.*)/.exec(row));
  const found = [{ pid }];
  for (const parent of found)
    found.push(
      ...rows.filter((row) => Number(row[2]) === parent.pid).map((row) => ({ pid: Number(row[1]), command: row[3] })),
    );
  return found.slice(1);
}

const isRunning = ({ pid }) =>
  execFileSync('ps', ['-A', '-o', 'pid=,stat='])
    .toString()
    .match(new RegExp(`^ *${pid} +[^Z ]`, 'm')) !== null;

/** Starts a run, and resolves once it has finished one story and is waiting in another. */
async function startAndWait(out, env) {
  const child = project.start(
    [...BUILT, '--story', 's--good', '--story', 's--patient', '--workers', '1', '--json', '--out', out],
    env,
  );
  const finished = finish(child);
  await new Promise((resolve) => child.stderr.on('data', (text) => text.includes('[1/2]') && resolve()));
  return { child, finished, processes: descendantsOf(child.pid) };
}

test('a broken story fails alone, with its reason', async () => {
  const run = await runJson(project, [...BUILT, '--story', '*--bad*', '--story', 's--good']);
  expect([run.code, run.captured]).toEqual([1, ['s--good']]);
  expect(reasonsOf(run)).toEqual({
    'import--bad': expect.stringContaining('At import'),
    's--bad-throws': 'The story threw: No data',
    's--bad-throws-later': 'The story threw: Late',
    's--bad-play': 'The play function threw: No button',
    's--bad-navigates': expect.stringContaining('navigated away'),
    's--bad-tall': expect.stringContaining('past the limit of 20000'),
    's--bad-parameter': expect.stringContaining('viewports must be a list of names among desktop'),
  });
  expect(run.stderr).toMatch(/skip: true.*viewports.*maxFailures/);
  expect(readdirSync(project.path('translations-context')).filter((name) => name.includes('bad'))).toEqual([]);
});

test('an output folder that is deleted during a run is named, and no temporary folder stays', async () => {
  mkdirSync(project.path('scratch'));
  const { finished } = await startAndWait('doomed', { TMPDIR: project.path('scratch') });
  rmSync(project.path('doomed'), { recursive: true });
  const { code, stdout } = await finished;
  expect([code, JSON.parse(stdout).error.message]).toEqual([2, 'doomed was deleted or replaced during the run.']);
  expect(readdirSync(project.path('scratch')).filter((name) => name.startsWith('playwright'))).toEqual([]);
});

test('a story that never ends times out, and says what it waited for', async () => {
  project.write({ 'story-context.config.js': config('timeout: 4000, maxFailures: 3') });
  const run = await runJson(project, [...BUILT, '--story', 's--slow*', '--out', 'slow']);
  expect(run.code).toBe(0);
  expect(reasonsOf(run)).toEqual({
    's--slow-hangs': expect.stringMatching(/timed out after 4 s.*play function/),
    's--slow-loops': expect.stringContaining('timed out'),
    's--slow-waits': expect.stringContaining('"#never"'),
  });
});

/** Shoots `tries--<name>` in that order, and counts the tries of each. */
async function shootTries(names, { settings = '', json = true } = {}) {
  const tries = {};
  const server = createServer(({ url }, response) => {
    const name = url.replace(/^\/(?:tries--)?/, '');
    tries[name] = (tries[name] ?? 0) + 1;
    if (name !== 'slow') response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  project.write({ 'story-context.config.js': config(`globals: { url: '${url}' }, ${settings}`) });
  const args = [
    ...BUILT,
    '--workers',
    '1',
    '--out',
    'tries',
    ...names.flatMap((name) => ['--story', `tries--${name}`]),
  ];
  const run = await (json ? runJson(project, args) : project.cli(args));
  server.close().closeAllConnections();
  return { ...run, tries };
}

test('a failing story gets one more try, on a fresh page, and none if it had one already', async () => {
  const warm = await shootTries(['ahead', 'fails']);
  expect(warm.tries).toEqual({ fails: 2 });
  expect((await shootTries(['fails'])).tries).toEqual({ fails: 1 });
  expect(await shootTries(['ahead', 'only-when-warm'])).toMatchObject({ code: 0, failed: [] });
});

test('a story that hangs costs one more timeout', async () => {
  const run = await shootTries(['ahead', 'hangs'], { settings: 'timeout: 3000' });
  expect([run.tries, reasonsOf(run)]).toEqual([{ hangs: 2 }, { 'tries--hangs': expect.stringContaining('timed out') }]);
});

test('the terminal gets two lines for a cause, and --json and the gallery the whole errors', async ({ page }) => {
  const { stdout, stderr } = await shootTries(['fails', 'fails-alike'], { json: false });
  expect(stdout).toContain(
    'Failed: The play function threw: No button\n  tries--fails, tries--fails-alike at desktop\n',
  );
  expect(stdout + stderr).not.toContain('deep');

  const reasons = reasonsOf(await shootTries(['fails', 'fails-alike']));
  expect(reasons).toEqual({
    'tries--fails': expect.stringMatching(/(?:<div class="deep">\n){500}One$/),
    'tries--fails-alike': expect.stringMatching(/Two$/),
  });
  await page.goto(pathToFileURL(project.path('tries/index.html')).href);
  await page.getByRole('link', { name: /^Findings/ }).click();
  const row = page.getByRole('listitem').filter({ hasText: 'tries--fails-alike' });
  await expect(row.locator('pre')).toBeHidden();
  await row.getByText('No button').first().click();
  await expect(row.locator('pre')).toBeVisible();
  expect(await row.locator('pre').textContent()).toBe(reasons['tries--fails-alike']);
});

test('settleTimeout limits the wait for a request', async () => {
  const run = await shootTries(['waits'], { settings: 'settleTimeout: 300' });
  expect(run.captured).toEqual(['tries--waits']);
  expect(run.stderr).toMatch(/Captured after 0\.3 s \(the settleTimeout setting\).*\/slow/);
});

test('shoot says so when fresh pages are much of a run', async () => {
  const stories = ['s--good', 's--fickle', 's--outside', 'tries--ahead'].flatMap((id) => ['--story', id]);
  const run = await project.cli([...BUILT, ...stories, '--isolate', '--workers', '1', '--out', 'advised']);
  expect(run.stdout).toMatch(
    /fresh pages took \d+% of the run:\n(?: .*\n)* +3 because --isolate was given\. Leave it out/,
  );
});

test('a failed story keeps its earlier capture and is tried again', async () => {
  const shoot = () => runJson(project, [...BUILT, '--story', 's--fickle', '--out', 'fickle']);
  await shoot();
  const before = readFrame(project.path('fickle/s--fickle/desktop'));
  project.write({ 'story-context.config.js': config('globals: { broken: true }') });
  expect((await shoot()).failed).toHaveLength(1);
  expect(readFrame(project.path('fickle/s--fickle/desktop'))).toEqual(before);
  project.write({ 'story-context.config.js': config() });
  expect((await shoot()).reasons).toEqual({ 's--fickle': 'it failed last time' });
});

for (const [what, isVictim] of [
  ['page', ({ command }) => command.includes('--type=renderer')],
  ['browser', () => true],
]) {
  test(`a crashed ${what} is replaced`, async () => {
    const { finished, processes } = await startAndWait(`crashed-${what}`);
    const victims = processes.filter(isVictim).filter(isRunning);
    expect(victims).not.toEqual([]);
    execFileSync('sh', ['-c', 'kill -9 "$@" 2>/dev/null; true', 'kill', ...victims.map(({ pid }) => String(pid))]);
    expect(JSON.parse((await finished).stdout)).toMatchObject({ captured: ['s--good', 's--patient'], failed: [] });
  });
}

test('a headless shell that cannot step its frames is used as a plain browser', async ({ launchOptions }) => {
  const dropFlag = 'for flag; do shift; [ "$flag" = --deterministic-mode ] || set -- "$@" "$flag"; done';
  const env = { STORY_CONTEXT_BROWSER: wrapBrowser(project, launchOptions, 'bin/old-headless-shell', dropFlag) };
  const run = await runJson(project, [...BUILT, '--story', 's--good', '--out', 'unstepped'], env);
  expect(run).toMatchObject({ code: 0, captured: ['s--good'] });
  expect(readFrame(project.path('unstepped/s--good/desktop')).messages).toMatchObject([{ status: 'visible' }]);
});

test('a browser that crashes as it starts is started again, and none leaves a file behind', async ({
  launchOptions,
}) => {
  project.write({ 'temporary/theirs.txt': '' });
  const crashOnce = 'mkdir "$0.crashed" && kill -SEGV $$';
  const run = await runJson(project, [...BUILT, '--story', 's--good', '--out', 'shaky'], {
    STORY_CONTEXT_BROWSER: wrapBrowser(project, launchOptions, 'bin/shaky-headless-shell', crashOnce),
    TMPDIR: project.path('temporary'),
    NODE_DISABLE_COMPILE_CACHE: '1',
  });
  expect(existsSync(project.path('bin/shaky-headless-shell.crashed'))).toBe(true);
  expect(run).toMatchObject({ code: 0, captured: ['s--good'] });
  expect(readdirSync(project.path('temporary'))).toEqual(['theirs.txt']);
});

test('the browser gets the variables that the configuration sets', async ({ launchOptions }) => {
  project.write({ 'story-context.config.js': `process.env.GREETING = 'hello';\n${config()}` });
  await project.cli([...BUILT, '--story', 's--good', '--out', 'greeted'], {
    STORY_CONTEXT_BROWSER: wrapBrowser(project, launchOptions, 'bin/greeter', 'printf %s "$GREETING" > "$0.heard"'),
  });
  expect(project.read('bin/greeter.heard')).toBe('hello');
});

test('Ctrl-C leaves no process, no lock and no half-written capture', async () => {
  const { child, finished, processes } = await startAndWait('interrupted');
  expect(processes).not.toEqual([]);
  child.kill('SIGINT');
  expect((await finished).code).toBe(130);
  await expect.poll(() => processes.filter(isRunning)).toEqual([]);
  expect(existsSync(project.path('interrupted/_records/run.lock'))).toBe(false);
  expect((await runJson(project, [...BUILT, '--story', 's--good', '--out', 'interrupted'])).unchanged).toEqual([
    's--good',
  ]);
});

test('--offline keeps the page from other hosts', async () => {
  let requests = 0;
  const server = createServer((_request, response) => (requests++, response.end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.write({
    'story-context.config.js': config(`globals: { url: 'http://localhost:${server.address().port}/a.png' }`),
  });
  await project.cli([...BUILT, '--story', 's--outside', '--out', 'offline', '--offline']);
  const whileOffline = requests;
  await project.cli([...BUILT, '--story', 's--outside', '--out', 'offline']);
  server.close();
  expect([whileOffline, requests > 0]).toEqual([0, true]);
});

test('include and exclude select by tag and by glob', async () => {
  project.write({
    'story-context.config.js': config(
      "include: { tags: ['good'], stories: ['s--fi*', 's--outside'] }, exclude: { stories: ['*side'] }",
    ),
  });
  expect((await runJson(project, [...BUILT, '--out', 'filtered'])).captured).toEqual(['s--fickle', 's--good']);
});

test('each expected failure gives its cause and its fix, and no stack', async () => {
  project.write({
    'typo.config.js': 'export default { viewport: {}, margin: -1 };',
    'browser.config.js': "export default { browser: { executablePath: '/absent' } };",
    'bare/main.js': storybookMain().replace("'storybook-translation-context'", ''),
    'broken/main.js': storybookMain(),
    'broken/preview.js': "import './absent.js';",
    'wait.config.js': 'export default { settleTimeout: 40000 };',
    'c.yml': 'files: []',
  });
  const cases = [
    [[...BUILT, '--story', 's--goood'], /No story matches.*\nFix: The nearest ids are s--good/],
    [[...BUILT, '--viewport', 'watch'], /no viewport "watch".*\nFix: Use one of desktop/],
    [[...BUILT, '--config', 'typo.config.js'], /margin: .*"viewport".*\nFix:/s],
    [[...BUILT, '--config', 'wait.config.js'], /settleTimeout: expected less than timeout.*\nFix:/s],
    [
      [...BUILT, '--config', 'browser.config.js'],
      /browser could not be started.*\nFix:.*playwright-core@1\.\d+\.\d+ install/,
    ],
    [['shoot', '--config-dir', 'absent'], /no Storybook configuration.*\nFix:/],
    [['shoot', '--storybook', 'src'], /not a built Storybook.*\nFix:/],
    [['shoot', '--config-dir', 'bare'], /addon is not registered.*\nFix: Add 'storybook-translation-context'/],
    [['shoot', '--config-dir', 'broken'], /build failed.*absent\.js.*\nFix:/s],
    [['upload'], /no crowdin\.yml.*\n(?:│ .*\n)+Fix:/],
    [['sync', '--crowdin-config', 'c.yml'], /No Crowdin token.*\nFix: Set CROWDIN_PERSONAL_TOKEN/],
    [['shoot', '--shard', '3/2'], /i\/n/],
  ];
  for (const [args, expected] of cases) {
    const { code, stderr, error } = await runJson(project, args, { HOME: project.root });
    expect.soft([code, stderr, typeof error.fix]).toEqual([2, expect.stringMatching(expected), 'string']);
    expect.soft(stderr).not.toMatch(/\bat .*:\d+:\d+\)/);
  }
});
