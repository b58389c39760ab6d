/** Gives each story the page as a fresh one would be, or says why it cannot. */
import { spyOn } from '../spy.ts';
import type { ReloadCause, StoryRequest } from '../types.ts';
import { clock } from '../waiting/clock.ts';
import { forgetRequests } from '../waiting/settle.ts';
import { mocks } from './mocks.ts';
import { sharedState } from './state/shared-state.ts';
import { SheetKeeper } from './stylesheets.ts';
import { readLeftovers, Snapshot } from './traces.ts';

/** Ends a story whose right result only a fresh page can give. */
export class Disturbance extends Error {
  constructor(override readonly cause: ReloadCause) {
    super(cause);
  }
}

export class CleanPage {
  private readonly sheets = new SheetKeeper();
  /** The story file whose import changed the page. No other file can use the page after that. */
  private tiedTo: string | undefined;
  private importedFile: string | undefined;
  /** The page as the last story was to leave it, and as the next must find it. */
  private cleaned: Snapshot | undefined;

  /** Node hears of writes to IndexedDB and Cache Storage, but not of those to the origin's file system. */
  private hasWrittenFile = false;

  /** Takes the page as it is now for the clean one. */
  constructor() {
    if (isSecureContext) spyOn(FileSystemFileHandle.prototype, 'createWritable', () => (this.hasWrittenFile = true));
  }

  /** Runs the import of a story's file. */
  async import<T>({ file, stylesheets }: StoryRequest, load: () => Promise<T>): Promise<T> {
    if (this.tiedTo && this.tiedTo !== file) throw new Disturbance('import');
    if (this.cleaned?.isCurrent === false) throw new Disturbance('late change');
    if (file === this.importedFile) return this.sheets.around(file, stylesheets, load);

    const before = this.cleaned ?? new Snapshot();
    const callbacks = clock.firedForEarlierStories;
    const loading = this.sheets.around(file, stylesheets, load);
    if (await sharedState.isChangedBy(loading)) this.tiedTo = file;
    const loaded = await loading;
    this.importedFile = file;
    await forgetRequests();
    if (before.isCurrent) return loaded;
    // The import is to blame only if nothing of an earlier story ran meanwhile, and no content came.
    const isImports = clock.firedForEarlierStories === callbacks && readLeftovers() === before.leftovers;
    if (this.cleaned && !isImports) throw new Disturbance('late change');
    this.tiedTo = file;
    return loaded;
  }

  /** How an earlier story has reached this one, if it has. */
  get disturbance(): ReloadCause | undefined {
    if (clock.disturbed) return 'timer';
    if (mocks.disturbed) return 'mocks';
    return this.sheets.leaks ? 'stylesheet' : undefined;
  }

  /** Call it once the story is unmounted. `traces` describes what there was to clean. */
  async restore(before: Snapshot): Promise<{ traces: string[]; reloadCause?: ReloadCause }> {
    mocks.endStory();
    const traces = await before.restore();
    this.cleaned = before;
    clock.disturbed = mocks.disturbed = false;
    if (readLeftovers() !== before.leftovers) return { traces, reloadCause: 'body' };
    return { traces, reloadCause: this.hasWrittenFile ? 'storage' : mocks.reloadCause };
  }
}
