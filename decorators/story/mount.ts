import { captureFrames } from '../frames/capture.ts';
import { becomeReady } from '../frames/ready.ts';
import type { RenderedStory } from '../hooks.ts';
import { host } from '../host.ts';
import { liveInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { lap } from '../stopwatch.ts';
import { PageText } from '../text/page-text.ts';
import { readMarkedText } from '../text/marked-text.ts';
import type { Frame, PageSettings, TranslationContextParameters, MarkedText } from '../types.ts';
import { activity } from '../waiting/activity.ts';
import { clock } from '../waiting/clock.ts';
import { forgetLazyContent } from '../waiting/lazy-content.ts';
import { seedRandom } from '../waiting/random.ts';
import type { Storybook } from './storybook.ts';

/** What is done with the page whenever a frame is due. A rehearsal only sees what gets resolved. */
export type Purpose = 'photograph' | 'testify' | 'rehearse';

/** One render of one story, from its loaders to its last frame. */
export class Mount {
  readonly recording = new Recording();
  readonly frames: Frame[] = [];
  readonly warnings = new Set<string>();
  readonly witnesses = new Map<string, MarkedText>();
  /** Marks were put into the camera page, where the app may have kept some. */
  markedInPlace = false;
  /** A wait timed out, and whatever it waited for would hold up the next story too. */
  gaveUpWaiting = false;

  private story: RenderedStory | undefined;
  private readonly frameNames = new Set<string>();

  constructor(
    readonly purpose: Purpose,
    private readonly parameters: TranslationContextParameters,
    private readonly stage: { storybook: Storybook; settings: PageSettings; throwIfDisturbed(): void },
  ) {}

  async run(storyId: string): Promise<void> {
    const { storybook, settings } = this.stage;
    forgetLazyContent();
    activity.isObserved = activity.awaitsFrame = false;
    clock.beginStory();
    clock.resume();
    seedRandom(settings.seed, 'loaders');
    await journal.into(this.recording, async () => {
      await storybook.render(storyId);
      await this.takeFrame('', this.parameters);
    });
    if (!this.story) {
      this.warnings.add(
        "The addon's decorator did not run. With definePreview, add translationContext() to the preview's addons.",
      );
    }
  }

  storyRenders(story: RenderedStory): void {
    if (!this.story) seedRandom(this.stage.settings.seed, 'render');
    this.story = story;
  }

  async captureContext(name: unknown): Promise<void> {
    if (typeof name !== 'string' || !name.trim()) throw new Error('captureContext needs a name for the frame.');
    const lowerCase = name.toLowerCase();
    if (this.frameNames.has(lowerCase) || /(?:^|-)scroll-\d+$/.test(lowerCase)) {
      throw new Error(`The frame name "${name}" is taken. Give each captureContext() call a name of its own.`);
    }
    this.frameNames.add(lowerCase);
    await this.takeFrame(name, {});
    clock.resume();
  }

  private async takeFrame(name: string, waits: TranslationContextParameters): Promise<void> {
    const { storybook, settings } = this.stage;
    lap('render');
    const pending = await becomeReady(waits, settings);
    lap('wait');
    if (pending) this.warnings.add(pending);
    this.gaveUpWaiting ||= pending !== undefined;
    storybook.throwIfFailed();
    this.stage.throwIfDisturbed();

    if (this.purpose === 'testify') {
      this.witnesses.set(name, readMarkedText(new PageText()));
    } else if (this.purpose === 'photograph') {
      this.frames.push(...(await this.photograph(name)));
    }
    lap('find text');
  }

  private photograph(name: string): Promise<Frame[]> {
    const { storybook, settings } = this.stage;
    const isPlaying = name !== '';
    return captureFrames(
      {
        name,
        crop: this.parameters.crop ?? settings.crop,
        resolved: [...this.recording.messages.values()],
        ambient: [...journal.outside.messages.values()],
        data: [this.story?.args, this.story?.loaded],
        twin: () => host.witness(name),
        rerender: async () => {
          this.markedInPlace = true;
          for (const instance of liveInstances()) instance.refresh();
          // Storybook would take a render during `play` for the story's end.
          if (!isPlaying) await storybook.rerender();
        },
        warn: (warning) => this.warnings.add(warning),
      },
      settings,
    );
  }
}
