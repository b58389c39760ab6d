// The local loop: a dev server of our own must give what a build gives.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { isServerQuicker, noteBuild } from '../../pipeline/stories/quicker-way.ts';
import { differences, readFrame, runJson } from '../support/output.js';
import { finish } from '../support/project.ts';
import { CATALOG, smallApp } from '../support/small-app.js';
import { roundsOf } from '../support/watch.ts';

const STORIES = ['--story', 'card--one', '--story', 'styled--one'];

function descendantsOf(pid) {
  const rows = execFileSync('ps', ['-eo', 'pid=,ppid=']).toString().trim().split('\n');
  const all = new Set([String(pid)]);
  for (const parent of all)
    for (const [child, own] of rows.map((row) => row.trim().split(/\s+/))) if (own === parent) all.add(child);
  return [...all];
}
const alive = (pids) =>
  execFileSync('ps', ['-eo', 'pid=,stat='])
    .toString()
    .split('\n')
    .filter((row) => pids.includes(row.trim().split(/\s+/)[0]) && !row.includes('Z'));

test('--watch captures again after each save, survives a syntax error, and leaves nothing behind', async () => {
  const project = smallApp().edit('src/Badge.jsx', 'v1', 'v1 {process.env.NODE_ENV} {String(import.meta.env.DEV)}');
  const child = project.start(['shoot', '--watch', ...STORIES]);
  const ended = finish(child);
  const afterRound = roundsOf(child);
  const changedIn = (text) => text.match(/(?<=translations-context\/)[\w-]+(?=\/desktop)/g) ?? [];

  try {
    expect(changedIn(await afterRound())).toEqual(['card--one', 'styled--one']);
    const processes = descendantsOf(child.pid);

    const saved = await afterRound(() => project.edit('src/Badge.jsx', 'v1', 'v2'));
    expect([saved.match(/Saved .*/)[0], changedIn(saved)]).toEqual(['Saved src/Badge.jsx', ['card--one']]);
    expect(changedIn(await afterRound(() => project.edit('src/_colors.scss', '#111', '#d11')))).toEqual([
      'styled--one',
    ]);
    expect(await afterRound(() => project.edit('src/Badge.jsx', '</b>', '</b'))).toMatch(/Error: [^]*Badge\.jsx/);
    expect(await afterRound(() => project.edit('src/Badge.jsx', '</b', '</b>'))).toContain('No picture has changed');
    expect(changedIn(await afterRound(() => project.edit(CATALOG, '"Shared"', '"In common"')))).toEqual(['card--one']);
    expect(project.read('translations-context/index.html')).toContain('In common');
    // The server and the browser are the same ones.
    expect(descendantsOf(child.pid).slice(0, 3)).toEqual(processes.slice(0, 3));

    const last = descendantsOf(child.pid);
    child.kill('SIGINT');
    await ended;
    await expect.poll(() => alive(last)).toEqual([]);
    expect(
      readdirSync(project.path('translations-context/_records')).filter((name) => name.startsWith('run.')),
    ).toEqual([]);
  } finally {
    child.kill();
  }

  expect((await runJson(project, ['shoot', ...STORIES, '--out', 'built'])).stderr).toContain('Building Storybook');
  expect(await differences(project.path('translations-context'), project.path('built'))).toEqual([]);
  project.remove();
});

test('after a slow build, --story takes the dev server, keeps what exploring has added, and builds if it must', async () => {
  const project = smallApp().write({
    'src/more.stories.jsx': `import { t } from 'i18next';
      export default { title: 'More' };
      export const One = { render: () => <details><summary>{t('badge')}</summary>{t('shared')}</details> };`,
  });
  await runJson(project, ['shoot', '--story', 'more--one', '--explore']);
  const settings = { root: project.root, configDir: project.path('.storybook') };
  expect(isServerQuicker(settings)).toBe(false);
  noteBuild(settings, project.write({ 'slow/iframe.html': '' }).path('slow'), 60);

  const explored = project.path('translations-context/more--one/desktop--click-badge');
  const { stderr, failed } = await runJson(project, ['shoot', '--story', 'more--one']);
  expect([stderr.includes('dev server'), failed, existsSync(explored)]).toEqual([true, [], true]);
  project.edit(CATALOG, '"Badge"', '"Medal"');
  await runJson(project, ['shoot', '--story', 'more--one']);
  expect(readFrame(project.path('translations-context/more--one/desktop')).messages[0].text).toBe('Medal');

  project.edit(
    'src/more.stories.jsx',
    'export default',
    "if (import.meta.url.includes('/src/')) throw new Error('Not built');\nexport default",
  );
  const built = await runJson(project, ['shoot', '--story', 'more--one', '--viewport', 'desktop']);
  expect([built.captured, built.failed, isServerQuicker(settings)]).toEqual([['more--one'], [], false]);
  project.remove();
});
