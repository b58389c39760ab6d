/** Makes a page in a browser context of its own, with all that stands between it and the network. */
import type { BrowserContextOptions } from 'playwright-core';
import type { StartedBrowser } from '../browser/launch.ts';
import { AppPage } from './app-page.ts';
import { closeOtherWindows, confineBrowser, confineContext, reachingOnly, silenceWorkers } from './confine.ts';
import { NavigationGuard } from './navigation-guard.ts';
import type { PageOptions } from './options.ts';
import { RuntimeClient } from './runtime-client.ts';
import { StoryPage } from './story-page.ts';

export async function createPage({ browser, ...abilities }: StartedBrowser, options: PageOptions): Promise<StoryPage> {
  const { source, settings, mayReach, replay, reads, scriptEdits } = options;
  // A browser that others may be using cannot be watched as a whole, or take a proxy.
  const isOurs = abilities.neverIntercepts;
  const context = await browser.newContext({
    ...options.context,
    ...(source.app && withoutUndefined(source.app.session)),
    ...(isOurs && (await proxyFor(options))),
    ...((settings.isConfined ?? source.app) && { acceptDownloads: false }),
    // A policy may list the hashes of the scripts that we edit.
    ...(scriptEdits && { bypassCSP: true }),
  });
  if (mayReach && !isOurs)
    await context.route(
      (url) => !mayReach(url),
      (route) => route.abort(),
    );
  const page = await context.newPage();
  page.on('requestfailed', (request) => options.onRequestFailed?.(request.url()));
  if (settings.isConfined ?? source.app) closeOtherWindows(context);
  if (settings.isConfined) {
    if (!isOurs || source.app) await silenceWorkers(page);
    await (isOurs ? confineBrowser(browser, options) : confineContext(context, page, options));
  } else {
    context.on('request', (request) => request.url().startsWith(source.url) || reads?.add(request.url()));
    await (isOurs ? replay?.attachOnce(browser) : replay?.attach(await context.newCDPSession(page)));
  }
  await scriptEdits?.attach(page);

  const script = source.app ? 'app-runtime.js' : 'runtime.js';
  const runtime = await RuntimeClient.attach(page, script, settings, options.context, abilities);
  if (!source.app) return new StoryPage(context, runtime, options);
  const guard = await NavigationGuard.attach(await context.newCDPSession(page), source.app.origins);
  return new AppPage(context, runtime, options, { guard, needsWarmUp: !isOurs });
}

const withoutUndefined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

/**
 * No interception sees a socket, so a confined page may open none but to its app, which may not load without. And the flag
 * that takes a browser offline knows hosts but no ports, while another port of an app's host is another server.
 */
async function proxyFor({
  settings,
  source: { app },
  mayReach,
}: PageOptions): Promise<BrowserContextOptions | undefined> {
  const own =
    app?.starts.map(({ hostname, port, protocol }) => `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`) ??
    [];
  if (app && mayReach) return reachingOnly(own);
  return settings.isConfined ? reachingOnly(['http://*', 'https://*', ...own]) : undefined;
}
