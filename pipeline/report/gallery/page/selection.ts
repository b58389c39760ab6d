/** Which pictures the state asks for. */
import type { GalleryImage, GalleryMessage, GalleryPicture, GalleryStory } from '../types.ts';
import { grouped } from './dom.ts';
import { matcherFor, searchable, stringWords, textWords } from './search.ts';
import { data, labelOf, type State } from './state.ts';

export interface Place {
  story: GalleryStory;
  picture: GalleryPicture;
}

/** One image, shown at the first of the places that have it. */
export interface Shown extends Place {
  image: GalleryImage;
  twins: Place[];
  isHit: (message: GalleryMessage) => boolean;
  /** How well a message matches what is looked for. The lower, the better. */
  rankOf: (message: GalleryMessage) => number;
}

export const folderOf = (path: string[]): string => path.join('/');
export const isBoxed = (message: GalleryMessage): boolean => message.length > 3;

export const statusesOf = ({ change, upload, failure }: GalleryPicture): (string | undefined)[] => [
  change,
  upload,
  failure && 'failing',
];

const everyStory = [...data.stories, ...(data.strayStories ?? [])];
const storyWords = new Map(everyStory.map((story) => [story, searchable(`${story.path.join(' ')}\n${story.id}`)]));
const labels = data.strings.map(labelOf);

/** Leaves out the folder, which the tree chooses among these. */
export function placesFor(state: State): Omit<Shown, 'twins'>[] {
  const matches = matcherFor(state.query);
  const isChosen = ([string]: GalleryMessage): boolean => labels[string] === state.string;
  const inNamespace = ([string]: GalleryMessage): boolean => data.strings[string]?.namespace === state.namespace;
  // A string that has no box anywhere leads to the pictures that resolve it.
  const needsBox = data.strings[labels.indexOf(state.string)]?.standing !== 'neverVisible';

  const typed = searchable(state.query.trim());

  return (state.picture ? everyStory : data.stories).flatMap((story) => {
    if (state.story && story.id !== state.story) return [];
    const isNamed = matches(storyWords.get(story));
    const isFound = ([string, text]: GalleryMessage): boolean =>
      matches(stringWords[string], textWords[text], isNamed ? undefined : storyWords.get(story));
    const isHit = state.string ? isChosen : (message: GalleryMessage) => state.query.trim() !== '' && isFound(message);
    // The very text that was typed, then a text with its words, then a key with them.
    const rankOf = (message: GalleryMessage): number => {
      const text = textWords[message[1]];
      const rank = !isHit(message) ? 3 : text === typed ? 0 : matches(text) ? 1 : 2;
      return isHit(message) && !isBoxed(message) ? rank + 0.5 : rank;
    };

    return story.pictures.flatMap((picture) => {
      const whole = data.images[picture.image];
      if (!whole || !isWanted(picture, state)) return [];
      const messages = state.namespace ? whole.messages.filter(inNamespace) : whole.messages;
      const hasString = !state.string || messages.some((one) => isChosen(one) && (isBoxed(one) || !needsBox));
      const isShown = (messages.length > 0 || state.picture !== '') && hasString && (isNamed || messages.some(isFound));
      return isShown ? { story, picture, image: { ...whole, messages }, isHit, rankOf } : [];
    });
  });
}

const isWanted = (picture: GalleryPicture, state: State): boolean =>
  (!state.viewport || picture.viewport === state.viewport) &&
  (!state.picture || picture.file === state.picture) &&
  (!state.status || statusesOf(picture).includes(state.status));

/** Those that box the very text that was typed come first. A picture that something went wrong with stands for no other. */
export function withoutRepeats(places: Omit<Shown, 'twins'>[]): Shown[] {
  const likenessOf = ({ picture: { image, failure, upload, uploadNote } }: Place): string =>
    JSON.stringify([image, failure, uploadNote, upload === 'outdated' || upload === 'different' ? upload : '']);
  const shown = grouped(places, likenessOf).map(([, [first, ...twins]]) => ({ ...first, twins }));
  const isExact = ({ image, rankOf }: Shown): boolean => image.messages.some((message) => rankOf(message) === 0);
  return [...shown.filter(isExact), ...shown.filter((one) => !isExact(one))];
}
