/** Tries a story's controls and then its other states, and adds a frame wherever a string shows that had no box. */
import {
  boxedIn,
  keyOf,
  messagesOf,
  type Action,
  type ExplorationStart,
  type StoryRequest,
} from '../../../decorators/protocol/index.ts';
import type { Explored } from '../../output/format.ts';
import { unique } from '../../shared/collections.ts';
import { debug } from '../../shared/debug.ts';
import { headlineOf } from '../../shared/words.ts';
import { ActionQueue } from './action-queue.ts';
import type { Aim, Seen } from './aim.ts';
import { mayLeadTo } from './cues.ts';
import type { Precedents } from './earlier-stories.ts';
import type { AttemptResult, Explorer } from './explorer.ts';
import { addIfNew, boxedKeysIn, freeName, withoutHidden, type Photographed } from './further-frames.ts';
import { NO_PAST, skipsAfter, type Past } from './history.ts';
import { describe, idOfPath, isVaried, nameOf, withoutVariations } from './paths.ts';
import { variationsOf, variationsOfStory } from './variations.ts';

export interface Means {
  explorer: Explorer;
  aim: Aim;
  earlierStories: Precedents | undefined;
  /** Hears of each attempt that gave a frame. */
  onFrame?: (name: string, result: AttemptResult) => void;
}

/** Adds to `story`. Undefined if that is not to be explored. */
export async function explore(request: StoryRequest, story: Photographed, means: Means): Promise<Explored | undefined> {
  const { exploring: start } = story.value;
  if (!start) return undefined;
  const past = (!start.isThorough && (await means.earlierStories?.of(request.storyId))) || NO_PAST;
  return new Search(request, story, start, past, means).run();
}

/** One story's search for strings. */
class Search {
  private readonly explored: Explored;
  private readonly elsewhere: Set<string>;
  private readonly left = new Set<string>();
  private readonly links = new Set<string>();
  /** Whether it can stop once it has all the strings that its code mentions. */
  private readonly isAimed: boolean;
  private readonly controls: ActionQueue;
  private readonly otherStates: ActionQueue;

  constructor(
    private readonly request: StoryRequest,
    private readonly story: Photographed,
    private readonly start: ExplorationStart,
    private readonly past: Past,
    private readonly means: Means,
  ) {
    const { aim } = means;
    const { seen } = this;
    const messages = messagesOf(story.value);
    const boxed = boxedKeysIn(story.value.frames);
    this.elsewhere = new Set(past.boxedKeys);
    this.isAimed = !start.isThorough && aim.accountsFor(seen, aim.stringsOf(messages));
    const hidden = [
      ...new Set(messages.map(keyOf)).difference(boxed).difference(this.elsewhere),
      ...(this.isAimed ? aim.wantedIn(seen, past) : []),
    ].sort();
    this.explored = { boxed: [...boxed].sort(), hidden, tried: {}, skipped: {} };

    const maySkip = skipsAfter(past, hidden);
    const skips = (path: Action[]): boolean => {
      const { isOpener, shows } = path.at(-1) as Action;
      if (shows && this.elsewhere.has(shows)) return Boolean(this.left.add(shows));
      if (!maySkip(idOfPath(path), isOpener)) return false;
      this.explored.skipped[idOfPath(path)] = isOpener;
      return true;
    };
    this.controls = new ActionQueue([], start.maxActions, skips);
    this.otherStates = new ActionQueue([], start.maxActions, skips);
  }

  async run(): Promise<Explored> {
    const { request, start, past, means } = this;
    const { page } = this.story.value;
    if (!past.isOthers && !this.isDone) {
      const firsts = start.actions.map((action) => [action]);
      this.controls.offer(firsts.filter((path) => !isVaried(path)));
      this.offerStates([...firsts.filter(isVaried), ...variationsOfStory(start, request.file)]);
      // What we make up comes last, so that the plain controls find the page as it is.
      if (await this.work(this.controls)) await this.work(this.otherStates);
      await means.explorer.endStory(request);
    }
    if (page) page.revealed = [...this.links];
    const { seen } = this;
    const missed = this.isAimed ? means.aim.wantedIn(seen, past) : undefined;
    return { ...this.explored, left: [...this.left].sort(), found: seen.found, missed };
  }

  private get seen(): Seen {
    const { components, frames } = this.story.value;
    return { file: this.request.file, components, found: this.means.aim.stringsOf(frames.flatMap(boxedIn)) };
  }

  /** No string is left that the story could reach. */
  private get isDone(): boolean {
    const { aim } = this.means;
    if (this.start.isThorough) return false;
    return this.isAimed ? aim.wantedIn(this.seen, this.past).length === 0 : aim.isDone(this.seen, this.past);
  }

  /** Returns false if the story itself fails where it is explored. */
  private async work(queue: ActionQueue): Promise<boolean> {
    const { patience = Infinity } = this.start;
    for (let path, fruitless = 0; fruitless < patience && !this.isDone && (path = queue.next());) {
      const result = await this.attempt(path);
      if (result.isHopeless) return false;
      const gains = this.addFrames(path, result);
      fruitless = gains.length > 0 ? 0 : fruitless + 1;
      this.credit(path, gains);

      const revealed = result.actions.filter((action) => this.mayFollow(path, gains, action));
      const { fills = [], controls = [] } = Object.groupBy(revealed, (one) => (isVaried([one]) ? 'fills' : 'controls'));
      queue.note(path, gains.length > 0, controls);
      this.offerStates([...fills.map((fill) => [...path, fill]), ...variationsOf(path, result)]);
      debug('tried %j', { storyId: this.request.storyId, path: describe(path), strings: gains.length });
    }
    return true;
  }

  /** Most variations lead to nothing more, and loading otherwise gives all the story's controls again. */
  private mayFollow(path: Action[], gains: string[], next: Action): boolean {
    const { gesture, input } = path.at(-1) as Action;
    if (!isVaried(path) || next.gesture === 'wait') return true;
    if (gains.length === 0) return gesture === 'fill' && input === 'valid' && next.gesture === 'click';
    return gesture !== 'load' || !this.start.actions.some(({ identity }) => identity === next.identity);
  }

  /** Among many stories, a state is tried only if some string that is wanted reads as if it came from there. */
  private offerStates(paths: Action[][]): void {
    const { aim, earlierStories } = this.means;
    const isChoosy = paths.length > 0 && this.isAimed && earlierStories;
    const wordings = isChoosy && aim.wordingsOf(aim.wantedIn(this.seen, this.past));
    this.otherStates.offer(wordings ? paths.filter((path) => mayLeadTo(wordings, path.at(-1) as Action)) : paths);
  }

  private async attempt(path: Action[]): Promise<AttemptResult> {
    const capture = this.story.value;
    const { signature, oddTexts } = this.start;
    const [first] = path;
    const result = await this.means.explorer.try({
      ...this.request,
      // A page is explored where it has ended up, as exploring follows no redirect.
      url: capture.page?.url,
      boxedElsewhere: undefined,
      variation: first?.gesture === 'load' ? first.variation : undefined,
      signature,
      oddTexts,
      path,
      boxed: [...boxedKeysIn(capture.frames)],
      leftToOthers: this.past.boxedKeys,
    });
    // Where a made-up answer leads, there may be no page.
    if (!isVaried(path)) for (const link of result.links ?? []) this.links.add(link);
    for (const key of result.appeared ?? []) if (this.elsewhere.has(key)) this.left.add(key);
    capture.lookups.push(...result.lookups);
    capture.components.push(...result.components);
    const reason = result.failure && `Exploring gave up on ${describe(path)}: ${headlineOf(result.failure)}`;
    if (reason) capture.mishaps.push({ kind: 'action', reason });
    if (result.timedOut) capture.mishaps.push({ kind: 'wait', reason: result.timedOut });
    return result;
  }

  /** Keeps the frames that box a further string, and returns its keys. */
  private addFrames(path: Action[], result: AttemptResult): string[] {
    const { story } = this;
    const { frames } = story.value;
    const { length: before } = frames;
    const { gesture, label } = path.at(-1) as Action;
    const news = result.frames.flatMap((frame) => {
      const name = freeName([nameOf(path), frame.name].filter(Boolean).join('-'), frames);
      return addIfNew(story, { ...withoutHidden(frame), name }, result.pictures, this.past.boxedKeys);
    });
    for (const message of news) message.element &&= { ...message.element, revealedBy: { gesture, label } };
    for (const { name } of frames.slice(before, before + 1)) this.means.onFrame?.(name, result);
    return unique(news.map(keyOf)).sort();
  }

  /** Each step on the way has a share in the gains, and so has the plain path of which this is a variation. */
  private credit(path: Action[], gains: string[]): void {
    const starts = path.map((_, index) => path.slice(0, index + 1));
    const paths = gains.length > 0 ? [...starts, ...starts.map(withoutVariations)] : starts;
    for (const id of unique(paths.map(idOfPath))) (this.explored.tried[id] ??= []).push(...gains);
  }
}
