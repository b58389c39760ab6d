/** A page of a running app, as a story that has rendered by the time that it is asked for. */
import { takeWarmUpPicture } from '../frames/shot.ts';
import type { Target } from '../frames/view.ts';
import { NeedsFreshPage } from '../isolation/clean-page.ts';
import type { PageFacts, PageSettings, StoryRequest } from '../protocol/index.ts';
import { refreshInstances } from '../recorders/instances.ts';
import { journal, Recording } from '../recorders/journal.ts';
import { Mount, type FrameHandler } from '../runner/mount.ts';
import { Runner } from '../runner/runner.ts';
import type { PageSource, Story } from '../runner/source.ts';
import { host } from '../shared/host.ts';
import { clock } from '../waiting/clock.ts';
import { readPageFacts } from './page-facts.ts';

/** All that the page has resolved since it began to load. */
const recording = new Recording();

const nothing = (): Promise<undefined> => Promise.resolve(undefined);

const sourceOf = ({ app, maxActions }: PageSettings): PageSource => {
  const storyOf = ({ storyId: id }: StoryRequest): Story => ({
    id,
    // One page may be all of an app, so it is explored for as long as that shows further strings.
    parameters: { maxActions: app?.maxActions, patience: maxActions },
    plays: false,
    render: nothing,
  });
  return {
    isMidRender: false,
    reloadCause: 'visit',
    open: () => Promise.resolve([]),
    load: (request) => Promise.resolve(storyOf(request)),
    emptyStory: storyOf,
    rerender: nothing,
    unmount: nothing,
    throwIfFailed: () => undefined,
    chooseLanguage: nothing,
  };
};

class Visit extends Mount {
  readonly recording = recording;

  async run(): Promise<void> {
    await this.reachFrame('', {});
  }

  check(): void {
    // Nothing was in the page before it.
  }

  targetAt(name: string, { markedPageFirst = false, boxedElsewhere }: StoryRequest): Target {
    const { crop, maxPageHeight } = this.page.settings;
    const needless = new Set(boxedElsewhere);
    return {
      name,
      crop: document.documentElement.scrollHeight > maxPageHeight ? 'viewport' : crop,
      recording,
      data: undefined,
      markedPageFirst,
      mustStayUntouched: markedPageFirst,
      readMarkedPage: () => host.readMarkedPage(name),
      readCatalogPage: () => host.readCatalogPage(name),
      refresh: () => refreshInstances('app'),
      staysInUse: false,
      isFor: boxedElsewhere && ((key) => !needless.has(key)),
      warn: (warning) => this.warnings.add(warning),
    };
  }

  readPage(): PageFacts {
    return readPageFacts(this.page.settings);
  }

  protected noteFrame(): void {
    this.looks.page = this.readPage();
  }
}

export class PageRunner extends Runner {
  /** Make it before the app's code runs. */
  constructor(settings: PageSettings) {
    super(sourceOf(settings), settings);
    journal.switchTo(recording);
    clock.beginStory();
  }

  /** Only a browser that we did not start needs this. */
  async open(): Promise<string[]> {
    await takeWarmUpPicture();
    return [];
  }

  load(request: StoryRequest): Promise<Story> {
    this.limitWaits(request);
    return this.source.load(request);
  }

  async mount(story: Story, onFrame?: FrameHandler): Promise<Mount> {
    if (!this.isFresh) throw new NeedsFreshPage('visit');
    this.isFresh = false;
    const visit = (this.current = this.latest = new Visit(story, this, onFrame));
    await visit.run();
    return visit;
  }

  unmount(): Promise<void> {
    this.current = undefined;
    this.reloadCause = this.source.reloadCause;
    return Promise.resolve();
  }
}
