/** Follows the stories that the user opens in ordinary Storybook, and gives each its own recording. */
import { journal, Recording } from '../recorders/journal.ts';

interface Preview {
  channel: {
    on(event: string, listener: (payload?: { storyId?: string; newPhase?: string }) => void): void;
    removeAllListeners(event: string): void;
  };
  onForceReRender(): Promise<void>;
}

const BUSY = /^(?:preparing|loading|beforeEach|rendering|playing)$/;

export class StoryWatch {
  recording = new Recording();
  /** The story is rendering or playing, which nothing may disturb. */
  isBusy = true;
  private storyId: string | undefined;
  private preview: Preview | undefined;

  constructor(onChange: () => void) {
    // This script runs before Storybook's, and must hear of the first render too.
    Object.defineProperty(globalThis, '__STORYBOOK_PREVIEW__', {
      configurable: true,
      get: () => this.preview,
      set: (preview: Preview) => {
        if (preview !== this.preview) this.follow(preview, onChange);
        this.preview = preview;
      },
    });
  }

  async rerender(): Promise<void> {
    await this.preview?.onForceReRender();
  }

  private follow({ channel }: Preview, onChange: () => void): void {
    // What the next story's file resolves as it is imported belongs to no story.
    channel.on('setCurrentStory', ({ storyId } = {}) => {
      if (storyId !== this.storyId) journal.switchTo(journal.outside);
    });
    channel.on('forceRemount', () => journal.switchTo((this.recording = new Recording())));
    channel.on('storyRenderPhaseChanged', ({ storyId, newPhase = '' } = {}) => {
      // Other stories' files would be imported meanwhile, and what they resolve would count for this one.
      channel.removeAllListeners('preloadStories');
      if (newPhase === 'loading' && (storyId !== this.storyId || journal.isOutsideStory)) {
        this.storyId = storyId;
        journal.switchTo((this.recording = new Recording()));
      }
      if (storyId === this.storyId) this.isBusy = BUSY.test(newPhase);
      onChange();
    });
  }
}
