import type { BrowserContextOptions } from 'playwright-core';
import type { Settings } from '../../config/schema.ts';
import { UserError } from '../../shared/errors.ts';
import type { App } from '../../stories/source.ts';
import { firstLine } from '../browser/launch.ts';
import type { BrowserPool } from '../browser/pool.ts';

/** Runs the user's `setup`, and returns the state that it leaves. That stays in memory. */
export async function signIn(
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
