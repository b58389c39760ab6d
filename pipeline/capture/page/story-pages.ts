import type { Capture, Lookup, PageSettings, StoryRequest, StoryResult, Testimony } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import { firstLine, type StartedBrowser } from '../browser/launch.ts';
import { RELOADED } from './dev-server.ts';
import { Tab, type TabOptions } from './preview-page.ts';

export type Take =
  | { status: 'captured'; capture: Capture; pictures: Buffer[] }
  | { status: 'skipped' }
  | { status: 'failed' | 'disturbed'; reason: string };

export type StudioOptions = Omit<TabOptions, 'page'> & { page: Omit<PageSettings, 'role'> };

/** A page keeps every story file that it has imported, so it is replaced before it grows large. */
const MAX_STORIES = 200;

/**
 * Two warm pages at one viewport. The camera page renders a story exactly as it is, and is photographed.
 * Its twin renders the same story with every message marked, which shows which text is which message.
 */
export class Studio {
  storiesShown = 0;
  private spent: string | undefined;

  private constructor(
    private readonly camera: Tab,
    private readonly twin: Tab | undefined,
    private readonly timeout: number,
  ) {}

  static async open(browser: StartedBrowser, options: StudioOptions): Promise<Studio> {
    const open = (role: PageSettings['role']): Promise<Tab> =>
      Tab.open(browser, { ...options, page: { ...options.page, role } });
    const [twin, camera] = await Promise.allSettled([open('twin'), open('camera')]);
    if (camera.status === 'rejected') {
      if (twin.status === 'fulfilled') await twin.value.close();
      throw camera.reason;
    }
    if (twin.status === 'fulfilled') return new Studio(camera.value, twin.value, options.timeout);
    // Marks can break a preview. The camera page then settles what it can by itself.
    if (firstLine(twin.reason) !== RELOADED) return new Studio(camera.value, undefined, options.timeout);
    await camera.value.close();
    throw twin.reason;
  }

  /** Why these pages must not show another story. */
  get whySpent(): string | undefined {
    if (this.wasReloaded) return RELOADED;
    return this.spent ?? (this.storiesShown >= MAX_STORIES ? `the page has shown ${MAX_STORIES} stories` : undefined);
  }

  get wasReloaded(): boolean {
    return this.camera.wasReloaded || this.twin?.wasReloaded === true;
  }

  get warnings(): string[] {
    const noTwin = 'The preview did not load with marks in its messages, so more boxes may be left in doubt.';
    return this.twin ? this.camera.warnings : [...this.camera.warnings, noTwin];
  }

  async shoot(request: StoryRequest): Promise<Take> {
    this.storiesShown++;
    const { camera, twin } = this;
    const twinRun = twin?.run(request) ?? Promise.resolve(undefined);

    let awaitsTwin = false;
    camera.link.witness = async (frame) => {
      awaitsTwin = true;
      return testimonyIn(await twinRun)?.witnesses.find(([name]) => name === frame)?.[1] ?? null;
    };
    // A twin that hangs has used up the story's time, and that is no fault of the camera's.
    const { outcome, spent, laps } = await camera.run(request, () => (awaitsTwin ? this.timeout : 0));
    const pictures = camera.link.takePictures();
    this.spent = spent;
    if (outcome.status === 'failed' || outcome.status === 'disturbed') return outcome;

    const twinResult = await twinRun;
    if (this.wasReloaded) return { status: 'disturbed', reason: RELOADED };
    this.spent ??= twinResult?.spent;
    debug('laps %j', { camera: laps, twin: twinResult?.laps });
    if (outcome.status !== 'captured') return { status: 'skipped' };
    if (twinResult && twinResult.outcome.status !== 'witnessed' && this.storiesShown > 1) {
      this.spent ??= 'the twin page failed';
      return { status: 'disturbed', reason: this.spent };
    }
    return { status: 'captured', capture: withoutHidden(outcome, testimonyIn(twinResult)?.madeOnce ?? []), pictures };
  }

  async close(): Promise<void> {
    await Promise.all([this.camera.close(), this.twin?.close()]);
  }
}

const testimonyIn = (result: StoryResult | undefined): Testimony | undefined =>
  result?.outcome.status === 'witnessed' ? result.outcome : undefined;

/** A string that is made once and kept counts only where it shows, or the first story would differ from the rest. */
function withoutHidden(capture: Capture, madeOnce: Lookup[]): Capture {
  const keys = new Set(madeOnce.map((lookup) => lookup.join('\0')));
  const frames = capture.frames.map((frame) => ({
    ...frame,
    messages: frame.messages.filter(
      ({ status, namespace, key }) => status !== 'hidden' || !keys.has(`${namespace}\0${key}`),
    ),
  }));
  return { ...capture, frames };
}
