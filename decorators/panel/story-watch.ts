/** Follows the stories that the user opens in ordinary Storybook, and gives each its own recording. */
import type { Resolution } from '../protocol/index.ts';
import { journal } from '../recorders/journal.ts';
import { StoryMessages } from './story-messages.ts';

interface Payload {
  storyId?: string;
  viewMode?: string;
  newPhase?: string;
}

interface Preview {
  channel: {
    on(event: string, listener: (payload?: Payload) => void): void;
    removeAllListeners(event: string): void;
  };
  onPreloadStories(payload?: Payload): Promise<void>;
}

const BUSY = /^(?:preparing|loading|beforeEach|rendering|playing)$/;
/** How Vite and Webpack address changed code. */
const HOT_UPDATE = /[?&]t=\d{13}\b|\.hot-update\./;

export class StoryWatch {
  private isBusy = true;
  private preloads = 0;
  private recording = this.newRecording();
  private editedAt = 0;
  private selection: Payload = {};
  private storyId: string | undefined;
  private preview: Preview | undefined;

  constructor(private readonly onChange: () => void) {
    // This script runs before Storybook's, and must hear of the first render too.
    Object.defineProperty(globalThis, '__STORYBOOK_PREVIEW__', {
      configurable: true,
      get: () => this.preview,
      set: (preview: Preview) => {
        if (preview !== this.preview) this.follow(preview);
        this.preview = preview;
      },
    });
    new PerformanceObserver((entries) => {
      for (const { name, startTime } of entries.getEntries()) if (HOT_UPDATE.test(name)) this.editedAt = startTime;
    }).observe({ type: 'resource' });
  }

  /** What the story has resolved. */
  get messages(): Resolution[] {
    return this.recording.current(this.editedAt);
  }

  /** What its page may show: also what an edit has outdated, and what was resolved outside any story. */
  get candidates(): Resolution[] {
    return [...journal.outside.messages.values(), ...this.recording.messages.values()];
  }

  timesOf(identity: string): number {
    return this.recording.timesOf(identity) || journal.outside.timesOf(identity);
  }

  private newRecording(): StoryMessages {
    return new StoryMessages(() => this.preloads > 0 && !this.isBusy);
  }

  private follow(preview: Preview): void {
    const { channel } = preview;
    const begin = (): void => journal.switchTo((this.recording = this.newRecording()));
    // Storybook imports the neighbouring story files in advance. What those resolve is not this story's, so they wait for it.
    const waiting: (Payload | undefined)[] = [];
    const preload = (): void => {
      for (const payload of this.isBusy ? [] : waiting.splice(0)) {
        this.preloads++;
        void preview.onPreloadStories(payload).finally(() => this.preloads--);
      }
    };

    channel.on('setCurrentStory', (selection = {}) => {
      if (selection.storyId === this.storyId && selection.viewMode === (this.selection.viewMode ?? 'story')) return;
      // What the next story's file resolves as it is imported belongs to no story.
      journal.switchTo(journal.outside);
      this.selection = selection;
      this.storyId = undefined;
      this.recording = this.newRecording();
      this.onChange();
    });
    channel.on('forceRemount', begin);
    channel.on('storyRenderPhaseChanged', ({ storyId, newPhase = '' } = {}) => {
      channel.removeAllListeners('preloadStories');
      channel.on('preloadStories', (payload) => (waiting.push(payload), preload()));
      if (newPhase === 'loading' && (storyId !== this.storyId || journal.isOutsideStory)) {
        this.storyId = storyId;
        begin();
      }
      if (storyId === this.storyId) this.isBusy = BUSY.test(newPhase);
      preload();
      this.onChange();
    });
  }
}
