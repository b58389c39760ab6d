/** Tries a story's controls, and adds a frame wherever one shows a string that the story had no box for. */
import type { Action, Attempt, Capture, Frame, LocatedMessage, Opening } from '../../../decorators/types.ts';
import { debug } from '../../shared/debug.ts';
import { headlineOf } from '../../shared/words.ts';
import type { CaptureResult } from '../scheduling/capture-story.ts';
import { Agenda } from './agenda.ts';
import type { Visit } from './explorer.ts';

type Captured = Extract<CaptureResult, { status: 'captured' }>;

const MAX_NAME_PART = 24;

const keyOf = ({ namespace, key }: LocatedMessage): string => `${namespace}\0${key}`;
const boxedIn = ({ messages }: Frame): LocatedMessage[] => messages.filter(({ boxes }) => boxes.length > 0);

/** Adds to `story`. */
export async function explore(
  { capture, pictures }: Captured,
  { actions, signature, maxActions }: Opening,
  explorer: Visit,
): Promise<void> {
  const agenda = new Agenda(actions, maxActions);
  const boxed = new Set(capture.frames.flatMap(boxedIn).map(keyOf));

  for (let path = agenda.next(); path; path = agenda.next()) {
    const attempt: Omit<Attempt, 'markedPageFirst'> = { path, signature, boxed: [...boxed] };
    const result = await explorer.try(attempt);
    capture.lookups.push(...result.lookups);
    capture.components?.push(...result.components);
    if (result.failure) capture.warnings.push(`Exploring gave up on ${describe(path)}: ${headlineOf(result.failure)}`);
    if (result.isHopeless) return;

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
    agenda.note(path, boxed.size > before, result.actions);
    debug('tried %j', { path: describe(path), strings: boxed.size - before });
  }
}

function revealerOf(path: Action[]): Pick<Action, 'gesture' | 'label'> {
  const { gesture, label } = path.at(-1) as Action;
  return { gesture, label };
}

const describe = (path: Action[]): string =>
  path.map(({ gesture, label, tag }) => `${gesture} "${label || tag}"`).join(', ');

/** `click-actions-share`. It comes from the controls' labels, so that it survives their reordering. */
function nameOf(path: Action[]): string {
  const wordsOf = ({ label, tag }: Action): string =>
    (label.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [tag]).join('-').slice(0, MAX_NAME_PART).replace(/-$/, '');
  return [path.at(-1)?.gesture, ...path.map(wordsOf)].join('-').toWellFormed();
}

function freeName(name: string, { frames }: Capture): string {
  const taken = new Set(frames.map((frame) => frame.name.toLowerCase()));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}-${number}`;
  return free;
}
