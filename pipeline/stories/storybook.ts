import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { withoutSecrets } from '../../decorators/protocol/index.ts';
import type { Settings } from '../config/schema.ts';
import { MARKER } from '../shared/addon-signals.ts';
import { messageOf, UserError } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import type { Listener } from '../shared/listener.ts';
import { NAME } from '../shared/own-package.ts';
import { buildStorybook } from './build.ts';
import { ServerError, startDevServer } from './dev-server.ts';
import { noteBuild } from './quicker-way.ts';
import { LOOPBACK, serve } from './serve.ts';
import type { PageSource } from './source.ts';
import { storiesIn } from './story.ts';

const FETCH_TIMEOUT = 120_000;

/**
 * Reaches the Storybook at `source`, a URL or a folder, or else builds or serves it.
 * Whatever this starts or writes is gone again when `lifetime` aborts.
 */
export async function openStorybook(
  settings: Settings,
  { source, patterns, usesServer }: { source?: string; patterns: string[]; usesServer: boolean },
  lifetime: AbortSignal,
  listener: Listener,
): Promise<PageSource> {
  if (source && isUrl(source)) return read(baseUrlOf(source), withoutSecrets(source));

  if (!source && usesServer) {
    listener.step("Starting Storybook's dev server");
    const server = await startDevServer(settings, lifetime);
    const readAgain = async (): Promise<PageSource> => {
      const served = requireAddon(await read(server.url, server.url));
      return {
        ...served,
        loadError: (...args) => new ServerError(served.loadError(...args)),
        own: { server, readAgain },
      };
    };
    return readAgain();
  }

  const folder = source ? path.resolve(source) : mkdtempSync(path.join(tmpdir(), 'story-context-'));
  if (!source) {
    lifetime.addEventListener('abort', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
    listener.step('Building Storybook');
    const started = performance.now();
    await buildStorybook(settings, patterns, folder, lifetime);
    noteBuild(settings, folder, (performance.now() - started) / 1000);
  } else if (!existsSync(path.join(folder, 'iframe.html'))) {
    throw new UserError(
      `${displayPath(folder)} is not a built Storybook: it has no iframe.html.`,
      'Give --storybook the output folder of "storybook build", or the URL of a running Storybook.',
    );
  }
  const server = await serve(folder, { tuned: true });
  lifetime.addEventListener('abort', server.close);
  const built = { ...(await read(server.url, displayPath(folder))), folder };
  return source ? built : requireAddon(built);
}

/** A Storybook that we build should say what its stories are made of, or each run would capture them all. */
function requireAddon(source: PageSource): PageSource {
  if (!source.lacksHooks) return source;
  throw new UserError(
    'The addon is not registered in this Storybook.',
    `Add '${NAME}' to addons in .storybook/main.ts. Without it, build the Storybook yourself and pass --storybook.`,
  );
}

/** The host at which `openStorybook` will reach the Storybook. */
export const hostOf = (source = ''): string => (isUrl(source) ? new URL(baseUrlOf(source)).hostname : LOOPBACK);

const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

/** People paste the address of a story as often as that of the Storybook. */
function baseUrlOf(address: string): string {
  if (!URL.canParse(address))
    throw new UserError(`"${address}" is not a URL.`, 'Check the address given to --storybook.');
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/(?:\/(?:index|iframe)\.html|\/)?$/, '/');
}

async function read(url: string, label: string): Promise<PageSource> {
  const fetchText = async (file: string): Promise<string> => {
    const response = await fetch(url + file, { signal: AbortSignal.timeout(FETCH_TIMEOUT) });
    // A dev server says which story file it could not index.
    const detail = response.status === 500 ? `: ${(await response.text()).slice(0, 500)}` : '';
    if (!response.ok) throw new Error(`${file} answered ${response.status}${detail}`);
    return response.text();
  };
  const [stories, previewHtml] = await Promise.all([
    fetchText('index.json').then((text) => storiesIn(JSON.parse(text))),
    fetchText('iframe.html'),
  ]).catch((error: unknown) => {
    throw new UserError(
      `The Storybook at ${label} could not be read: ${messageOf((error as Error).cause ?? error)}.`,
      'Check that it is running or fully built, and that it is version 8.6 or later.',
    );
  });

  if (!stories?.length)
    throw new UserError('This Storybook has no stories.', 'Check the stories patterns in .storybook/main.ts.');
  return {
    url,
    entryUrl: `${url}iframe.html?viewMode=story`,
    blankUrl: `${url}index.json`,
    stories,
    version: previewHtml,
    lacksHooks: !previewHtml.includes(MARKER),
    loadError: (viewport, cause) =>
      new UserError(
        `Storybook's preview did not load at the viewport "${viewport}": ${cause}`,
        "Open the Storybook's iframe.html in a browser and fix the error in its console.",
      ),
  };
}
