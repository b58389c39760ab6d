import type { GalleryMessage, GalleryPicture, GalleryStory } from '../types.ts';
import { counted, h, lazily } from './dom.ts';
import { data, labelOf, linkTo, searchable, stringsFound, type State, type View } from './state.ts';

const STORIES_AT_ONCE = 6;

const textWords = data.texts.map(searchable);
const storyWords = new Map(data.stories.map((story) => [story, searchable(`${story.title}\n${story.id}`)]));

export function picturesView(state: State): View {
  const query = searchable(state.query.trim());
  const found = stringsFound(query);
  const foundTexts = textWords.map((words) => words.includes(query));
  const inNamespace = data.strings.map(({ namespace }) => !state.namespace || namespace === state.namespace);
  const isChosen = data.strings.map((string) => labelOf(string) === state.string);

  const isFound = ([string, text]: GalleryMessage): boolean => found[string] === true || foundTexts[text] === true;
  const showsChosen = (message: GalleryMessage): boolean => isChosen[message[0]] === true && message.length > 3;
  const isHit = (message: GalleryMessage): boolean =>
    state.string ? showsChosen(message) : query !== '' && isFound(message);

  const stories = data.stories.flatMap((story) => {
    if (state.story && story.id !== state.story) return [];
    const isNamed = storyWords.get(story)?.includes(query);
    const pictures = story.pictures.flatMap((picture) => {
      if (state.viewport && picture.viewport !== state.viewport) return [];
      const messages = state.namespace ? picture.messages.filter(([string]) => inNamespace[string]) : picture.messages;
      const matches =
        messages.length > 0 && (isNamed || messages.some(isFound)) && (!state.string || messages.some(showsChosen));
      return matches ? [{ ...picture, messages }] : [];
    });
    return pictures.length > 0 ? [{ ...story, pictures }] : [];
  });

  const narrowedTo = state.string || state.story;
  const total = stories.reduce((sum, { pictures }) => sum + pictures.length, 0);
  return {
    status: `${counted(total, 'picture')} in ${counted(stories.length, 'story', 'stories')}`,
    nodes: [
      ...(narrowedTo
        ? [
            h(
              'p',
              'narrowed',
              'Only ',
              h('code', {}, narrowedTo),
              ' ',
              h('a', { href: linkTo({ ...state, string: '', story: '' }) }, 'Show all'),
            ),
          ]
        : []),
      ...(stories.length === 0 ? [h('p', 'empty', 'No picture matches.')] : []),
      ...lazily(h('div'), stories, STORIES_AT_ONCE, (story) => storyCard(story, isHit)),
    ],
  };
}

function storyCard({ id, title, pictures }: GalleryStory, isHit: (message: GalleryMessage) => boolean): HTMLElement {
  const heading = h('h2', {}, h('a', { href: linkTo({ story: id }) }, title), h('code', {}, id));
  return h('article', 'card', heading, ...pictures.map((picture) => pictureRow(picture, title, isHit)));
}

function pictureRow(picture: GalleryPicture, title: string, isHit: (message: GalleryMessage) => boolean): HTMLElement {
  const { file, viewport, frame, width, height } = picture;
  const src = file.split('/').map(encodeURIComponent).join('/');
  const label = frame ? `${viewport}, ${frame}` : viewport;
  const stage = h('div', 'stage', h('img', { src, width, height, loading: 'lazy', alt: `${title} (${label})` }));
  const list = h('ul', 'messages');

  for (const message of picture.messages) {
    const [stringIndex, text, note, ...numbers] = message;
    const string = data.strings[stringIndex];
    if (!string) continue;
    const link = h(
      'a',
      { href: linkTo({ string: labelOf(string) }) },
      h('span', { className: 'text', dir: 'auto' }, data.texts[text]),
      h('code', {}, labelOf(string)),
      h('span', 'note', data.texts[note]),
    );
    const boxes = Array.from({ length: numbers.length / 4 }, (_, index) => {
      const [left, top, across, down] = numbers
        .slice(index * 4)
        .map((value, part) => `${(100 * value) / (part % 2 ? height : width)}%`);
      const box = h('span', { className: 'box', onclick: () => link.click() });
      Object.assign(box.style, { left, top, width: across, height: down });
      return box;
    });
    link.classList.toggle('unboxed', boxes.length === 0);
    for (const element of [link, ...boxes]) element.classList.toggle('hit', isHit(message));
    lightTogether(link, boxes, list);
    list.append(h('li', {}, link));
    stage.append(...boxes);
  }
  const caption = h('figcaption', {}, h('a', { href: src }, label), ` ${width} × ${height}`);
  return h('div', 'picture', h('figure', {}, caption, stage), h('div', 'side', list));
}

/** Pointing at a message or at one of its boxes lights up all of them. */
function lightTogether(link: HTMLElement, boxes: HTMLElement[], list: HTMLElement): void {
  const all = [link, ...boxes];
  const light = (on: boolean) => (): void => all.forEach((element) => element.classList.toggle('lit', on));
  for (const element of all) {
    element.onmouseenter = element.onfocus = light(true);
    element.onmouseleave = element.onblur = light(false);
  }
  for (const box of boxes) {
    box.addEventListener('mouseenter', () => {
      const isOutOfView =
        link.offsetTop < list.scrollTop || link.offsetTop + link.offsetHeight > list.scrollTop + list.clientHeight;
      if (isOutOfView) list.scrollTop = link.offsetTop - list.clientHeight / 2;
    });
  }
}
