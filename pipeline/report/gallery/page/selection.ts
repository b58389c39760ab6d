/** Which pictures the state asks for. */
import type { GalleryImage, GalleryMessage, GalleryPicture, GalleryStory } from '../types.ts';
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
}

export const folderOf = (path: string[]): string => path.join('/');
export const isBoxed = (message: GalleryMessage): boolean => message.length > 3;

const storyWords = new Map(data.stories.map((story) => [story, searchable(`${story.path.join(' ')}\n${story.id}`)]));
const labels = data.strings.map(labelOf);

/** Leaves out the folder, which the tree chooses among these. */
export function placesFor(state: State): Omit<Shown, 'twins'>[] {
  const matches = matcherFor(state.query);
  const isChosen = ([string]: GalleryMessage): boolean => labels[string] === state.string;
  const inNamespace = ([string]: GalleryMessage): boolean => data.strings[string]?.namespace === state.namespace;
  // A string that has no box anywhere leads to the pictures that resolve it.
  const needsBox = data.strings[labels.indexOf(state.string)]?.standing !== 'neverVisible';

  return data.stories.flatMap((story) => {
    if (state.story && story.id !== state.story) return [];
    const isNamed = matches(storyWords.get(story));
    const isFound = ([string, text]: GalleryMessage): boolean =>
      matches(stringWords[string], textWords[text], isNamed ? undefined : storyWords.get(story));
    const isHit = state.string ? isChosen : (message: GalleryMessage) => state.query.trim() !== '' && isFound(message);

    return story.pictures.flatMap((picture) => {
      const whole = data.images[picture.image];
      if (!whole || !isWanted(picture, state)) return [];
      const messages = state.namespace ? whole.messages.filter(inNamespace) : whole.messages;
      const hasString = !state.string || messages.some((one) => isChosen(one) && (isBoxed(one) || !needsBox));
      const isShown = messages.length > 0 && hasString && (isNamed || messages.some(isFound));
      return isShown ? { story, picture, image: { ...whole, messages }, isHit } : [];
    });
  });
}

const isWanted = ({ file, viewport, change, upload }: GalleryPicture, state: State): boolean =>
  (!state.viewport || viewport === state.viewport) &&
  (!state.picture || file === state.picture) &&
  (!state.status || state.status === change || state.status === upload);

export function withoutRepeats(places: Omit<Shown, 'twins'>[]): Shown[] {
  const byImage = new Map<number, Shown>();
  for (const place of places) {
    const first = byImage.get(place.picture.image);
    if (first) first.twins.push(place);
    else byImage.set(place.picture.image, { ...place, twins: [] });
  }
  return [...byImage.values()];
}
