import type { BrowserContextOptions } from 'playwright-core';
import type { Settings } from '../../config/schema.ts';
import { UserError } from '../../shared/errors.ts';
import type { App } from '../../stories/source.ts';
import { firstLine } from '../browser/launch.ts';
import type { BrowserPool } from '../browser/pool.ts';

/** Does what takes a browser, before the first page is opened. */
export async function prepareApp(settings: Settings, app: App, browsers: BrowserPool): Promise<void> {
  await checkMasks(settings, browsers);
  app.session.storageState = await signIn(settings, app, browsers);
}

/** Only a browser can tell. A selector that it ignored would mask nothing. */
async function checkMasks({ app: { mask } }: Settings, browsers: BrowserPool): Promise<void> {
  if (mask.length === 0) return;
  const { browser } = await browsers.take({ mayStep: false });
  const page = await browser.newPage();
  const bad = await page
    .evaluate<string | undefined>(`${JSON.stringify(mask)}.find((one) => !CSS.supports(\`selector(:not(\${one}))\`))`)
    .finally(() => browser.close());
  if (bad !== undefined)
    throw new UserError(
      `"${bad}" in app.mask is not a CSS selector.`,
      "Correct it. Playwright's own, such as text=, do not work here.",
    );
}

/** Runs the user's `setup`, and returns the state that it leaves. That stays in memory. */
async function signIn(
  { app: { setup }, timeout }: Settings,
  { starts, session }: App,
  browsers: BrowserPool,
): Promise<BrowserContextOptions['storageState']> {
  if (!setup) return session.storageState;
  const { browser } = await browsers.take({ mayStep: false });
  try {
    const context = await browser.newContext({ ...session, baseURL: starts[0].href });
    context.setDefaultTimeout(timeout);
    await setup(await context.newPage());
    return await context.storageState({ indexedDB: true });
  } catch (error) {
    // The further lines of Playwright's error tell what was typed.
    throw new UserError(
      `app.setup failed: ${firstLine(error).replace(/(https?:\S+)\?\S*/g, '$1')}`,
      'Check that the app is running, and that the function can sign in.',
    );
  } finally {
    await browser.close();
  }
}
