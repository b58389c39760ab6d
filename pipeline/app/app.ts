/** A running app as the source of a run's pages. */
import path from 'node:path';
import { withoutSecrets } from '../../decorators/protocol/index.ts';
import type { Settings } from '../config/schema.ts';
import { isRecord, unique } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath, readJsonIfValid } from '../shared/files.ts';
import type { Listener } from '../shared/listener.ts';
import type { App, PageSource } from '../stories/source.ts';
import { isLocal } from './addresses.ts';
import { startWebServer } from './web-server.ts';

/** We answer this ourselves, so the server never hears of it. */
export const BLANK_PATH = '/__story-context-blank';

/** The flags that say where a run's pages come from. */
export interface SourceFlags {
  url?: string[];
  storybook?: string;
  configDir?: string;
  watch?: boolean;
  changedSince?: string;
}

/** Empty for a run of stories. A flag that only a Storybook has counts for more than the setting. */
export const appUrlsOf = (
  { url, storybook, configDir, watch, changedSince }: SourceFlags,
  { app }: Settings,
): string[] => url ?? ((storybook ?? configDir ?? watch ?? changedSince) ? [] : app.url);

/** Whatever this starts has ended when `lifetime` aborts. */
export async function openApp(
  settings: Settings,
  addresses: string[],
  lifetime: AbortSignal,
  listener: Listener,
): Promise<PageSource & { app: App }> {
  const starts = addresses.map((address) => parseAddress(address, settings)) as App['starts'];
  const [first] = starts;
  const httpCredentials = first.username
    ? {
        username: decodeURIComponent(first.username),
        password: decodeURIComponent(first.password),
        origin: first.origin,
      }
    : undefined;
  for (const start of starts) Object.assign(start, { username: '', password: '' });
  const session = { storageState: readStorageState(settings), httpCredentials };
  await startWebServer(settings, first.href, lifetime, listener);
  return {
    url: `${first.origin}/`,
    entryUrl: first.href,
    blankUrl: first.origin + BLANK_PATH,
    stories: [],
    version: '',
    lacksHooks: true,
    app: { starts, origins: unique(starts.map(({ origin }) => origin)), session },
    loadError: (viewport, cause) =>
      new UserError(
        `No page could be opened at the viewport "${viewport}": ${cause}`,
        'Check its options in the viewports setting.',
      ),
  };
}

function parseAddress(address: string, { app }: Settings): URL {
  // People leave out the scheme, as they would in a browser.
  const url = URL.parse(/^[\w.-]+(?::\d+)?(?:\/|$)/.test(address) ? `http://${address}` : address);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UserError(
      `"${withoutSecrets(address)}" is not the address of a web app.`,
      'Give --url one such as http://localhost:3000.',
    );
  const named = [...app.hosts.map((host) => host.toLowerCase()), ...app.url.map((one) => new URL(one).hostname)];
  if (isLocal(url.hostname) || named.includes(url.hostname) || named.includes(url.host)) return url;
  throw new UserError(
    `${url.hostname} is not this machine, and pictures of a live site can show real people's data.`,
    `If that is safe, add app: { hosts: ['${url.hostname}'] } to story-context.config.js. app.mask hides parts of a page.`,
  );
}

/** Playwright's own error would quote the file, and so its cookies. */
function readStorageState({ app: { storageState }, root }: Settings): App['session']['storageState'] {
  if (typeof storageState !== 'string') return storageState;
  const file = path.resolve(root, storageState);
  const state = readJsonIfValid(file);
  if (isRecord(state) && Array.isArray(state.cookies ?? state.origins)) return state as App['session']['storageState'];
  throw new UserError(
    `${displayPath(file)} is missing, or is not a state that Playwright has saved.`,
    'Make it with "npx playwright open --save-storage <file>", or check app.storageState.',
  );
}
