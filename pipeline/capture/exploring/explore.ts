/** Tries a story's controls, and adds a frame wherever one shows a string that the story had no box for. */
import type { Action, Capture, Opening } from '../../../decorators/types.ts';
import type { Explored } from '../../output/format.ts';
import { unique } from '../../shared/collections.ts';
import { debug } from '../../shared/debug.ts';
import { hashOfData } from '../../shared/hash.ts';
import { headlineOf } from '../../shared/words.ts';
import { boxedIn, keyOf } from '../results/keys.ts';
import type { Captured } from '../scheduling/capture-story.ts';
import { Agenda } from './agenda.ts';
import type { AttemptResult, Visit } from './explorer.ts';
import type { Precedents } from './precedents.ts';

const MAX_NAME_PART = 24;
const ID_LENGTH = 10;

const idOf = (data: unknown): string => hashOfData(data).slice(0, ID_LENGTH);
const idOfPath = (path: Action[]): string => idOf(path.map(({ identity }) => identity));

/** Adds to `story`. */
export async function explore(
  storyId: string,
  story: Captured,
  { actions, signature, maxActions, isThorough }: Opening,
  visit: Visit,
  precedents: Precedents | undefined,
): Promise<Explored> {
  const { capture } = story;
  const boxed = new Set(capture.frames.flatMap(boxedIn).map(keyOf));
  const hidden = unique(capture.frames.flatMap(({ messages }) => messages.map(keyOf))).filter((key) => !boxed.has(key));
  const explored: Explored = {
    boxed: [...boxed].map(idOf).sort(),
    hidden: hidden.map(idOf).sort(),
    tried: {},
    skipped: {},
  };

  const maySkip = isThorough ? undefined : await precedents?.of(storyId, explored.hidden);
  const agenda = new Agenda(actions, maxActions, (path) => {
    const { isOpener } = path.at(-1) as Action;
    if (!maySkip?.(idOfPath(path), isOpener)) return false;
    explored.skipped[idOfPath(path)] = isOpener;
    return true;
  });

  for (let path = agenda.next(); path; path = agenda.next()) {
    const result = await visit.try({ path, signature, boxed: [...boxed] });
    capture.lookups.push(...result.lookups);
    capture.components?.push(...result.components);
    const reason = result.failure && `Exploring gave up on ${describe(path)}: ${headlineOf(result.failure)}`;
    if (reason) capture.mishaps.push({ kind: 'action', reason });
    if (result.timedOut) capture.mishaps.push({ kind: 'wait', reason: result.timedOut });
    if (result.isHopeless) break;

    const gains = addFrames(story, path, result, boxed);
    for (let length = 1; length <= path.length; length++)
      (explored.tried[idOfPath(path.slice(0, length))] ??= []).push(...gains.map(idOf));
    agenda.note(path, gains.length > 0, result.actions);
    debug('tried %j', { storyId, path: describe(path), strings: gains.length });
  }
  return explored;
}

/** Keeps the frames that box a further string. Returns those strings, and adds them to `boxed`. */
function addFrames(
  { capture, pictures }: Captured,
  path: Action[],
  result: AttemptResult,
  boxed: Set<string>,
): string[] {
  const before = boxed.size;
  for (const frame of result.frames) {
    const news = boxedIn(frame).filter((message) => !boxed.has(keyOf(message)));
    const picture = result.pictures[frame.picture ?? -1];
    if (!picture || news.length === 0) continue;
    for (const message of news) {
      boxed.add(keyOf(message));
      message.element &&= { ...message.element, revealedBy: revealerOf(path) };
    }
    capture.frames.push({
      ...frame,
      name: freeName([nameOf(path), frame.name].filter(Boolean).join('-'), capture),
      picture: pictures.push(picture) - 1,
      // Which others were resolved depends on what was tried before.
      messages: frame.messages.filter(({ status }) => status !== 'hidden'),
    });
  }
  return [...boxed].slice(before).sort();
}

function revealerOf(path: Action[]): Pick<Action, 'gesture' | 'label'> {
  const { gesture, label } = path.at(-1) as Action;
  return { gesture, label };
}

const describe = (path: Action[]): string =>
  path.map(({ gesture, label, tag }) => (tag ? `${gesture} "${label || tag}"` : gesture)).join(', ');

/** `click-actions-share`. It comes from the controls' labels, so that it survives their reordering. */
function nameOf(path: Action[]): string {
  const wordsOf = ({ label, tag }: Action): string =>
    (label.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [tag]).join('-').slice(0, MAX_NAME_PART).replace(/-$/, '');
  return [path.at(-1)?.gesture, ...path.map(wordsOf).filter(Boolean)].join('-').toWellFormed();
}

function freeName(name: string, { frames }: Capture): string {
  const taken = new Set(frames.map((frame) => frame.name.toLowerCase()));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}-${number}`;
  return free;
}
