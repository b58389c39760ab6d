/** Tries a story's controls, and adds a frame wherever one shows a string that the story had no box for. */
import { keyOf, messagesOf, type Action, type StoryRequest } from '../../../decorators/protocol/index.ts';
import type { Explored } from '../../output/format.ts';
import { unique } from '../../shared/collections.ts';
import { debug } from '../../shared/debug.ts';
import { hashOfData } from '../../shared/hash.ts';
import { headlineOf, wordsIn } from '../../shared/words.ts';
import { ActionQueue } from './action-queue.ts';
import { Explorer, type AttemptResult } from './explorer.ts';
import { addIfNew, boxedKeysIn, freeName, type Photographed } from './further-frames.ts';
import type { Precedents } from './earlier-stories.ts';

const MAX_NAME_PART = 24;
const ID_LENGTH = 10;

const idOf = (data: unknown): string => hashOfData(data).slice(0, ID_LENGTH);
const idOfPath = (path: Action[]): string => idOf(path.map(({ identity }) => identity));

/**
 * Adds to `story`. Undefined if that is not to be explored.
 * @param onFrame Hears of each attempt that gave a frame.
 */
export async function explore(
  request: StoryRequest,
  story: Photographed,
  explorer: Explorer,
  earlierStories: Precedents | undefined,
  onFrame?: (name: string, result: AttemptResult) => void,
): Promise<Explored | undefined> {
  const { storyId } = request;
  const capture = story.value;
  if (!capture.exploring) return undefined;
  const { actions, signature, maxActions, patience = Infinity, isThorough } = capture.exploring;
  const elsewhere = earlierStories?.boxedBefore?.(storyId) ?? [];
  const boxed = boxedKeysIn(capture.frames);
  // A page is explored where it has ended up, as exploring follows no redirect.
  const start = { ...request, url: capture.page?.url, boxedElsewhere: undefined, signature };
  const revealed = new Set<string>();
  const hidden = unique(messagesOf(capture).map(keyOf)).filter((key) => !boxed.has(key) && !elsewhere.includes(key));
  const explored: Explored = {
    boxed: [...boxed].map(idOf).sort(),
    hidden: hidden.map(idOf).sort(),
    tried: {},
    skipped: {},
  };

  const maySkip = isThorough ? undefined : await earlierStories?.of(storyId, explored.hidden);
  const queue = new ActionQueue(actions, maxActions, (path) => {
    const { isOpener } = path.at(-1) as Action;
    if (!maySkip?.(idOfPath(path), isOpener)) return false;
    explored.skipped[idOfPath(path)] = isOpener;
    return true;
  });

  for (let path = queue.next(), fruitless = 0; path && fruitless < patience; path = queue.next()) {
    const result = await explorer.try({ ...start, path, boxed: [...elsewhere, ...boxedKeysIn(capture.frames)] });
    for (const link of result.links ?? []) revealed.add(link);
    capture.lookups.push(...result.lookups);
    capture.components.push(...result.components);
    const reason = result.failure && `Exploring gave up on ${describe(path)}: ${headlineOf(result.failure)}`;
    if (reason) capture.mishaps.push({ kind: 'action', reason });
    if (result.timedOut) capture.mishaps.push({ kind: 'wait', reason: result.timedOut });
    if (result.isHopeless) break;

    const { length: before } = capture.frames;
    const gains = addFrames(story, path, result, elsewhere);
    fruitless = gains.length > 0 ? 0 : fruitless + 1;
    for (const { name } of capture.frames.slice(before, before + 1)) onFrame?.(name, result);
    for (let length = 1; length <= path.length; length++)
      (explored.tried[idOfPath(path.slice(0, length))] ??= []).push(...gains.map(idOf));
    queue.note(path, gains.length > 0, result.actions);
    debug('tried %j', { storyId, path: describe(path), strings: gains.length });
  }
  await explorer.endStory(request);
  if (capture.page) capture.page.revealed = [...revealed];
  return explored;
}

/** Keeps the frames that box a further string, and returns those strings. */
function addFrames(
  story: Photographed,
  path: Action[],
  { frames, pictures }: AttemptResult,
  elsewhere: string[],
): string[] {
  const { gesture, label } = path.at(-1) as Action;
  const news = frames.flatMap((frame) => {
    const name = freeName([nameOf(path), frame.name].filter(Boolean).join('-'), story.value.frames);
    // Which others were resolved depends on what was tried before.
    const messages = frame.messages.filter(({ status }) => status !== 'hidden');
    return addIfNew(story, { ...frame, name, messages }, pictures, elsewhere);
  });
  for (const message of news) message.element &&= { ...message.element, revealedBy: { gesture, label } };
  return unique(news.map(keyOf)).sort();
}

const describe = (path: Action[]): string =>
  path.map(({ gesture, label, tag }) => (tag ? `${gesture} "${label || tag}"` : gesture)).join(', ');

/** `click-actions-share`. It comes from the controls' labels, so that it survives their reordering. */
function nameOf(path: Action[]): string {
  const wordsOf = ({ label, tag }: Action): string =>
    (wordsIn(label).join('-') || tag).slice(0, MAX_NAME_PART).replace(/-$/, '');
  return [path.at(-1)?.gesture, ...path.map(wordsOf).filter(Boolean)].join('-').toWellFormed();
}
