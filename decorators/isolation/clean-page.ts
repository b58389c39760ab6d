/** Gives each story the page as a fresh one would be, or says why it cannot. */
import type { ReloadCause, StoryRequest } from '../protocol/index.ts';
import { sharedState } from '../state/shared-state.ts';
import { clock } from '../waiting/clock.ts';
import { forgetRequests } from '../waiting/settle.ts';
import { databases } from './databases.ts';
import { watchStoredFiles } from './files.ts';
import { mocks } from './mocks.ts';
import { forgetWrites } from './storage-writers.ts';
import { SheetKeeper } from './stylesheets.ts';
import { readLeftovers, Snapshot } from './traces.ts';

/** Ends a story whose right result only a fresh page can give. */
export class NeedsFreshPage extends Error {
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

  private constructor(private readonly haveFilesChanged: () => Promise<boolean>) {}

  /** Takes the page as it is now for the clean one. */
  static async remember(): Promise<CleanPage> {
    const [haveFilesChanged] = await Promise.all([watchStoredFiles(), databases.rememberPreviews()]);
    forgetWrites();
    return new CleanPage(haveFilesChanged);
  }

  /** Runs the import of a story's file. */
  async import<T>({ file, stylesheets }: StoryRequest, load: () => Promise<T>): Promise<T> {
    if (this.tiedTo && this.tiedTo !== file) throw new NeedsFreshPage('import');
    if (this.cleaned?.isCurrent === false) throw new NeedsFreshPage('late change');
    if (file === this.importedFile) return this.sheets.around(file, stylesheets, load);

    const before = this.cleaned ?? new Snapshot();
    const callbacks = clock.firedForEarlierStories;
    const loading = this.sheets.around(file, stylesheets, load);
    if (await sharedState.isChangedBy(loading)) this.tiedTo = file;
    const loaded = await loading;
    this.importedFile = file;
    await forgetRequests();
    if (before.isCurrent) return loaded;
    // The import changed the page, unless a timer of an earlier story fired meanwhile or the body gained content.
    const isImports = clock.firedForEarlierStories === callbacks && readLeftovers() === before.leftovers;
    if (this.cleaned && !isImports) throw new NeedsFreshPage('late change');
    this.tiedTo = file;
    return loaded;
  }

  /** How an earlier story has reached this one, if it has. */
  get interference(): ReloadCause | undefined {
    if (clock.disturbed) return 'timer';
    if (databases.disturbed) return 'storage';
    if (mocks.disturbed) return 'mocks';
    return this.sheets.leaks ? 'stylesheet' : undefined;
  }

  /** Call it once the story is unmounted. `traces` describes what there was to clean. */
  async restore(before: Snapshot): Promise<{ traces: string[]; reloadCause?: ReloadCause }> {
    mocks.endStory();
    const [inPage, inDatabases, filesChanged] = await Promise.all([
      before.restore(),
      databases.restore().catch(() => undefined),
      this.haveFilesChanged(),
    ]);
    forgetWrites();
    const traces = [...inPage, ...(inDatabases ?? [])];
    this.cleaned = before;
    clock.disturbed = mocks.disturbed = false;
    if (readLeftovers() !== before.leftovers) return { traces, reloadCause: 'body' };
    return { traces, reloadCause: filesChanged || !inDatabases ? 'storage' : mocks.reloadCause };
  }
}
