/** Checks a set-up from the addon to Crowdin's strings, and writes nothing. */
import { homedir } from 'node:os';
import { appUrlsOf, type SourceFlags } from '../app/app.ts';
import { startBrowser } from '../capture/browser/launch.ts';
import type { Settings } from '../config/schema.ts';
import { checkCredentials, checkFiles, checkProject, checkStrings } from '../crowdin/checks.ts';
import { loadProject, noCatalogError, type Project } from '../project/project.ts';
import { Checks, type Check, type CheckResult } from '../shared/check.ts';
import { displayPath } from '../shared/files.ts';
import { count } from '../shared/words.ts';
import { checkAddon } from './addon.ts';
import { checkApp } from './app.ts';

export async function doctor(settings: Settings, flags: SourceFlags = {}): Promise<Check[]> {
  const checks = new Checks();
  const urls = appUrlsOf(flags, settings);
  await (urls.length > 0
    ? checks.run('app', settings, () => checkApp(settings, urls))
    : checks.run('addon', settings, checkAddon));
  await checks.run('browser', settings, checkBrowser);
  const project = await checks.run('catalogs', settings, checkCatalogs);
  const destination = await checks.run('credentials', project, checkCredentials);
  const connection = await checks.run('project', destination, checkProject);
  const files = await checks.run('files', connection, checkFiles);
  await checks.run('strings', files, checkStrings);
  return checks.all.map((check) => fitToShare(check, project?.listing?.credential('api_token')));
}

async function checkBrowser(settings: Settings): Promise<CheckResult> {
  const { browser } = await startBrowser(settings.browser);
  const summary = `Chromium ${browser.version()} ${settings.browser.wsEndpoint ? 'answers' : 'starts'}.`;
  await browser.close();
  return { status: 'ok', summary };
}

async function checkCatalogs(settings: Settings): Promise<CheckResult & { value: Project }> {
  const project = await loadProject(settings);
  const { catalogs, discovery, omissions } = project;
  const details = [
    ...catalogs.all.map(
      ({ file, keys, namespace, entries }) =>
        `${displayPath(file)}: ${keys === 'ids' ? 'Lingui, ' : ''}namespace "${namespace}", ${count(entries.filter(({ field }) => field !== 'note').length, 'key')}`,
    ),
    ...omissions.map(({ cause }) => `Skipped: ${cause}`),
  ];
  if (catalogs.all.length === 0)
    return {
      status: 'failed',
      summary: 'No source catalog was found.',
      details,
      fix: noCatalogError(project).fix,
      value: project,
    };
  const fix = omissions.find(({ isUsual }) => !isUsual)?.fix;
  const summary = `${count(catalogs.all.length, 'catalog')} in the source language "${discovery.sourceLocale}".`;
  return { status: fix ? 'warning' : 'ok', summary, details, fix, value: project };
}

/** The output is meant for bug reports. No check quotes the token, but a name or a reply could. */
function fitToShare({ summary, details = [], fix, ...check }: Check, token: string | undefined): Check {
  const clean = (text: string): string =>
    (token ? text.replaceAll(token, '<token>') : text).replaceAll(`${homedir()}/`, '~/');
  return { ...check, summary: clean(summary), details: details.map(clean), fix: fix && clean(fix) };
}
