/** The Playwright Test fixture: an end-to-end test captures the page that it is on. */
import { statSync } from 'node:fs';
import { test as base, type TestInfo } from '@playwright/test';
import type { PageSettings, TranslationContextParameters } from '../decorators/protocol/index.ts';
import { pageSettingsOf } from './capture/page/options.ts';
import { RuntimeClient } from './capture/page/runtime-client.ts';
import { keepCapture } from './capture/results/keep.ts';
import { draftOf } from './capture/results/store.ts';
import { warningsAbout } from './capture/results/warnings.ts';
import { loadSettings } from './config/load.ts';
import { Checkout } from './output/checkout.ts';
import { OutputFolder } from './output/folder.ts';
import type { Revision } from './output/format.ts';
import { withLock } from './output/lock.ts';
import { TEST_PREFIX } from './output/names.ts';
import { comparisonsIn } from './project/comparisons.ts';
import { loadProjectForCapture, type Project } from './project/project.ts';
import { readSourceCode } from './project/source-code.ts';
import type { Size } from './shared/pictures.ts';

export type CaptureOptions = Pick<TranslationContextParameters, 'crop' | 'waitFor' | 'delay'> & {
  /** The viewport's name in the output. @default the configured viewport of the page's size, else its size */
  viewport?: string;
};

export interface TranslationContext {
  /** Photographs the page as it stands, and stores it under the id `e2e.<name>`. */
  capture(name: string, options?: CaptureOptions): Promise<void>;
}

let revision: Revision | undefined;
let loading: Promise<Project> | undefined;
let compared: PageSettings['compared'];

export const test = base.extend<{ translationContext: TranslationContext }>({
  translationContext: async ({ page, deviceScaleFactor, isMobile }, use, testInfo) => {
    const warn = (description: string): void =>
      void testInfo.annotations.push({ type: 'translation context', description });
    const overrides = { config: process.env.STORY_CONTEXT_CONFIG, out: process.env.STORY_CONTEXT_OUT };
    const project = await (loading ??= loadSettings(overrides).then((settings) =>
      loadProjectForCapture(settings, warn),
    ));
    const { settings, catalogs, discovery } = project;
    compared ??= comparisonsIn(readSourceCode(project).app);
    const pageSettings = { ...pageSettingsOf(project), compared };
    const runtime = await RuntimeClient.attach(page, 'e2e-runtime.js', pageSettings, {
      deviceScaleFactor,
      isMobile,
    });

    await use({
      async capture(name, { viewport = viewportName(project, page.viewportSize()), ...parameters } = {}) {
        if (!name.trim()) throw new Error('translationContext.capture() needs a name.');
        if (/--|-$|^$/.test(viewport))
          throw new Error(`The viewport name "${viewport}" cannot be empty, hold "--" or end in "-".`);
        if (!(await page.evaluate<boolean>("'__STORY_CONTEXT__' in window"))) {
          throw new Error(
            'The page was loaded before the translationContext fixture. Name the fixture in the hook that calls page.goto() too.',
          );
        }
        const capture = await runtime.call('photographPage', parameters);
        const folder = new OutputFolder(settings.out);
        // Names that differ only in case would share a folder on some file systems.
        const slot = { storyId: TEST_PREFIX + name.toLowerCase(), viewport };
        const origin = {
          run: runOf(testInfo),
          revision: { ...(revision ??= new Checkout(settings).revision()), date: new Date().toISOString() },
        };
        await withLock(folder, warn, async () => {
          const taken = { capture, pictures: runtime.takePictures() };
          const draft = await draftOf(folder, slot, taken, catalogs, discovery.sourceLocale);
          keepCapture(folder, { ...draft, record: { ...draft.record, test: origin } });
        });
        for (const [, warning] of warningsAbout(capture, project)) warn(warning);
      },
    });
  },
});

export { expect } from '@playwright/test';

/** Workers are children of one process. A container gives that the same id each time, but each run makes its output folder anew. */
function runOf({ project }: TestInfo): string {
  return `${process.ppid} ${statSync(project.outputDir, { throwIfNoEntry: false })?.birthtimeMs}`;
}

function viewportName({ settings }: Project, size: Size | null): string {
  const named = Object.entries(settings.viewports).find(
    ([, { viewport }]) => viewport?.width === size?.width && viewport?.height === size?.height,
  );
  return named?.[0] ?? (size ? `${size.width}x${size.height}` : 'window');
}
