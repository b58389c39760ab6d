import type { BrowserContext, Disposable } from 'playwright-core';
import type { Calls, TaskResult } from '../../../decorators/protocol/index.ts';
import { BLANK_PATH } from '../../app/app.ts';
import { firstLine } from '../browser/launch.ts';
import type { NavigationGuard } from './navigation-guard.ts';
import type { PageOptions } from './options.ts';
import type { Handlers, RuntimeClient } from './runtime-client.ts';
import { StoryPage } from './story-page.ts';

/** A script may send the visitor on, as `/` does to `/en/` or to a sign-in page. */
const MAX_HOPS = 4;
const NAVIGATED = /context was destroyed|navigat|Cannot find context|__STORY_CONTEXT_LINE__/i;

/** Shows the pages of a running app. It stays blank until a task names an address, so a bad one fails only that task. */
export class AppPage extends StoryPage {
  private isBlank = true;
  /** An app sends its first requests before it can be called, so a script tells it of a variation. */
  private varying: Disposable | undefined;

  constructor(
    context: BrowserContext,
    runtime: RuntimeClient,
    options: PageOptions,
    private readonly visiting: { guard: NavigationGuard; needsWarmUp: boolean },
  ) {
    super(context, runtime, options);
    runtime.requests.endAtAnswers();
  }

  protected override open(): Promise<string[]> {
    this.isBlank = true;
    return Promise.resolve([]);
  }

  protected override get blankUrl(): string {
    const { origin } = new URL(this.runtime.page.url());
    return origin === 'null' ? super.blankUrl : origin + BLANK_PATH;
  }

  protected override async converse(task: Parameters<Calls['run']>[0], handlers: Handlers): ReturnType<Calls['run']> {
    const { guard } = this.visiting;
    const result = await this.visitFor(task, handlers).catch((error: unknown) => {
      if (guard.refusal) return undefined;
      // Playwright's error has the whole address.
      throw new Error(firstLine(error).replace(/ at https?:\S+/, ''));
    });
    if (result && !guard.refusal)
      return { ...result, reloadCause: task.name === 'explore' ? result.reloadCause : 'visit' };
    return {
      outcome: { status: 'failed', reason: 'The page could not be opened.', refusal: guard.refusal },
      reloadCause: 'visit',
    };
  }

  private async visitFor(task: Parameters<Calls['run']>[0], handlers: Handlers): Promise<TaskResult<unknown>> {
    const { runtime, visiting } = this;
    const { url = '', variation } = task.request;
    if (!this.isBlank) return super.converse(task, handlers);
    this.isBlank = false;
    await this.varying?.dispose();
    this.varying =
      variation &&
      (await runtime.page.addInitScript(`if (window === top) __STORY_CONTEXT__.vary(${JSON.stringify(variation)})`));
    this.options.reads?.setActing(false);
    visiting.guard.expect(url);
    await runtime.whileDrawing(() => runtime.page.goto(url, { waitUntil: 'commit', timeout: 0 }));

    for (let hops = 0; ; hops++) {
      try {
        await runtime.whileDrawing(() => runtime.page.waitForLoadState('domcontentloaded', { timeout: 0 }));
        if (visiting.needsWarmUp) await runtime.call('open', {});
        runtime.takePictures();
        return await super.converse(task, handlers);
      } catch (error) {
        if (hops === MAX_HOPS || !NAVIGATED.test(firstLine(error))) throw error;
      }
    }
  }
}
