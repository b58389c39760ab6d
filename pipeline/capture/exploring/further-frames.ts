import { boxedIn, keyOf, type Capture, type Frame, type LocatedMessage } from '../../../decorators/protocol/index.ts';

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
  const boxed = new Set([...elsewhere, ...boxedKeysIn(frames)]);
  const news = boxedIn(frame).filter((message) => !boxed.has(keyOf(message)));
  const picture = own[frame.picture ?? -1];
  if (!picture || news.length === 0) return [];
  frames.push({ ...frame, picture: pictures.push(picture) - 1 });
  return news;
}

export function freeName(name: string, frames: Frame[]): string {
  const taken = new Set(frames.map((frame) => frame.name.toLowerCase()));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}-${number}`;
  return free;
}
