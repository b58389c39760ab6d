import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { devNull } from 'node:os';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import type { Settings } from '../../config/schema.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { environmentWithoutSecrets } from '../../shared/secrets.ts';
import { FrameQueue } from './frame-queue.ts';

/** What a browser can do because we chose its flags. */
export interface Abilities {
  paintsWholePage?: boolean;
  /** It goes offline by a flag, and no test routes its requests. */
  neverIntercepts?: boolean;
  /** Present if the browser draws only the frames that we give it. */
  frames?: FrameQueue;
}

export interface StartedBrowser extends Abilities {
  browser: Browser;
}

/** The headless shell comes first, being the fastest. On GitHub's runners, `chromium` is an unreleased snapshot. */
const COMMANDS = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Painting on the CPU is faster for single pictures than through an emulated GPU, and repeats exactly. */
export const BROWSER_FLAGS = [
  '--disable-gpu',
  ...(process.platform === 'linux' ? ['--in-process-gpu'] : []),
  '--disable-lcd-text',
  '--disable-partial-raster',
  '--font-render-hinting=none',
];

/** The in-process GPU sets this variable while other threads read theirs. If it is new, that can crash the browser. */
export const browserEnvironment = (): NodeJS.ProcessEnv => ({
  ...(process.platform === 'linux' && { VK_ICD_FILENAMES: devNull }),
  ...environmentWithoutSecrets(),
});

const START_ATTEMPTS = 3;
/** Playwright names only its full browser. The headless shell that it launches has a folder beside that one's. */
const OWN_BROWSER = /chromium-(\d+)[\\/]chrome-[^\\/]*[\\/].*$/;

/** Our `--blink-settings` replaces Playwright's, which gives the page a mouse. */
const WITH_A_MOUSE = 'primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4';
const PAINT_WHOLE_PAGE = `--blink-settings=${WITH_A_MOUSE},mainFrameClipsContent=false`;

const JS_FLAGS = [
  // Unless V8 keeps source positions as it compiles, the first stack trace has it parse a whole bundle again.
  '--no-enable-lazy-source-positions',
  // A reload finds its compiled code in the page's process, so parsing a script while it arrives is work in vain.
  '--no-script-streaming',
  // A story's objects all die together, and most are gone before a young heap of this size is collected.
  '--min-semi-space-size=32',
  // The optimisers count on a spare core, and most of a story's code has ended before they pay.
  '--invocation-count-for-maglev=4000',
  '--invocation-count-for-turbofan=30000',
];
/** A second copy of the compiled code, in the cache, would only cost time to write. */
const V8_FLAGS = ['--v8-cache-options=none', `--js-flags=${JS_FLAGS.join(' ')}`];

export const offlineFlags = (onlyHost: string): string[] => [
  `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${onlyHost}`,
  '--no-proxy-server',
];

export function findSystemBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return [...COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command))), ...APPLICATIONS].find(
    (file) => existsSync(file),
  );
}

/** @param onlyHost If given, no other host can be reached. This needs no interception, which would turn the cache off. */
export async function startBrowser(
  { executablePath, wsEndpoint }: Settings['browser'],
  { onlyHost, mayStep = false }: { onlyHost?: string; mayStep?: boolean } = {},
): Promise<StartedBrowser> {
  // Loading Playwright takes long enough to be worth doing while Storybook builds.
  const { chromium } = await import('playwright-core');
  if (wsEndpoint) {
    // The remote browser reaches our loopback server through the connection.
    const browser = await chromium
      .connect(wsEndpoint, { exposeNetwork: '<loopback>', timeout: 30_000 })
      .catch((error: unknown) => {
        const cause = firstLine(error).replaceAll(wsEndpoint, 'the endpoint');
        throw new UserError(
          `The browser server could not be reached: ${cause}`,
          'Check browser.wsEndpoint, and that the server runs the same version of Playwright.',
        );
      });
    return { browser };
  }

  const offline = onlyHost ? offlineFlags(onlyHost) : [];
  const launchOnce = async (file?: string): Promise<StartedBrowser> => {
    // Playwright's own browser, for which there is no file, is a headless shell too.
    const steps = mayStep && process.platform === 'linux' && (!file || /headless[-_]shell/.test(path.basename(file)));
    const browser = await chromium.launch({
      executablePath: file,
      args: [...BROWSER_FLAGS, PAINT_WHOLE_PAGE, ...V8_FLAGS, ...(steps ? ['--deterministic-mode'] : []), ...offline],
      env: browserEnvironment(),
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
    return { browser, paintsWholePage: true, neverIntercepts: true, frames: steps ? new FrameQueue() : undefined };
  };
  const launch = (file?: string, attempt = 1): Promise<StartedBrowser> =>
    launchOnce(file).catch((error: unknown) => {
      const crashed = firstLine(error).includes('has been closed');
      if (crashed && attempt < START_ATTEMPTS) return launch(file, attempt + 1);
      throw error;
    });
  const chosen = executablePath ?? process.env.STORY_CONTEXT_BROWSER;
  // Playwright leaves its temporary folders behind if it is asked to launch a file that is not there.
  const hasOwn = existsSync(chromium.executablePath().replace(OWN_BROWSER, 'chromium_headless_shell-$1'));
  const ofSystem = findSystemBrowser();
  try {
    const file = chosen || (hasOwn ? undefined : ofSystem);
    if (file !== undefined && !existsSync(file)) throw new Error(`There is no file ${file}.`);
    return await launch(file).catch((error: unknown) => {
      if (file === undefined && ofSystem) return launch(ofSystem);
      throw error;
    });
  } catch (error) {
    throw new UserError(
      chosen || hasOwn || ofSystem ? `The browser could not be started: ${firstLine(error)}` : 'No browser was found.',
      `Run "npx playwright-core@${playwrightVersion()} install --with-deps chromium-headless-shell", install Chrome or Chromium, or point browser.executablePath at one.`,
    );
  }
}

/** Each version of Playwright looks for a browser build of its own. */
const playwrightVersion = (): string =>
  (createRequire(import.meta.url)('playwright-core/package.json') as { version: string }).version;

export const firstLine = (error: unknown): string => messageOf(error).replace(/^\w+\.\w+: (?:Error: )?|\n.*/gs, '');
