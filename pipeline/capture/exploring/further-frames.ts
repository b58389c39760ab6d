import { boxedIn, keyOf, type Capture, type Frame, type LocatedMessage } from '../../../decorators/protocol/index.ts';
import { wordsIn } from '../../shared/words.ts';

const MAX_WORDS = 6;

/** A capture with the pictures that its frames index. */
export interface Photographed {
  value: Capture;
  pictures: Buffer[];
}

export const boxedKeysIn = (frames: Frame[]): Set<string> => new Set(frames.flatMap(boxedIn).map(keyOf));

/** Adds a frame from a test or an action, if it boxes a key that the story has no box for. Returns those messages. */
export function addIfNew(
  { value: { frames }, pictures }: Photographed,
  frame: Frame,
  own: Buffer[],
  elsewhere: string[] = [],
): LocatedMessage[] {
  const news = newsIn(frame, frames).filter((message) => !elsewhere.includes(keyOf(message)));
  const picture = own[frame.picture ?? -1];
  if (!picture || news.length === 0) return [];
  frames.push({ ...frame, picture: pictures.push(picture) - 1 });
  return news;
}

/** Such as `shows-save-failed`. Unlike a number, a key does not change with a further step before it. */
export const nameAfterKey = (prefix: string, key: string, frames: Frame[]): string =>
  freeName([prefix, ...wordsIn(key).slice(0, MAX_WORDS)].join('-'), frames);

export function newsIn(frame: Frame, frames: Frame[]): LocatedMessage[] {
  const boxed = boxedKeysIn(frames);
  return boxedIn(frame).filter((message) => !boxed.has(keyOf(message)));
}

/** Which hidden messages were resolved depends on what went before, and the story's own picture lists them. */
export const withoutHidden = (frame: Frame): Frame => ({
  ...frame,
  messages: frame.messages.filter(({ status }) => status !== 'hidden'),
});

export function freeName(name: string, frames: Frame[]): string {
  const taken = new Set(frames.map((frame) => frame.name.toLowerCase()));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}-${number}`;
  return free;
}
