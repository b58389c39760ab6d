/** What the output folder has of an app from earlier runs. */
import type { Frame } from '../../../decorators/protocol/index.ts';
import { Address } from '../../app/addresses.ts';
import type { OutputFolder, Slot } from '../../output/folder.ts';
import { isPage } from '../../output/names.ts';
import type { Story } from '../../stories/story.ts';

export interface KnownPage extends Story {
  address: Address;
}

export class KnownPages {
  readonly all: KnownPage[];

  /** @param origin Where the app is now. Its port may have changed. */
  constructor(
    private readonly folder: OutputFolder,
    private readonly viewports: string[],
    origin: string,
  ) {
    const pages = folder.readStoryList()?.stories.filter(({ id }) => isPage(id)) ?? [];
    this.all = pages.map(({ file = '/', ...page }) => ({
      ...page,
      file,
      tags: [],
      address: new Address(new URL(file.startsWith('/') ? origin + file : file)),
    }));
  }

  hasPictures(storyId: string): boolean {
    return this.viewports.some((viewport) => this.folder.readRecord({ storyId, viewport })?.frames.length);
  }

  /** Whether a wait timed out when it was last captured. */
  wasSlow(slot: Slot): boolean {
    return this.folder.readRecord(slot)?.mishaps?.some(({ kind }) => kind === 'wait') ?? false;
  }

  /** Whether these frames lack most of the strings that its picture has. */
  hasLostStrings(slot: Slot, frames: Frame[]): boolean {
    const record = this.folder.readRecord(slot);
    const [main] = (record && this.folder.readCaptures(record)) ?? [];
    const now = new Set(frames.flatMap(({ messages }) => messages.map(({ key }) => key)));
    const before = main?.messages.filter(({ boxes }) => boxes.length > 0) ?? [];
    return before.filter(({ key }) => now.has(key)).length < before.length / 2;
  }
}
