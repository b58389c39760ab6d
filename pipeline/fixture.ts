/** The Playwright Test fixture: an end-to-end test captures the page that it is on. */
import { test as base, type Page } from '@playwright/test';
import type { TranslationContextParameters } from '../decorators/protocol/index.ts';
import { AutoFrames } from './fixture/auto-frames.ts';
import { TestPage } from './fixture/test-page.ts';

export type CaptureOptions = Pick<TranslationContextParameters, 'crop' | 'waitFor' | 'delay'> & {
  /** The viewport's name in the output. @default the configured viewport of the page's size, else its size */
  viewport?: string;
};

export interface TranslationContext {
  /** Photographs the page as it stands, and stores it under the id `e2e.<name>`. */
  capture(name: string, options?: CaptureOptions): Promise<void>;
}

export interface TranslationContextOptions {
  /** Takes a frame whenever the test shows a string that it has none for yet. @default false */
  autoCapture: boolean;
}

const attached = new WeakMap<Page, TestPage>();

export const test = base.extend<{ translationContext: TranslationContext } & TranslationContextOptions>({
  autoCapture: [false, { option: true }],

  page: async ({ page, autoCapture, deviceScaleFactor, isMobile }, use, testInfo) => {
    if (!autoCapture) return use(page);
    const testPage = await TestPage.attach(page, { deviceScaleFactor, isMobile }, testInfo);
    attached.set(page, testPage);
    const frames = new AutoFrames(testPage);
    // Playwright calls this before each action and each assertion on a locator, and has the test wait for it.
    await page.addLocatorHandler(page.locator(':root'), () => frames.takeIfNew(), { noWaitAfter: true });
    await use(page);
    // What a failed test has shown need not be what it is meant to.
    if (testInfo.status === 'passed') await frames.finish(testInfo);
  },

  translationContext: async ({ page, deviceScaleFactor, isMobile }, use, testInfo) => {
    const testPage = attached.get(page) ?? (await TestPage.attach(page, { deviceScaleFactor, isMobile }, testInfo));
    await use({
      async capture(name, { viewport = testPage.viewportName, ...parameters } = {}) {
        if (!name.trim()) throw new Error('translationContext.capture() needs a name.');
        if (/--|-$|^$/.test(viewport))
          throw new Error(`The viewport name "${viewport}" cannot be empty, hold "--" or end in "-".`);
        if (!(await testPage.hasRuntime())) {
          throw new Error(
            'The page was loaded before the translationContext fixture. Name the fixture in the hook that calls page.goto() too.',
          );
        }
        await testPage.store(name, viewport, await testPage.photograph(parameters));
      },
    });
  },
});

export { expect } from '@playwright/test';
